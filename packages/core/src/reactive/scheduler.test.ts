import { describe, expect, it, vi } from 'vitest'
import { batch, createIndex, defineIndexType, transaction, watch } from '../index'
import { filled } from '../testing/arbitraries'

function watched(query) {
  const seen: any[] = []
  watch(query, (value) => seen.push(value))
  return seen
}

const fail = () => JSON.parse('{')

describe('batch', () => {
  it('notifies once, so that a count in between is never seen', () => {
    const things = filled([{ id: 1 }, { id: 2 }])
    const [counts, lists] = [watched(() => things.find().count()), watched(() => things.find().map(({ id }) => id))]
    things.batch(() => {
      things.removeMany({})
      expect(things.find().count()).toBe(0)
      things.insertMany([{ id: 3 }, { id: 4 }])
    })
    expect([counts, lists]).toEqual([
      [2],
      [
        [1, 2],
        [3, 4],
      ],
    ])
  })

  it('keeps and reports the earlier writes after a throw, and works on', () => {
    const things = filled([])
    const counts = watched(() => things.find().count())
    expect(() => batch(() => [things.insert({}), fail()])).toThrow(SyntaxError)
    things.insert({})
    expect(counts).toEqual([0, 1, 2])
  })

  it('is one commit, with the net change of each document', () => {
    const things = filled([{ id: 1, n: 0 }, { id: 2 }])
    const commits: any[] = []
    const stop = things.onCommit((commit) => commits.push(commit))
    batch(() => {
      for (let i = 0; i < 2; i++) things.updateOne({ id: 1 }, { $inc: { n: 1 } })
      things.removeOne({ id: things.insert({}) })
      things.updateOne({ id: 2 }, { $set: { id: 3 } })
    })
    things.updateOne({ id: 1 }, { $set: { n: 2 } })
    stop()
    things.removeMany({})
    expect(commits).toHaveLength(1)
    expect(commits[0]).toMatchObject({ origin: 'local', steps: { length: 5, 1: { modifier: { $inc: { n: 1 } } } } })
    expect(commits[0].changes).toEqual([
      { id: 1, before: { id: 1, n: 0 }, after: { id: 1, n: 2 } },
      { id: 2, before: { id: 2 }, after: undefined },
      { id: 3, before: undefined, after: { id: 3 } },
    ])
  })
})

describe('transaction', () => {
  const accounts = () => [
    filled(
      [
        { id: 1, cents: 5 },
        { id: 2, cents: 1 },
      ],
      [createIndex('cents')],
    ),
    filled([]),
  ]

  it('spans collections, sees its own writes, returns a value and notifies once, after the commit', () => {
    const [from, to] = accounts()
    const totals = watched(() => [from.find().sum('cents'), to.find().sum('cents')])
    const heard: number[] = []
    from.on('removed', () => heard.push(to.find().count()))
    const moved = transaction(() => {
      from.removeOne({ id: 1 })
      to.insert({ cents: 5 })
      expect(heard).toEqual([])
      return to.find().sum('cents')
    })
    expect([moved, heard, totals]).toEqual([
      5,
      [1],
      [
        [6, 0],
        [1, 5],
      ],
    ])
  })

  it('restores documents, their identity, their order and the indexes, and nobody hears', () => {
    const [from, to] = accounts()
    const before = from.find().fetch()
    const heard = vi.fn()
    from.on('removed', heard).on('removeOne', heard).onCommit(heard)
    const lists = watched(() => from.find())
    expect(() =>
      transaction(() => [from.removeOne({ id: 1 }), from.insert({ id: 1, cents: 7 }), to.insert({}), fail()]),
    ).toThrow(SyntaxError)
    expect(
      from
        .find()
        .fetch()
        .map((item, i) => item === before[i]),
    ).toEqual([true, true])
    expect([from.find({ cents: 5 }).count(), from.find({ cents: 7 }).count(), to.find().count(), lists.length]).toEqual(
      [1, 0, 0, 1],
    )
    expect(heard).not.toHaveBeenCalled()
  })

  it('undoes only the inner one when that is caught', () => {
    const things = filled([])
    transaction(() => {
      things.insert({ id: 1 })
      expect(() => transaction(() => [things.insert({ id: 2 }), fail()])).toThrow(SyntaxError)
    })
    expect(things.find().fetch()).toEqual([{ id: 1 }])
  })

  it('refuses an async callback, and keeps none of its writes', async () => {
    const things = filled([])
    const work = async () => [things.insert({}), await 0, things.insert({})]
    expect(() => transaction(work as any)).toThrow('cannot be async')
    expect(() => transaction((() => Promise.resolve(things.insert({}))) as any)).toThrow('cannot be async')
    await new Promise((resolve) => setTimeout(resolve))
    expect(things.find().count()).toBe(0)
  })

  it('corrects a reader that began inside it and saw what was rolled back', () => {
    const things = filled([])
    let counts
    const log: string[] = []
    const work = () => {
      things.insert({})
      counts = watched(() => things.find().count())
      things.find().observeChanges({ added: () => log.push('added'), removed: () => log.push('removed') })
      fail()
    }
    expect(() => transaction(work)).toThrow(SyntaxError)
    expect([counts, log]).toEqual([
      [1, 0],
      ['added', 'removed'],
    ])
  })

  it('costs an index only what it changed', () => {
    const work = vi.fn()
    const type = defineIndexType({ name: 'counter', create: () => ({ add: work, remove: work }) })
    const things = filled(
      Array.from({ length: 5000 }, (_, id) => ({ id, a: id })),
      [createIndex('a', { type })],
    )
    work.mockClear()
    expect(() =>
      transaction(() => [
        things.updateOne({ id: 1 }, { $inc: { a: 1 } }),
        things.updateMany({}, { $set: { b: 1 } }),
        fail(),
      ]),
    ).toThrow(SyntaxError)
    expect(work).toHaveBeenCalledTimes(4)
  })
})

describe('listeners', () => {
  it('that throw stop neither the others nor the write, and their errors reach the writer', () => {
    const things = filled([])
    things.on('added', fail)
    const counts = watched(() => things.find().count())
    expect(() => things.insert({})).toThrow(SyntaxError)
    things.find().observeChanges({ added: fail }, true)
    expect(() => things.insert({})).toThrow(
      expect.objectContaining({ errors: [expect.any(SyntaxError), expect.any(SyntaxError)] }),
    )
    expect(counts).toEqual([0, 1, 2])
  })

  it('of validate refuse the write by throwing', () => {
    const things = filled([{ id: 1 }])
    things.on('validate', (item) => item.bad && fail())
    expect(() => things.updateMany({}, { $set: { bad: true } })).toThrow(SyntaxError)
    expect(things.findOne(1)).toEqual({ id: 1 })
  })

  it('may write, and everybody sees the writes in order', () => {
    const things = filled([])
    watch(
      () => things.find().count(),
      (count) => count < 50 && things.insert({}),
    )
    expect(things.find().count()).toBe(50)
  })

  it.each([
    [
      'watch',
      (things) =>
        watch(
          () => things.find().count(),
          (count) => count > 0 && things.insert({}),
        ),
    ],
    ['an event', (things) => things.on('added', () => things.insert({}))],
    ['an event that branches', (things) => things.on('added', () => things.insertMany([{}, {}]))],
    [
      'an observer that branches',
      (things) => things.find().observeChanges({ added: () => things.insertMany([{}, {}]) }),
    ],
    ['onCommit', (things) => things.onCommit(() => things.insert({}))],
  ])('end an endless cascade through %s with one clear error', (_, listen) => {
    const things = filled([])
    listen(things)
    expect(() => things.insert({})).toThrow(expect.objectContaining({ code: 'CASCADE', collection: 'things' }))
    expect(filled([{}]).find().count()).toBe(1)
  })
})
