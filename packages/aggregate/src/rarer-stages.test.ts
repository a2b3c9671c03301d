import { Collection, createIndex, QueryError, transaction, watch } from '@eddydb/core'
import { defineOperators } from '@eddydb/core/extend'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Sum } from './accumulators/sums'
import { aggregate } from './index'

let examined = 0
defineOperators({ selector: { $examined: () => () => ++examined > 0 } })
/** Counts the documents that a query tests, and the rows that pass it. */
const examine = { $match: { $examined: true } }

function workOf(work: () => unknown) {
  examined = 0
  work()
  return examined
}

function filled(length: number, make: (id: number) => object, indices: any[] = []) {
  const collection = new Collection<any>({ name: 'things', indices })
  collection.insertMany(Array.from({ length }, (_, id) => ({ id, ...make(id) })))
  return collection
}
const listing = (...documents: object[]) => filled(documents.length, (id) => documents[id]!)

function reportsOf(collection: Collection<any>, ...pipeline: any[]) {
  const reports: any[][] = []
  onTestFinished(
    watch(
      () => aggregate<any>(collection, pipeline),
      (rows) => reports.push(rows),
    ),
  )
  return reports
}

describe('the key of a group', () => {
  const keysOf = (_id: object) => reportsOf(listing({ c: null }, {}), { $group: { _id } })[0]!.map((row) => row._id)

  it('takes a missing field for null if it is the only one, as MongoDB does', () => {
    expect(keysOf({ c: '$c' })).toStrictEqual([{ c: null }])
    expect(keysOf({ c: '$c', d: '$d' })).toStrictEqual([{}, { c: null }])
  })

  it('sorts by its fields as they are written', () => {
    const things = listing({ year: 2024, month: 1 }, { year: 2023, month: 12 })
    const [rows] = reportsOf(things, { $group: { _id: { year: '$year', month: '$month' } } }, { $sort: { _id: 1 } })
    expect(rows!.map((row) => row._id.year)).toEqual([2023, 2024])
  })

  it('finds its rows again among equal objects whose fields are in another order', () => {
    const objects = [0, 1, 2, 3].flatMap((a) => [{ v: { a, b: 5 - a } }, { v: { b: 5 - a, a } }])
    const things = filled(400, (id) => objects[id % 8]!)
    const $group = { _id: null, all: { $addToSet: '$v' }, n: { $sum: 1 } }
    const reports = reportsOf(things, { $sort: { v: 1 } }, { $skip: 1 }, examine, { $group })
    for (let id = 0; id < 20; id++) expect(workOf(() => things.removeOne({ id }))).toBe(1)
    expect([reports.at(-1)![0].all.length, reports.at(-1)![0].n]).toEqual([4, 379])
  })
})

describe('an accumulator', () => {
  it('gives an exact deviation far from zero, and forgets an outlier', () => {
    const things = listing({ v: 1e15 + 1 }, { v: 1e15 + 5 }, { v: 'text' })
    const reports = reportsOf(things, { $group: { _id: null, spread: { $stdDevPop: '$v' } } })
    for (const v of [1e-300, 1e300, NaN]) {
      things.insert({ id: 'odd', v })
      things.removeOne({ id: 'odd' })
    }
    const spreads = reports.map(([row]) => row.spread)
    expect(spreads.filter((_, i) => i % 2 === 0)).toEqual([2, 2, 2, 2])
    expect([spreads[3] / 1e300, spreads[5]]).toEqual([expect.closeTo(Math.SQRT2 / 3, 12), NaN])
  })

  it('takes n from the key of its group', () => {
    const best = { $topN: { n: '$size', sortBy: { id: -1 }, output: '$id' } }
    const things = filled(6, (id) => ({ size: 1 + (id % 2) }))
    const [rows] = reportsOf(things, { $group: { _id: { size: '$size' }, best } })
    expect(rows!.map((row) => row.best)).toEqual([[4], [5, 3]])
  })
})

describe('$facet', () => {
  it('passes only the page through its stages, for a page and a total', () => {
    const things = filled(3000, (id) => ({ at: -id }), [createIndex('at')])
    const $facet = { page: [examine, { $skip: 5 }, { $limit: 5 }], total: [{ $count: 'n' }] }
    let reports: any[][] = []
    expect(workOf(() => (reports = reportsOf(things, { $sort: { at: 1 } }, { $facet })))).toBeLessThan(50)
    things.removeOne({ id: 2999 })
    expect(reports.map(([row]) => [row.page[0].id, row.total[0].n])).toEqual([
      [2994, 3000],
      [2993, 2999],
    ])
  })

  it('keeps the array of a facet that a write leaves alone, and has a row with no input', () => {
    const things = listing()
    const reports = reportsOf(things, { $facet: { all: [], total: [{ $count: 'n' }] } })
    things.insert({ id: 1 })
    things.updateOne({ id: 1 }, { $set: { v: 2 } })
    expect(reports[0]).toEqual([{ all: [], total: [] }])
    expect(reports[2]![0].all).toEqual([{ id: 1, v: 2 }])
    expect(reports[2]![0].total).toBe(reports[1]![0].total)
  })
})

describe('$unionWith', () => {
  it('passes on only the written rows of either side, and reports a transaction once', () => {
    const [left, right] = [filled(200, () => ({})), filled(200, () => ({}))]
    const reports = reportsOf(left, { $unionWith: right }, examine, { $count: 'n' })
    expect(workOf(() => transaction(() => [left.insert({ id: 'a' }), right.insert({ id: 'a' })]))).toBe(2)
    expect(reports).toEqual([[{ n: 400 }], [{ n: 402 }]])
  })
})

describe('$graphLookup', () => {
  const ancestors = (from: Collection<any>) => ({
    $graphLookup: {
      from,
      startWith: '$parent',
      connectFromField: 'parent',
      connectToField: 'id',
      restrictSearchWithMatch: examine.$match,
      as: 'path',
    },
  })

  it('reads only what it reaches, and hears only of that', () => {
    const folders = filled(1000, (id) => (id > 0 ? { parent: Math.floor(id / 10) } : {}))
    let reports: any[][] = []
    const rename = (id: number) => workOf(() => folders.updateOne({ id }, { $set: { name: 'New' } }))
    expect(workOf(() => (reports = reportsOf(folders, { $match: { id: 987 } }, ancestors(folders))))).toBe(3)
    expect(rename(5)).toBe(0)
    folders.updateOne({ id: 98 }, { $set: { parent: 5 } })
    expect(reports.map(([row]) => row.path.map(({ id }: any) => id))).toEqual([
      [98, 9, 0],
      [98, 5, 0],
    ])
    expect(rename(9)).toBe(0)
  })
})

describe('$setWindowFields', () => {
  const windowed = (v: object) => [{ $setWindowFields: { sortBy: { at: 1 }, output: { v } } }, examine]

  it.each<[string, object, number]>([
    ['a running total', ['unbounded', 'current'], 1000],
    ['a moving total', [-3, 0], 500.5],
  ])('adds a row to %s with work that does not grow with the partition', (_, documents, at) => {
    const things = filled(1000, (id) => ({ at: id, n: 1 }))
    reportsOf(things, ...windowed({ $sum: '$n', window: { documents } }))
    const additions = vi.spyOn(Sum.prototype, 'add')
    onTestFinished(() => additions.mockRestore())
    expect(workOf(() => things.insert({ at, n: 5 }))).toBeLessThan(8)
    expect(additions.mock.calls.length).toBeLessThan(12)
  })

  it('passes on only the rows whose rank changes', () => {
    const things = filled(1000, (id) => ({ at: id }))
    reportsOf(things, ...windowed({ $rank: {} }))
    // Each changed row is tested as it was and as it is.
    expect(workOf(() => things.updateOne({ id: 12 }, { $set: { at: 9.5 } }))).toBe(6)
    expect(workOf(() => things.updateOne({ id: 12 }, { $set: { name: 'New' } }))).toBe(2)
  })

  it('counts months by the calendar', () => {
    const things = listing(
      ...['02-28T12', '02-29T12', '03-30T23', '03-31T01'].map((at) => ({ at: new Date(`2024-${at}:00Z`) })),
    )
    const reports = reportsOf(things, ...windowed({ $push: '$id', window: { range: [-1, 0], unit: 'month' } }))
    expect(reports[0]!.map((row) => row.v)).toEqual([[0], [0, 1], [2], [1, 2, 3]])
    things.removeOne({ id: 1 })
    expect(reports[1]!.map((row) => row.v)).toEqual([[0], [2], [2, 3]])
  })
})

describe('a bad stage', () => {
  const from = listing({ a: 'text', list: [1] })
  const graph = { from, startWith: '$a', connectFromField: 'a', connectToField: 'a', as: 'b' }
  const buckets = { groupBy: '$a', boundaries: [0, 1] }
  const grouping = (v: object) => ({ $group: { _id: null, v } })
  const windowing = (v: object, sortBy: object = { a: 1 }) => ({ $setWindowFields: { sortBy, output: { v } } })
  it.each<[object, string]>([
    [{ $unset: [] }, 'Expected a path'],
    [{ $replaceRoot: { root: '$a' } }, 'Unknown option "root"'],
    [{ $replaceWith: '$a' }, 'The new root must be an object'],
    [{ $facet: {} }, 'Expected an object of pipelines'],
    [{ $facet: { page: [{ $limit: 0 }] } }, 'page[0] ($limit): Expected'],
    [{ $sortByCount: 'a' }, 'Expected a path'],
    [{ $bucket: buckets }, 'A value lies outside the boundaries'],
    [{ $bucket: { ...buckets, boundaries: [1, 0] } }, 'The boundaries must be'],
    [{ $bucket: { ...buckets, default: 0.5 } }, 'default must be below'],
    [{ $bucket: { ...buckets, default: '$a' } }, 'default must be a constant'],
    [{ $unionWith: 'things' }, 'coll must be the collection itself'],
    [{ $graphLookup: { ...graph, maxDepth: -1 } }, 'maxDepth must be'],
    [{ $graphLookup: { ...graph, depth: 1 } }, 'Unknown option "depth"'],
    [grouping({ $top: { n: 2, sortBy: { a: 1 }, output: '$a' } }), 'Unknown option "n"'],
    [grouping({ $topN: { sortBy: { a: 1 }, output: '$a' } }), 'The n of $topN for "v"'],
    [grouping({ $median: { input: '$a' } }), '$median for "v" needs method'],
    [grouping({ $mergeObjects: '$a' }), '$mergeObjects takes objects'],
    [{ $setWindowFields: { partitionBy: '$list', output: {} } }, 'partitionBy must not give an array'],
    [windowing({ $locf: '$a' }), 'Unknown window function $locf'],
    [windowing({ $rank: {}, window: {} }), '$rank for "v" takes no window'],
    [windowing({ $rank: {} }, { a: 1, b: 1 }), '$rank for "v" needs a sortBy of one field'],
    [windowing({ $sum: 1, window: { documents: [1, 0] } }), 'The lower bound'],
    [windowing({ $sum: 1, window: { documents: [0, 1], unit: 'day' } }), 'A unit needs a range'],
    [windowing({ $sum: 1, window: { range: [0, 1], unit: 'days' } }), 'The unit must be one of'],
    [windowing({ $sum: 1, window: { range: [0, 1] } }), 'A range without a unit needs a number at "a"'],
  ])('is refused: %#', (stage, message) => {
    const read = () => aggregate(from, [stage as any]).fetch()
    expect(read).toThrow(QueryError)
    expect(read).toThrow(`things: pipeline[0] (${Object.keys(stage)[0]}): ${message}`)
  })

  it('warns of options beside the pipeline', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    Reflect.apply(aggregate, undefined, [from, [], { collation: { locale: 'en' } }])
    expect(warn.mock.calls).toEqual([['EddyDB: aggregate has no option "collation". It takes none.']])
  })
})
