import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createIndex } from '../index'
import {
  documents,
  filled,
  indexSets,
  options,
  path,
  runs,
  seeded,
  selector,
  tryWrite,
  write,
} from '../testing/arbitraries'
import { checkInvariants } from '../testing/invariants'
import { IndexStep } from './steps'

const ids = (cursor) => cursor.map((item) => item.id)

function answers(collection, filter, settings, field) {
  const cursor = collection.find(filter, settings)
  return [
    ids(cursor),
    cursor.count(),
    cursor.sum(field),
    cursor.avg(field),
    ...['min', 'max'].map((name) => valueOf(cursor[name](field))),
    cursor.distinct(field).map(valueOf),
    [...cursor.countBy(field)].map(([key, count]) => [valueOf(key), count]),
  ]
}

// 2 and 2n are one value, and either may stand for it.
const valueOf = (value) => (typeof value === 'bigint' ? Number(value) : value)

describe('indexes never change an answer', () => {
  it('holds for any set of indexes, before and after writes', () => {
    const queries = fc.array(fc.tuple(selector, options, path), { minLength: 8, maxLength: 8 })
    fc.assert(
      fc.property(documents, indexSets, fc.array(write), queries, (items, indices, writes, asked) => {
        const [indexed, bare] = [filled(items, indices), filled(items)]
        for (const one of writes) {
          expect(tryWrite(indexed, one)).toBe(tryWrite(bare, one))
          checkInvariants(indexed)
        }
        for (const query of asked) expect(answers(indexed, ...query)).toEqual(answers(bare, ...query))
      }),
      runs(300),
    )
  })

  // At this size sets are words, trees have branches, and the planner takes its other ways.
  it('holds for thousands of documents, through bulk writes, compaction and automatic indexes', () => {
    const random = seeded(7)
    const make = (id) => ({
      id,
      a: random(20) ? random(6) : [random(6), 'a'],
      b: random(3) ? random(500) / 100 : null,
      n: random(6),
      s: random(10) ? random(400) / 80 : undefined,
      o: { x: random(5000) / 1000, y: ['a', 'ab', 'b'][random(3)] },
    })
    const items = Array.from({ length: 6000 }, (_, id) => make(id))
    const bare = filled(items)
    const others = [
      filled(
        items,
        ['a', 'b', 'n', 's', 'o.x', 'o.y'].map((field) => createIndex(field)),
      ),
      filled(items, [
        createIndex(['n', 's']),
        createIndex(['s', 'n', 'id']),
        createIndex('o.x', { type: 'vector' }),
        createIndex('o.x'),
        createIndex('o.y', { type: 'vector' }),
      ]),
      filled(items, [], { autoIndex: true }),
    ]
    const compare = (seed) =>
      fc.assert(
        fc.property(selector, options, path, (...query) => {
          const expected = JSON.stringify(answers(bare, ...query))
          for (const other of others) expect(JSON.stringify(answers(other, ...query))).toBe(expected)
        }),
        { ...runs(30), seed, endOnFailure: true },
      )
    compare(1)
    for (const collection of [bare, ...others]) {
      collection.updateMany({ n: { $lt: 5 } }, { $inc: { n: 1 } })
      collection.removeMany({ id: { $mod: [3, 0] } })
      collection.removeMany({ id: { $lt: 2500 } })
    }
    compare(2)
  }, 120_000)
})

describe('plans', () => {
  const tickets = (size) =>
    filled(
      Array.from({ length: size }, (_, id) => ({
        id,
        status: id % 5,
        priority: id % 7,
        owner: id % 101,
        at: id,
        free: id % 3,
      })),
      ['status', 'priority', 'owner', 'at'].map((field) => createIndex(field)),
    )
  const large = tickets(20_000)

  it('combines several indexes through $and, $or and negation without testing a document', () => {
    const filter = { status: { $ne: 1 }, $or: [{ owner: { $in: [3, 4] } }, { priority: { $gte: 6 } }] }
    const explanation = large.find(filter).explain()
    expect(explanation.indexes.sort()).toEqual(['owner', 'priority', 'status'])
    expect(explanation.examined).toBe(0)
    expect(explanation.returned).toBe(
      large.find((t) => t.status !== 1 && ([3, 4].includes(t.owner) || t.priority >= 6)).count(),
    )
    expect(explanation.plan).toContain('index owner: owner $in')
  })

  it('sifts a few rare values by common ones, and gives each match once and in order', () => {
    const random = seeded(8)
    const make = (id) => ({ id, tags: [random(400), random(400)], status: random(3), level: random(5), free: id % 2 })
    const items = Array.from({ length: 70_000 }, (_, id) => make(id))
    const collection = filled(items, [createIndex('tags'), createIndex('status'), createIndex('level')])
    for (const levels of [[1], [1, 2], [0, 2, 4], [0, 1, 2, 3]]) {
      const cursor = collection.find({ tags: { $in: [7, 8, 9, 7] }, status: 1, level: { $in: levels }, free: 0 })
      const expected = items.filter(
        ({ tags, status, level, free }) =>
          tags.some((tag) => tag >= 7 && tag <= 9) && status === 1 && levels.includes(level) && free === 0,
      )
      expect(ids(cursor)).toEqual(ids(expected))
      expect(cursor.count()).toBe(expected.length)
      expect(cursor.explain().examined).toBeLessThan(3 * expected.length)
    }
  })

  it.each([
    { id: -1 },
    { owner: -1 },
    { owner: { $in: [] } },
    { at: { $lt: 0 } },
    { owner: -1, status: -1 },
    { $or: [{ owner: -1 }, { id: -1 }] },
  ])('asks about no slot to find that nothing matches %j', (filter) => {
    const has = vi.spyOn(IndexStep.prototype, 'has')
    onTestFinished(() => has.mockRestore())
    expect([large.find(filter).fetch(), large.findOne(filter), large.find(filter).count()]).toEqual([[], undefined, 0])
    expect(has.mock.calls.length).toBe(0)
  })

  it('tests what no index covers on the candidates only', () => {
    expect(large.find({ owner: 5, free: 1 }).explain()).toMatchObject({
      indexes: ['owner'],
      examined: 198,
      returned: 66,
    })
    expect(large.find({ free: 1 }).explain()).toMatchObject({ indexes: [], examined: 20_000 })
  })

  it('examines no more documents as the collection grows', () => {
    const examined = (collection) => [
      collection.find({ at: { $gte: 100, $lt: 130 }, free: 0 }).explain().examined,
      collection.find({ free: 0 }, { sort: { at: 1 }, limit: 10 }).explain().examined,
      collection.find({ id: 77, free: 2 }).explain().examined,
      collection.find({ free: 2 }, { limit: 1 }).explain().examined,
    ]
    expect(examined(tickets(2000))).toEqual([30, 28, 1, 3])
    expect(examined(large)).toEqual([30, 28, 1, 3])
  })

  it('walks the sort index for a common value, and sorts the matches of a rare one', () => {
    expect(large.find({ status: 2 }, { sort: { at: -1 }, limit: 50 }).explain()).toMatchObject({
      sortedByIndex: true,
      examined: 0,
    })
    expect(large.find({ at: { $gt: 9 } }, { sort: { at: 1 }, limit: 5 }).explain().plan).toContain('by at where at $gt')
    expect(large.find({ owner: 2, status: 1 }, { sort: { at: -1 }, limit: 50 }).explain().sortedByIndex).toBe(false)
  })

  it('gives up a walk whose matches all lie at its far end', () => {
    const cursor = large.find(
      { id: { $in: Array.from({ length: 400 }, (_, id) => id) } },
      { sort: { at: -1 }, limit: 2 },
    )
    expect(ids(cursor)).toEqual([399, 398])
    expect(cursor.explain().sortedByIndex).toBe(false)
    expect(cursor.explain().indexes).toEqual(['id'])
  })

  it('narrows a prefix pattern and an $elemMatch by an index', () => {
    const items = Array.from({ length: 900 }, (_, id) => ({ id, name: `n${id}`, lines: [{ sku: id, size: 1 }] }))
    const collection = filled(items, [createIndex('name'), createIndex('lines.sku')])
    expect(collection.find({ name: /^n12.$/ }).explain()).toMatchObject({ examined: 11, returned: 10 })
    expect(collection.find({ lines: { $elemMatch: { sku: 4, size: 1 } } }).explain()).toMatchObject({
      examined: 1,
      returned: 1,
    })
    expect(collection.find({ name: /^n12?$/ }).count()).toBe(2)
  })

  it('answers from a column without touching documents', () => {
    const collection = filled(large.find().fetch(), [createIndex('at', { type: 'vector' })])
    expect(collection.find({ at: { $gt: 10, $mod: [1000, 0] } }).explain()).toMatchObject({
      indexes: ['at'],
      examined: 0,
      returned: 19,
    })
  })

  it('serves the prefixes of a compound index, and equality followed by a range or a sort', () => {
    const collection = filled(large.find().fetch(), [createIndex(['owner', 'at'], { name: 'both', order: [1, -1] })])
    const served = { indexes: ['both'], examined: 0 }
    expect(collection.find({ owner: 3 }).explain()).toMatchObject({ ...served, returned: 198 })
    expect(collection.find({ owner: { $gt: 99 } }).explain()).toMatchObject({ ...served, returned: 198 })
    expect(collection.find({ owner: 3, at: { $lt: 200 } }).explain()).toMatchObject({ ...served, returned: 2 })
    for (const [filter, sort] of [
      [{ owner: 3 }, { at: 1 }],
      [{ owner: 3 }, { at: -1 }],
      [{}, { owner: 1, at: -1 }],
    ]) {
      expect(collection.find(filter, { sort, limit: 5 }).explain()).toMatchObject({ ...served, sortedByIndex: true })
    }
    expect(collection.find({ at: 3 }).explain().indexes).toEqual([])
  })
})

describe('faults of similar databases', () => {
  const find = (items, indexed, filter) =>
    ids(
      filled(
        items.map((item, id) => ({ id, ...item })),
        indexed.map((field) => createIndex(field)),
      ).find(filter),
    )

  it('finds both branches of an $or when only one is indexed', () => {
    expect(
      find(
        [
          { a: 1, b: 0 },
          { a: 0, b: 2 },
        ],
        ['a'],
        { $or: [{ a: 1 }, { b: 2 }] },
      ),
    ).toEqual([0, 1])
  })

  it('returns and counts once a document that matches two indexed branches', () => {
    const cursor = filled([{ id: 0, a: 1, b: 2 }], [createIndex('a'), createIndex('b')]).find({
      $or: [{ a: 1 }, { b: 2 }],
    })
    expect([ids(cursor), cursor.count()]).toEqual([[0], 1])
  })

  it('applies a field and an $or beside it together', () => {
    expect(
      find(
        [
          { a: 1, b: 1 },
          { a: 2, b: 2 },
        ],
        ['a', 'b'],
        { a: 1, $or: [{ b: 2 }, { b: 9 }] },
      ),
    ).toEqual([])
  })

  it('finds a number in an indexed array, and not by its text', () => {
    expect(find([{ a: 2 }, { a: [1, 2] }], ['a'], { a: 2 })).toEqual([0, 1])
    expect(find([{ a: 2 }, { a: [1, 2] }], ['a'], { a: '2' })).toEqual([])
  })

  it('keeps false apart from missing after a removal', () => {
    const collection = filled(
      [{ id: 1, done: false }, { id: 2 }, { id: 3, done: true }, { id: 4, done: false }],
      [createIndex('done')],
    )
    collection.removeOne({ id: 1 })
    expect(ids(collection.find({ done: false }))).toEqual([4])
  })

  it('leaves null and missing out of a range', () => {
    expect(find([{ n: null }, {}, { n: 2 }, { n: 8 }], ['n'], { n: { $lt: 5 } })).toEqual([2])
  })

  it.each([[[]], [['v']]])('takes null for null or missing, and not for false or 0 (indexes: %j)', (indexed) => {
    const items = [{ v: null }, {}, { v: false }, { v: 0 }]
    expect(find(items, indexed, { v: null })).toEqual([0, 1])
    expect(find(items, indexed, { v: { $in: [null, false] } })).toEqual([0, 1, 2])
  })

  it('filters before it limits when an index gives the order', () => {
    const collection = filled(
      [1, 2, 3, 4, 5, 6, 7, 8].map((id) => ({ id, n: id })),
      [createIndex('n')],
    )
    expect(ids(collection.find({ n: { $mod: [2, 0] } }, { sort: { n: 1 }, limit: 3 }))).toEqual([2, 4, 6])
  })
})
