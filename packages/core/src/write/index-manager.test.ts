import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { createIndex, defineIndexType, IndexingError, transaction, UniqueConstraintError, watch } from '../index'
import { documents, filled, indexSpecs, options, runs, selector, tryWrite, write } from '../testing/arbitraries'
import { watched } from '../testing/readers'

const ids = (cursor) => cursor.map(({ id }) => id)

/** An index of words by their length, with `$length` for it and `$lengthNear` ranked by it. */
function lengths(log: string[] = []) {
  return defineIndexType<any>({
    name: 'lengths',
    operators: {
      $length: (length) => ({ length, test: (word) => word?.length === length }),
      $lengthNear: (length: any) => ({
        test: (word) => typeof word === 'string',
        score: (word) => Math.abs(word.length - length),
      }),
    },
    create() {
      const words = new Map<number, string>()
      return {
        check(word) {
          if (word != null && typeof word !== 'string') throw new IndexingError('not a word')
        },
        add(slot, word: any) {
          if (word === 'crash') throw new Error('crash')
          if (word != null) words.set(slot, word)
        },
        remove: (slot) => void words.delete(slot),
        find({ test }) {
          const slots = [...words.keys()].filter((slot) => test(words.get(slot)))
          return { size: slots.length, exact: true, slots: () => slots }
        },
        rank: ({ score }) =>
          score && [...words].sort(([a, x], [b, y]) => score(x) - score(y) || a - b).map(([slot]) => slot),
        dispose: () => log.push('disposed'),
      }
    },
  })
}

describe('managing indexes', () => {
  it('creates, lists, rebuilds and drops them by fields or by name', () => {
    const things = filled([{ id: 1, a: 1, b: 1 }], [createIndex('a')])
    things.createIndex('a', { type: 'vector' })
    things.createIndex(['a', 'b'], { unique: true, name: 'pair' })
    expect(things.listIndices()).toEqual([
      { name: 'a', collectionName: 'things', type: 'bitmap', fields: ['a'], unique: false },
      { name: 'a:vector', collectionName: 'things', type: 'vector', fields: ['a'], unique: false },
      { name: 'pair', collectionName: 'things', type: 'bitmap', fields: ['a', 'b'], unique: true },
    ])
    things.rebuildIndex(['a'])
    things.dropIndex('a', { name: 'a:vector' })
    expect(['a', ['a', 'b'], ['b', 'a'], 'b'].map((fields) => things.hasIndex(fields))).toEqual([
      true,
      true,
      false,
      false,
    ])
    things.dropIndex('a')
    expect(things.find({ a: 1 }).explain().indexes).toEqual(['pair'])
    things.dropAllIndices()
    expect([things.listIndices(), things.find({ a: 1 }).count()]).toEqual([[], 1])
  })

  it.each([
    [(c) => c.createIndex('a', { unique: true }), IndexingError],
    [(c) => c.createIndex('b', { name: 'a' }), IndexingError],
    [(c) => c.createIndex(['a', 'b'], { type: lengths() }), IndexingError],
    [(c) => c.createIndex('b', { type: lengths() }), IndexingError],
    [(c) => c.createIndex('b', { type: 'vector', unique: true }), IndexingError],
    [(c) => c.createIndex('b', { type: 'hash' }), IndexingError],
    [(c) => c.createIndex('b', { type: Promise.resolve() }), IndexingError],
    [(c) => c.createIndex(['a', 'b'], { order: [1] }), IndexingError],
    ...['', [], ['b', 'b'], 5, 'a..b'].map((fields) => [(c) => c.createIndex(fields), IndexingError]),
    [(c) => c.dropIndex('b'), IndexingError],
    [(c) => c.rebuildIndex('a', { name: 'other' }), IndexingError],
    [(c) => c.createIndex('b', { unique: true }), UniqueConstraintError],
    [(c) => c.createIndex('absent', { unique: true }), UniqueConstraintError],
  ] as any[])('refuses %s, and leaves no index behind', (call, type) => {
    const things = filled(
      [
        { id: 1, a: 1, b: 1 },
        { id: 2, a: 2, b: 1 },
      ],
      [createIndex('a')],
    )
    expect(() => call(things)).toThrow(type)
    expect(things.listIndices().map(({ name }) => name)).toEqual(['a'])
  })
})

describe('a unique index', () => {
  const users = (fields, settings = {}, items = []) =>
    filled(items, [createIndex(fields, { unique: true, ...settings })], { name: 'users' })

  it('refuses a duplicate from every kind of write', () => {
    const things = users('contact.mail', {}, [
      { id: 'u7', contact: { mail: 'a' } },
      { id: 'u8', contact: { mail: 'b' } },
    ])
    const contact = { mail: 'a' }
    for (const call of [
      () => things.insertMany([{ contact: { mail: 'c' } }, { contact }]),
      () => things.updateOne({ id: 'u8' }, { $set: { contact } }),
      () => things.updateOne({ id: 'u9' }, { $set: { contact } }, { upsert: true }),
      () => things.replaceOne({ id: 'u8' }, { contact }),
      () => things.update({}, { contact }),
    ]) {
      expect(call).toThrow('users: contact.mail "a" is already used by document "u7".')
      expect(['a', 'b', 'c'].map((mail) => ids(things.find({ 'contact.mail': mail })))).toEqual([['u7'], ['u8'], []])
    }
  })

  it('refuses null and missing unless sparse', () => {
    expect(() => users('mail', {}, [{}])).toThrow('null or missing')
    expect(
      users(['org', 'mail'], { sparse: true }, [{ org: 1 }, { org: 1, mail: null }])
        .find({ org: 1, mail: null })
        .count(),
    ).toBe(2)
  })

  it('judges at the end of a write, so that ranks can shift', () => {
    const things = users(
      'rank',
      {},
      [1, 2, 3].map((rank) => ({ rank })),
    )
    things.updateMany({}, { $inc: { rank: 1 } })
    expect(things.find().distinct('rank')).toEqual([2, 3, 4])
  })

  it('covers each element of an array, and each combination of a compound', () => {
    const things = users(['org', 'tags'], {}, [
      { org: 1, tags: ['a', 'a', 'b'] },
      { org: 2, tags: 'a' },
      { org: 1, tags: [] },
      { org: 1, tags: [] },
    ])
    expect(() => things.insert({ org: 1, tags: ['c', 'b'] })).toThrow(UniqueConstraintError)
    expect(things.find({ org: 1 }).count()).toBe(3)
  })
})

describe('an index type', () => {
  const words = (log?) =>
    filled(
      ['ccc', 'a', 'bb', null, 'dd'].map((word, id) => ({ id, word, even: id % 2 === 0 })),
      [createIndex('word', { type: lengths(log) }), createIndex('even')],
    )

  it('takes part in plans with other indexes, and ranks', () => {
    const things = words()
    expect(things.find({ word: { $length: 2 }, even: true }).explain()).toMatchObject({
      indexes: expect.arrayContaining(['word', 'even']),
      examined: 0,
      returned: 2,
    })
    expect(ids(things.find({ $nor: [{ $length: 2 }] }))).toEqual([0, 1, 3])
    expect(ids(things.find({ word: { $lengthNear: 1 } }))).toEqual([1, 2, 4, 0])
    expect(ids(things.find({ word: { $lengthNear: 1 }, even: true }, { limit: 2 }))).toEqual([2, 4])
    expect(ids(things.find({ word: { $lengthNear: 1 } }, { sort: { even: -1 } }))).toEqual([0, 2, 4, 1])
  })

  it('keeps live queries right through writes, a rollback, a drop and its return', () => {
    const log: string[] = []
    const things = words(log)
    const cursor = things.find({ word: { $lengthNear: 3 } }, { limit: 2 })
    const seen: any[] = []
    watch(
      () => ids(cursor),
      (value) => seen.push(value),
    )
    expect(() =>
      transaction(() => [things.removeMany({}), things.dropIndex('word'), things.insert({ id: NaN })]),
    ).toThrow('finite')
    things.updateOne({ id: 1 }, { $set: { word: 'eee' } })
    things.dropIndex('word')
    things.removeOne({ id: 0 })
    things.createIndex('word', { type: lengths(log) })
    things.rebuildIndex('word')
    things.insert({ id: 5, word: 'fff' })
    expect(seen).toEqual([
      [0, 2],
      [0, 1],
      [1, 2],
      [1, 5],
    ])
    expect(ids(cursor)).toEqual([1, 5])
    things.dispose()
    expect(log).toHaveLength(4)
  })

  it('changes nothing when it refuses a value, or fails halfway', () => {
    const things = words()
    expect(() => things.insertMany([{ word: 'xx' }, { word: 5 }])).toThrow('things: not a word')
    expect(() => things.insertMany([{ word: 'xx', even: true }, { word: 'crash' }])).toThrow('crash')
    expect([ids(things.find({ word: { $length: 2 } })), things.find({ even: true }).count()]).toEqual([[2, 4], 3])
  })

  it('leaves out, and reports, a value that a server sent', () => {
    const things = words()
    const reported = vi.fn()
    things.on('persistence.error', reported)
    things.receive({ changes: { added: [{ id: 9, word: 5 }], modified: [], removed: [] } })
    things.rebuildIndex('word')
    expect([things.findOne(9).word, reported.mock.calls[0][0].code]).toEqual([5, 'INDEXING'])
    things.updateOne({ id: 9 }, { $set: { word: 'zz' } })
    expect(ids(things.find({ word: { $length: 2 } }))).toEqual([2, 4, 9])
  })
})

it('matches a plain list through writes, nested transactions, rollbacks and index changes', () => {
  const spec = fc.constantFrom(...indexSpecs, ['n', { unique: true, sparse: true, name: 'only' }])
  const { action } = fc.letrec((tie) => ({
    action: fc.oneof(
      { maxDepth: 2 },
      { weight: 4, arbitrary: fc.record({ write }) },
      fc.record({ index: spec, method: fc.constantFrom('createIndex', 'createIndex', 'dropIndex', 'rebuildIndex') }),
      fc.record({ inside: fc.array(tie('action'), { maxLength: 4 }), fails: fc.boolean() }),
    ),
  }))
  fc.assert(
    fc.property(
      documents,
      fc.array(action, { minLength: 10 }),
      selector,
      options,
      (items, actions, filter, settings) => {
        const things = filled(items)
        let model = things.find().fetch()
        let live
        watch(
          () => things.find(filter, settings),
          (rows) => (live = rows),
        )
        const isUnique = (list) => list.every(({ n }, i) => n == null || list.findIndex((other) => other.n === n) === i)
        const perform = ({ write: one, index, method, inside, fails }: any) => {
          if (one) {
            // The model is a list, and each write is worked out on a collection that knows nothing else.
            const fresh = filled(model)
            const refused =
              tryWrite(fresh, one) || (things.hasIndex('n', { name: 'only' }) && !isUnique(fresh.find().fetch()))
            expect(!!tryWrite(things, one)).toBe(!!refused)
            if (!refused) model = fresh.find().fetch()
          } else if (index) {
            try {
              things[method](index[0], method === 'createIndex' ? index[1] : undefined)
            } catch (error) {
              if (!(error instanceof IndexingError))
                expect([error instanceof UniqueConstraintError, isUnique(model)]).toEqual([true, false])
            }
          } else if (!fails) transaction(() => inside.forEach(perform))
          else {
            const [documentsBefore, indexesBefore] = [model, things.listIndices()]
            expect(() => transaction(() => (inside.forEach(perform), JSON.parse('{')))).toThrow(SyntaxError)
            expect(things.listIndices()).toEqual(indexesBefore)
            model = documentsBefore
          }
          expect(things.find().fetch()).toEqual(model)
          expect(ids(things.find(filter, settings))).toEqual(ids(filled(model).find(filter, settings)))
        }
        for (const one of actions) {
          perform(one)
          expect(live).toEqual(things.find(filter, settings).fetch())
        }
      },
    ),
    runs(100),
  )
})

describe('live queries with an operator of an index type', () => {
  const words = () =>
    filled(
      [
        { id: 1, a: 'abc', b: '' },
        { id: 2, a: '', b: 'abc' },
      ],
      [createIndex('a', { type: lengths() })],
    )

  it('span the indexes that there are, from the top of a selector', () => {
    const things = words()
    const cursor = things.find({ $length: 3 })
    const [held, counts, fresh] = [() => ids(cursor), () => cursor.count(), () => ids(things.find({ $length: 3 }))].map(
      watched,
    )
    things.createIndex('b', { type: lengths() })
    things.updateOne({ id: 2 }, { $set: { b: 'ab' } })
    things.updateOne({ id: 2 }, { $set: { b: 'xyz' } })
    things.dropIndex('a')
    expect(held).toEqual([[1], [1, 2], [1], [1, 2], [2]])
    expect([fresh, counts]).toEqual([held, [1, 2, 1, 2, 1]])
  })

  it('recover when their index comes back', () => {
    const things = words()
    const seen = watched(() => things.find({ a: { $length: 3 } }).count())
    things.dropIndex('a')
    expect(() => things.insert({ a: 'new' })).toThrow('$length')
    things.createIndex('a', { type: lengths() })
    things.insert({ a: 'too' })
    expect(seen).toEqual([1, 2, 3])
  })
})

it('refuses a misspelt option of an index', () => {
  expect(() => createIndex('a', { uniqe: true } as any)).toThrow('unknown option: uniqe')
})
