import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import {
  batch,
  Collection,
  createIndex,
  createIndexProvider,
  QueryError,
  transaction,
  ValidationError,
  where,
} from '../index'
import { filled } from '../testing/arbitraries'
import { watched } from '../testing/readers'

const two = () =>
  filled([
    { id: 1, a: 1 },
    { id: 2, a: 2 },
  ])

describe('a call that would destroy data by mistake', () => {
  it.each([
    ['an async predicate', QueryError, (things) => things.removeMany(async () => false)],
    ['an async $where', QueryError, (things) => things.removeMany({ $where: async () => false })],
    ['a promise as a replacement', ValidationError, (things) => things.replaceOne({ id: 1 }, Promise.resolve({}))],
    ['a map as a modifier', ValidationError, (things) => things.updateOne({ id: 1 }, new Map([['a', 5]]))],
    ['a date as an item', ValidationError, (things) => things.insert(new Date())],
    ['text in $set', QueryError, (things) => things.update({ id: 1 }, { $set: 'abc' })],
    ['a pattern as a listed value', QueryError, (things) => things.remove(where('a').notIn(/1/))],
  ])('is refused: %s', (_, Refusal, call) => {
    const things = two()
    expect(() => call(things)).toThrow(Refusal)
    expect(things.find().fetch()).toEqual(two().find().fetch())
  })

  it('does not take a lost id for the first document, with options either', () => {
    expect(two().findOne(undefined, { fields: { a: 1 } })).toBeUndefined()
  })
})

describe('where()', () => {
  it('takes a set as a list', () => {
    expect([...two().remove(where('a').notIn(new Set([1])))]).toEqual([2])
  })

  it('joins any number of filters', () => {
    const filters = Array.from({ length: 300 }, (_, i) => where('a').eq(i + 2))
    expect(
      two()
        .find(filters.reduce((all, one) => all.or(one)))
        .count(),
    ).toBe(1)
  })

  it('says that conditions on an element cannot be joined by or', () => {
    expect(() => where('a').elemMatch(where('$').eq(1).or(where('$').eq(2)))).toThrow('only and() joins')
  })
})

describe('a write is not taken for no change', () => {
  class Secret {
    #text
    kind = 'secret'
    constructor(text) {
      this.#text = text
    }
    get text() {
      return this.#text
    }
  }

  it('when it reorders a set or a map', () => {
    const things = filled([
      {
        id: 1,
        set: new Set('ab'),
        map: new Map([
          ['a', 1],
          ['b', 1],
        ]),
      },
    ])
    things.updateOne(
      { id: 1 },
      {
        $set: {
          set: new Set('ba'),
          map: new Map([
            ['b', 1],
            ['a', 1],
          ]),
        },
      },
    )
    const { set, map } = things.findOne(1)
    expect([...set, ...map.keys()].join('')).toBe('baba')
  })

  it('when it replaces an instance whose state is private', () => {
    const things = filled([{ id: 1, one: new Secret('old'), map: new Map([[1, new Secret('old')]]) }])
    const seen = watched(() => things.findOne(1, { fields: { one: 1 } }).one.text)
    const joined = filled([{ id: 1 }], [], {
      transformAll: (rows) => rows.map((row) => ({ ...row, one: things.findOne(1).one })),
    })
    joined.findOne(1)
    things.updateOne({ id: 1 }, { $set: { one: new Secret('new'), map: new Map([[1, new Secret('new')]]) } })
    expect([seen, things.findOne(1).map.get(1).text, joined.findOne(1).one.text]).toEqual([
      ['old', 'new'],
      'new',
      'new',
    ])
  })
})

it('takes dates and patterns of another realm as such', () => {
  const things = filled([{ id: 1, at: runInNewContext('new Date(5)'), name: 'ann' }])
  expect(things.find({ at: { $gt: new Date(1) }, name: runInNewContext('/^a/') }).count()).toBe(1)
})

it('gives an upserted replacement only the id of its selector', () => {
  const things = filled([])
  things.replaceOne({ id: 1, a: 1 }, { b: 2 }, { upsert: true })
  expect(things.findOne(1)).toEqual({ id: 1, b: 2 })
})

it('makes many edits under one parent as it makes few', () => {
  const things = filled([{ id: 1, counts: { kept: 1 }, list: [] }])
  const before = things.findOne(1)
  const numbers = [...Array(20).keys()]
  const $set = Object.fromEntries(
    numbers.flatMap((n) => [
      [`counts.by.k${n}`, n],
      [`list.${n}`, n],
    ]),
  )
  things.updateOne({ id: 1 }, { $set })
  const by = Object.fromEntries(numbers.map((n) => [`k${n}`, n]))
  expect([before, things.findOne(1)]).toEqual([
    { id: 1, counts: { kept: 1 }, list: [] },
    { id: 1, counts: { kept: 1, by }, list: numbers },
  ])
})

it('lets no index provider spoil a collation or a positional update', () => {
  let items: any[] = []
  const provider = createIndexProvider({
    rebuild: (all) => (items = all),
    query: ({ tags }: any) => ({
      matched: true,
      fields: ['tags'],
      positions: [...items.keys()].filter((i) => items[i].tags.includes(tags)),
    }),
  })
  const things = filled([{ id: 1, tags: ['a', 'b'] }], [provider])
  things.updateOne({ tags: 'b' }, { $set: { 'tags.$': 'C' } })
  expect(things.find({ tags: 'c' }, { collation: { sensitivity: 'base' } }).fetch()).toEqual([
    { id: 1, tags: ['a', 'C'] },
  ])
})

describe('reports', () => {
  it.each([(work) => work(), batch, transaction])('of events keep the order of the writes (%#)', (run) => {
    const things = filled([])
    const heard: string[] = []
    things.on('added', ({ id }) => id === 1 && things.removeOne({ id: 2 }))
    for (const event of ['added', 'removed']) things.on(event, ({ id }) => heard.push(`${event} ${id}`))
    run(() => things.insertMany([{ id: 1 }, { id: 2 }]))
    expect(heard).toEqual(['added 1', 'added 2', 'removed 2'])
  })

  it("of ids leave out a listener's writes, and take in all those of an override", () => {
    class OneByOne extends Collection<any> {
      override removeMany(selector) {
        return this.find(selector).map(({ id }) => this.removeOne({ id })).length
      }
    }
    const things = new OneByOne({ memory: [{ id: 1 }, { id: 2 }] })
    things.on('updateMany', () => things.insert({ id: 'log' }))
    expect([...things.update({ id: 99 }, { a: 1 })]).toEqual([])
    expect([...things.remove({})]).toEqual([1, 2, 'log'])
  })

  it('of a commit show each modifier as it was given', () => {
    const things = two()
    const amounts: number[] = []
    things.onCommit(({ steps }) => amounts.push(...steps.map(({ modifier }) => modifier.$inc.a)))
    const modifier = { $inc: { a: 0 } }
    batch(() => [1, 2].map((id) => things.updateOne({ id }, ((modifier.$inc.a = id), modifier))))
    expect(amounts).toEqual([1, 2])
  })
})

it.each([true, false])('a collection that is made inside a transaction is whole (rolled back: %s)', (fails) => {
  const memory = [{ id: 1, email: 'a' }]
  let things
  const make = () => {
    things = new Collection({ memory, indices: [createIndex('email', { unique: true })] })
    if (fails) throw new Error('Undo')
  }
  if (fails) expect(() => transaction(make)).toThrow('Undo')
  else transaction(make)
  expect(() => things.insert({ email: 'a' })).toThrow('already used')
  expect(memory).toEqual([{ id: 1, email: 'a' }])
})
