import { Collection, createIndex, QueryError, watch, where } from '@eddydb/core'
import { describe, expect, it } from 'vitest'
import { aggregate } from './index'

function filled(documents: object[], options = {}) {
  const collection = new Collection<any>({ name: 'things', ...options })
  collection.insertMany(documents.map((fields, id) => ({ id, ...fields })))
  return collection
}

/** Both ways of computing a result must give it. */
function run(documents: object[], ...pipeline: any[]) {
  const cursor = aggregate<any>(filled(documents), pipeline)
  const once = cursor.fetch()
  watch(
    () => cursor,
    (rows) => expect(rows).toStrictEqual(once),
  )()
  return once
}
const ids = (rows: any[]) => rows.map((row) => row.id)

describe('$group', () => {
  it('treats null, missing, arrays and other types as MongoDB does', () => {
    const names = ['sum', 'avg', 'min', 'max', 'first', 'last', 'push', 'addToSet']
    const $group = { _id: '$k', ...Object.fromEntries(names.map((name) => [name, { [`$${name}`]: '$v' }])) }
    expect(run([{}, { k: null, v: null }, { v: [9] }, { v: 2 }, { v: '7' }, { v: 2 }, { k: 1 }], { $group })).toEqual([
      {
        _id: null,
        sum: 4,
        avg: 2,
        min: 2,
        max: [9],
        first: null,
        last: 2,
        push: [null, [9], 2, '7', 2],
        addToSet: [null, 2, '7', [9]],
      },
      { _id: 1, sum: 0, avg: null, min: null, max: null, first: null, last: null, push: [], addToSet: [] },
    ])
  })

  it('keeps keys of different types apart, and equal objects together', () => {
    const keys = [1, '1', 1n, [1], { a: 1, b: 2 }, { b: 2, a: 1 }, new Date(1), '\0@1', NaN, NaN]
    const rows = run(
      keys.map((k) => ({ k })),
      { $group: { _id: '$k', n: { $count: {} } } },
    )
    expect(rows.map((row) => row.n)).toEqual([2, 2, 1, 1, 2, 1, 1])
  })

  it('gives no group and no count for no documents', () => {
    expect([run([], { $group: { _id: null, n: { $sum: 1 } } }), run([], { $count: 'n' })]).toEqual([[], []])
  })
})

describe('$sort', () => {
  const values = [{ v: 2 }, { v: null }, {}, { v: [1, 5] }, { v: [] }, { v: 'a' }, { v: 2 }]
  it('puts null and missing lowest, an empty array below them, and ties in their old order', () => {
    expect(ids(run(values, { $sort: { v: 1 } }))).toEqual([4, 1, 2, 3, 0, 6, 5])
    expect(ids(run(values, { $sort: { v: -1 } }))).toEqual([5, 3, 0, 6, 1, 2, 4])
  })

  it('takes a number in a path for a position, and an array there as a whole', () => {
    const rows = [{ v: [[1, 9]] }, { v: [{ 0: 1 }] }, { v: [5] }, { v: [] }, { v: [[]] }]
    expect(ids(run(rows, { $sort: { 'v.0': 1 } }))).toEqual([4, 3, 2, 1, 0])
  })
})

describe('the stages that reshape', () => {
  const document = { a: [{ x: 1, y: 2 }, 3, { y: 4 }], b: { x: 5, y: 6 }, c: 7 }
  it.each([
    [{ $project: { 'a.x': 1, b: { y: true } } }, { id: 0, a: [{ x: 1 }, {}], b: { y: 6 } }],
    [{ $project: { id: 0, d: '$b.x', e: '$none', f: { $literal: 1 } } }, { d: 5, f: 1 }],
    [{ $project: { 'a.y': 0, b: 0 } }, { id: 0, a: [{ x: 1 }, 3, {}], c: 7 }],
    [{ $project: { id: 0 } }, document],
    [{ $project: { id: 1 } }, { id: 0 }],
    [{ $project: { _id: 0, id: 1 } }, { id: 0 }],
    [{ $set: {} }, { id: 0, ...document }],
    [{ $set: { a: '$c', b: '$$REMOVE' } }, { id: 0, a: 7, c: 7 }],
    [{ $unset: ['id', 'a.y', 'b'] }, { a: [{ x: 1 }, 3, {}], c: 7 }],
    [{ $replaceRoot: { newRoot: '$b' } }, { x: 5, y: 6 }],
    [{ $replaceWith: { d: '$c' } }, { d: 7 }],
    [{ $project: { id: 0, 'b.z': '$c', 'b.x': '$none' } }, { b: { z: 7 } }],
    [
      { $addFields: { 'a.y': '$c', b: { x: 0 }, c: '$none' } },
      { id: 0, a: [{ x: 1, y: 7 }, { y: 7 }, { y: 7 }], b: { x: 0, y: 6 } },
    ],
  ])('%j', (stage, row) => expect(run([document], stage)).toStrictEqual([row]))

  it('treats __proto__ as a field like any other', () => {
    const [row] = run([JSON.parse('{"__proto__":{"a":1}}')], { $addFields: { '__proto__.b': 2, 'toString.c': 3 } })
    expect(JSON.stringify(row)).toBe('{"id":0,"__proto__":{"a":1,"b":2},"toString":{"c":3}}')
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype)
  })
})

describe('$unwind', () => {
  it('takes a lone value as one element, and keeps the empty only if asked', () => {
    const documents = [{ v: [1, null] }, { v: 2 }, { v: [] }, { v: null }, {}]
    expect(ids(run(documents, { $unwind: '$v' }))).toEqual([0, 0, 1])
    const $unwind = { path: '$v', includeArrayIndex: 'i', preserveNullAndEmptyArrays: true }
    expect(run(documents, { $unwind }, { $project: { id: 0 } })).toStrictEqual([
      { v: 1, i: 0 },
      { v: null, i: 1 },
      { v: 2, i: null },
      { i: null },
      { v: null, i: null },
      { i: null },
    ])
  })
})

describe('$lookup', () => {
  const from = filled([{ k: 1 }, { k: [2, 1, 1] }, { k: null }, {}, { k: '1' }], { transform: () => 'transformed' })
  it.each([
    [1, [0, 1]],
    [
      [2, 1, 2],
      [0, 1],
    ],
    [[[2, 1, 1]], [1]],
    [null, [2, 3]],
    [undefined, [2, 3]],
    [[], []],
    [/1/, []],
  ])('joins %o with the stored documents %j', (k, matches) => {
    const [row] = run([{ k }], { $lookup: { from, localField: 'k', foreignField: 'k', as: 'to.all' } })
    expect(ids(row.to.all)).toEqual(matches)
  })

  it('joins a row that lacks the key with a line that lacks it, and not with no lines', () => {
    const orders = filled([{ lines: [] }, { lines: [{}] }, { lines: [{ sku: 'a' }] }, {}, { lines: [7] }])
    const $lookup = { from: orders, localField: 'sku', foreignField: 'lines.sku', as: 'orders' }
    const cursor = aggregate<any>(filled([{}]), [{ $lookup }])
    const reports: number[][] = []
    expect(ids(cursor.fetch()[0].orders)).toEqual([1, 3])
    const stop = watch(
      () => cursor,
      ([row]) => reports.push(ids(row.orders)),
    )
    orders.updateOne({ id: 1 }, { $set: { lines: [] } })
    orders.updateOne({ id: 0 }, { $push: { lines: {} } })
    stop()
    expect(reports).toEqual([[1, 3], [3], [0, 3]])
  })
})

describe('$match', () => {
  it('takes filters and functions, leading or not', () => {
    const stages = [where('id').gt(0), { id: { $ne: 2 } }, (row: any) => row.id < 4].map(($match) => ({ $match }))
    expect(ids(run([{}, {}, {}, {}, {}], ...stages))).toEqual([1, 3])
    expect(ids(run([{}, {}, {}, {}, {}], ...stages.reverse()))).toEqual([1, 3])
  })

  it('leaves the documents that an index rules out unread', () => {
    const things = filled(
      Array.from({ length: 500 }, (_, i) => ({ k: i % 100 })),
      { indices: [createIndex('k')] },
    )
    let tested = 0
    expect(aggregate(things, [{ $match: { $where: () => ++tested } }, { $match: { k: 3 } }]).fetch()).toHaveLength(5)
    expect(tested).toBe(5)
  })
})

describe('a bad pipeline', () => {
  const from = filled([])
  const $lookup = { from, localField: 'a', foreignField: 'b', as: 'c' }
  it.each([
    [{ $out: 'things' }, ': Unknown stage $out'],
    [{ constructor: {} }, ': Unknown stage constructor'],
    [{ $skip: 1, $limit: 1 }, ': A stage must be'],
    [undefined, ': A stage must be'],
    [{ $match: undefined }, ': $match is undefined'],
    [{ $match: { a: { $nope: 1 } } }, ' ($match): Unknown operator $nope'],
    [{ $group: {} }, ' ($group): Expected an object with an _id'],
    [{ $group: { _id: 1, a: { $mode: '$a' } } }, ' ($group): Unknown accumulator $mode for "a"'],
    [{ $group: { _id: 1, a: '$a' } }, ' ($group): "a" needs one accumulator'],
    [{ $group: { _id: 1, a: { $count: 1 } } }, ' ($group): $count for "a"'],
    [{ $sort: { a: 'asc' } }, ' ($sort): The direction of "a"'],
    [{ $limit: 0 }, ' ($limit): Expected'],
    [{ $skip: 1.5 }, ' ($skip): Expected'],
    [{ $count: '$n' }, ' ($count): The name'],
    [{ $project: { a: 1, b: 0 } }, ' ($project): "b" cannot be left out'],
    [{ $project: { a: 1, 'a.b': '$c' } }, ' ($project): "a.b" overlaps'],
    [{ $addFields: { a: { $nope: 1 } } }, ' ($addFields): Unknown operator $nope'],
    [{ $unwind: 'tags' }, ' ($unwind): The path must start with $'],
    [{ $unwind: { path: '$c', keep: true } }, ' ($unwind): Unknown option "keep"'],
    [{ $lookup: { ...$lookup, let: {} } }, ' ($lookup): let needs a pipeline'],
    [{ $lookup: { ...$lookup, let: { Id: 1 }, pipeline: [] } }, ' ($lookup): The variable "Id"'],
    [{ $lookup: { ...$lookup, pipeline: {} } }, ' ($lookup): A pipeline must be an array'],
    [{ $lookup: { ...$lookup, pipeline: [{ $limit: 0 }] } }, ' ($lookup): pipeline[0] ($limit): Expected'],
    [{ $lookup: { ...$lookup, pipeline: [{ $addFields: { a: '$$no' } }] } }, ' ($lookup): pipeline[0] ($addFields)'],
    [{ $lookup: { from, localField: 'a', pipeline: [], as: 'c' } }, ' ($lookup): foreignField must be'],
    [{ $lookup: { ...$lookup, from: 'things' } }, ' ($lookup): from must be'],
  ])('is refused with the place of %o', (stage, message) => {
    for (const first of [{ $match: {} }, { $lookup }]) {
      const compile = () => aggregate(from, [first, stage as any])
      expect(compile).toThrow(QueryError)
      expect(compile).toThrow(`things: pipeline[1]${message}`)
    }
  })

  it('is refused if it is no array, has a cycle or has no collection', () => {
    const $match: any = {}
    $match.$and = [$match]
    expect(() => aggregate(from, { $limit: 1 } as any)).toThrow(QueryError)
    expect(() => aggregate(from, [{ $match }])).toThrow(/cycle/)
    expect(() => aggregate(from.find() as any, [])).toThrow(QueryError)
  })
})
