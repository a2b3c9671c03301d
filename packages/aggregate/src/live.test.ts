import { AutoFetchCollection, Collection, transaction, watch } from '@eddydb/core'
import { defineOperators } from '@eddydb/core/extend'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { aggregate } from './index'

vi.setConfig({ testTimeout: 60_000 })

const stops: (() => void)[] = []
afterEach(() => {
  for (const stop of stops.splice(0)) stop()
})

function filled(size: number, make: (id: number) => object, options = {}) {
  const collection = new Collection<any>({ name: 'things', ...options })
  collection.insertMany(Array.from({ length: size }, (_, id) => ({ id, ...make(id) })))
  return collection
}

function reportsOf(query: () => unknown) {
  const reports: any[] = []
  stops.push(watch(query, (value) => reports.push(value)))
  return reports
}

function editsOf(cursor: any, skipInitial = true) {
  const edits: string[] = []
  const name = (row: any) => row?._id ?? row?.id ?? row
  const types = ['added', 'addedBefore', 'changed', 'movedBefore', 'removed']
  const callbacks = types.map((type) => [
    type,
    (...rows: any[]) => edits.push([type, ...rows.map(name).map(String)].join(' ')),
  ])
  stops.push(cursor.observeChanges(Object.fromEntries(callbacks), skipInitial))
  return edits
}

const totals: any[] = [{ $group: { _id: '$k', n: { $sum: '$n' } } }, { $sort: { n: -1 } }]

class Secret {
  readonly #value: number
  constructor(value: number) {
    this.#value = value
  }
  reveal(): number {
    return this.#value
  }
}

describe.each([
  ['$project', [{ $project: { value: 1 } }]],
  ['$group', [{ $group: { _id: null, value: { $first: '$value' } } }]],
] as [string, any[]][])('a watched %s', (_, pipeline) => {
  it.each([
    ['a set is reordered', new Set([1, 2]), new Set([2, 1]), (set: any) => [...set]],
    ['an instance with private state is replaced', new Secret(1), new Secret(2), (secret: any) => secret.reveal()],
  ])('gives what find gives after %s', (_, old, value, show) => {
    const things = filled(1, () => ({ value: old }))
    const cursor = aggregate<any>(things, pipeline)
    const reports = reportsOf(() => show(cursor.fetch()[0].value))
    const changedField = vi.fn()
    stops.push(cursor.observeChanges({ changedField }, true))
    things.updateOne({ id: 0 }, { $set: { value } })
    expect(reports).toEqual([show(old), show(value)])
    expect(reports.at(-1)).toEqual(show(things.findOne({ id: 0 }).value))
    expect(changedField.mock.calls.map(([, field, before, after]) => [field, show(before), show(after)])).toEqual([
      ['value', show(old), show(value)],
    ])
  })
})

describe('a watched pipeline', () => {
  it('has an AutoFetchCollection fetch its leading $match, and purge it when nobody watches', async () => {
    const fetchQueryItems = vi.fn<(selector: unknown) => Promise<any>>(async () => ({
      items: [1, 2].map((n) => ({ id: n, k: 'a', n })),
    }))
    const things = new AutoFetchCollection<any>({ fetchQueryItems, purgeDelay: 1 })
    const cursor = aggregate<any>(things, [{ $match: { k: 'a' } }, ...totals])
    const reports = reportsOf(() => cursor.fetch())
    await vi.waitFor(() => expect(reports).toEqual([[], [{ _id: 'a', n: 3 }]]))
    expect(fetchQueryItems.mock.calls.map(([selector]) => selector)).toEqual([{ k: 'a' }])
    stops.pop()!()
    await vi.waitFor(() => expect(things.find().count()).toBe(0))
  })

  it('keeps the objects of unchanged rows, also through a write so large that it starts over', () => {
    const things = filled(2000, (id) => ({ k: id < 5 ? 'few' : 'many', n: 1 }))
    const reports = reportsOf(() => aggregate(things, totals))
    const edits = editsOf(aggregate(things, totals))
    things.updateOne({ id: 9 }, { $inc: { n: 1 } })
    things.updateMany({}, { $set: { other: 1 } })
    things.removeMany({ id: { $gt: 6 } })
    expect(reports.map((rows) => rows.map((row: any) => row.n))).toEqual([
      [1995, 5],
      [1996, 5],
      [5, 2],
    ])
    expect(reports[2][0]).toBe(reports[0][1])
    expect(aggregate(things, totals).fetch()[0]).toBe(reports[0][1])
    expect(Object.isFrozen(reports[0][0])).toBe(true)
    expect(edits).toHaveLength(3)
  })

  it('is silent when only the hidden order of rows changes, and its count when only rows do', () => {
    const things = filled(3, (id) => ({ n: id * 10 }))
    const rows = reportsOf(() => aggregate(things, [{ $sort: { n: 1 } }, { $project: { id: 1 } }]))
    const counts = reportsOf(() => aggregate(things, [{ $sort: { n: 1 } }]).count())
    things.updateMany({}, { $inc: { n: 100 } })
    expect([rows.length, counts]).toEqual([1, [3]])
  })

  it('shows a transaction over both sides of a join once, and a rollback never', () => {
    const [posts, users] = [filled(1, () => ({ by: 0 })), filled(1, () => ({}))]
    const join = () =>
      aggregate(posts, [
        { $lookup: { from: users, localField: 'by', foreignField: 'id', as: 'by' } },
        { $unwind: '$by' },
      ])
    const reports = reportsOf(() => join().map((row: any) => row.by.id))
    const edits = editsOf(join())
    const move = (id: number) => {
      users.removeMany({})
      expect(join().fetch()).toEqual([])
      users.insert({ id })
      posts.updateMany({}, { $set: { by: id } })
    }
    transaction(() => move(1))
    expect(() => transaction(() => [move(2), users.insert({ id: 2 })])).toThrow(/already/)
    expect([reports, edits]).toEqual([[[0], [1]], ['changed 0']])
  })

  it('names the stage whose expression fails, and recovers when the document is mended', () => {
    const things = filled(2, () => ({ n: 1 }))
    const cursor = aggregate(things, [{ $group: { _id: null, n: { $sum: { $divide: [4, '$n'] } } } }])
    const reports = reportsOf(() => cursor.fetch()[0]!.n)
    expect(() => things.updateOne({ id: 0 }, { $set: { n: 0 } })).toThrow('things: pipeline[0] ($group): $divide')
    things.updateOne({ id: 0 }, { $set: { n: 2 } })
    expect(reports).toEqual([8, 6])
  })

  it('is not changed by later changes to its stages, nor mistaken for one that sorts in another order', () => {
    const things = filled(2, (id) => ({ a: id, b: -id }))
    const $sort: any = { a: 1, b: 1 }
    const cursor = aggregate<any>(things, [{ $sort }])
    $sort.a = -1
    expect(reportsOf(() => cursor.map((row) => row.id))).toEqual([[0, 1]])
    expect(reportsOf(() => aggregate<any>(things, [{ $sort: { b: 1, a: 1 } }]).map((row) => row.id))).toEqual([[1, 0]])
  })

  it('does not drift, nor remember a value that has gone', () => {
    const things = filled(2, (id) => ({ n: id ? 0.2 : 0.1 }))
    const reports = reportsOf(() =>
      aggregate(things, [{ $group: { _id: null, sum: { $sum: '$n' }, avg: { $avg: '$n' }, min: { $min: '$n' } } }]),
    )
    const visitors = [NaN, Infinity, -Infinity, 1e300, ...Array.from({ length: 2000 }, (_, i) => 1.1 ** (i % 300) / 7)]
    for (const n of visitors) things.removeOne({ id: things.insert({ n }) })
    expect(reports.slice(1, 6).map(([row]) => row.sum)).toEqual([NaN, 0.1 + 0.2, Infinity, 0.1 + 0.2, -Infinity])
    expect(reports.at(-1)).toEqual(reports[0])
  })
})

describe('observeChanges', () => {
  it('reports what a cursor reports', () => {
    const things = filled(4, (id) => ({ n: id }))
    const [ours, theirs] = [
      aggregate(things, [{ $sort: { n: 1 } }, { $limit: 3 }]),
      things.find({}, { sort: { n: 1 }, limit: 3 }),
    ].map((cursor) => editsOf(cursor, false))
    things.updateOne({ id: 0 }, { $set: { n: 0.5 } })
    things.updateOne({ id: 0 }, { $set: { n: 2.5 } })
    things.insert({ id: 9, n: -1 })
    things.removeOne({ id: 1 })
    expect(ours).toContain('movedBefore 0 null')
    expect(ours).toEqual(theirs)
  })

  it('moves as few rows as it can', () => {
    const things = filled(5, (id) => ({ n: id }))
    const edits = editsOf(aggregate(things, [{ $sort: { n: 1 } }, { $project: { id: 1 } }]))
    transaction(() => [things.updateMany({}, { $inc: { n: 10 } }), things.updateOne({ id: 3 }, { $set: { n: 0 } })])
    expect(edits).toEqual(['movedBefore 3 0'])
  })

  it('can start inside a transaction that is rolled back', () => {
    const things = filled(1, () => ({}))
    let edits: string[] = []
    const work = () => {
      things.insert({ id: 1 })
      edits = editsOf(aggregate(things, []))
      throw new Error('undo')
    }
    expect(() => transaction(work)).toThrow('undo')
    things.removeOne({ id: 0 })
    expect(edits).toEqual(['removed 1', 'removed 0'])
  })

  it('goes on past a callback that throws, and stops when told', () => {
    const things = filled(2, (id) => ({ k: id, n: 1 }))
    const changedField = vi.fn().mockImplementationOnce(() => expect.fail('first'))
    const stop = aggregate(things, totals).observeChanges({ changedField })
    expect(() => things.updateMany({}, { $inc: { n: 1 } })).toThrow('first')
    stop()
    things.updateMany({}, { $inc: { n: 1 } })
    expect(changedField.mock.calls).toEqual([0, 1].map((_id) => [{ _id, n: 2 }, 'n', 1, 2]))
  })
})

describe('the work of one write', () => {
  let work = 0
  defineOperators({ expression: { $probe: () => () => void work++ } })
  /** Counts the rows that pass it. */
  const probe = { $addFields: { probe: { $probe: {} } } }
  const workOf = (write: () => unknown) => {
    work = 0
    write()
    return work
  }
  const make = (id: number) => ({ k: id % 100, n: id, boss: id >> 1, tags: [id, id + 1] })
  const join = (from: any, localField: string, foreignField: string) => ({
    $lookup: { from, localField, foreignField, as: 'to' },
  })
  const extremes = { $group: { _id: '$k', min: { $min: '$n' }, max: { $max: '$n' }, first: { $first: '$n' } } }

  it.each<[string, (things: any) => any[], (things: any) => unknown, number]>([
    ['removing a minimum', () => [extremes], (things) => things.removeOne({ id: 0 }), 2],
    ['an edit that no group shows', () => [extremes], (things) => things.updateOne({ id: 200 }, { $inc: { n: 1 } }), 0],
    ['moving between groups', () => [extremes], (things) => things.updateOne({ id: 0 }, { $set: { k: 1 } }), 4],
    ['emptying a group', () => [{ $group: { _id: '$n' } }], (things) => things.removeOne({ id: 7 }), 1],
    [
      'leaving the top groups',
      () => [extremes, { $sort: { min: 1 } }, { $limit: 10 }],
      (things) => things.removeOne({ id: 0 }),
      2,
    ],
    ['shifting a deep page', () => [{ $skip: 300 }, { $limit: 50 }], (things) => things.removeOne({ id: 0 }), 2],
    [
      'a self-join',
      (things) => [join(things, 'boss', 'id')],
      (things) => things.updateOne({ id: 9 }, { $inc: { n: 1 } }),
      6,
    ],
    ['array keys', (things) => [join(things, 'tags', 'tags')], (things) => things.removeOne({ id: 9 }), 5],
    [
      'one match of many',
      (things) => [{ $limit: 1 }, join(things, 'k', 'k'), { $unwind: '$to' }],
      (things) => things.removeOne({ id: 100 }),
      1,
    ],
  ])('is that of the rows it changes: %s', (_, stages, write, rows) => {
    for (const size of [500, 5000]) {
      const things = filled(size, make)
      editsOf(aggregate(things, [...stages(things), probe]))
      expect(workOf(() => write(things))).toBe(rows)
    }
  })

  it('compares few values to find the next maximum', () => {
    let reads = 0
    // An instance is stored by reference, so its getter sees each comparison.
    class Score {
      declare n: number
      constructor(n: number) {
        Object.defineProperty(this, 'n', { enumerable: true, get: () => (reads++, n) })
      }
    }
    const things = filled(4000, (id) => ({ score: new Score(id) }))
    const reports = reportsOf(() => aggregate(things, [{ $group: { _id: null, top: { $max: '$score' } } }]))
    reads = 0
    things.removeOne({ id: 3999 })
    expect(reads).toBeLessThan(150)
    expect(reports[1][0].top.n).toBe(3998)
  })

  it('is shared by equal pipelines, also one that an effect builds afresh', () => {
    let notify = () => {}
    let dispose = () => {}
    const reactivity = {
      create: () => ({ depend() {}, notify: () => notify() }),
      onDispose: (callback: () => void) => (dispose = callback),
    }
    const things = filled(100, make, { reactivity })
    const lengths: number[] = []
    notify = () => {
      dispose()
      lengths.push(aggregate(things, [{ ...probe }]).fetch().length)
    }
    expect(workOf(notify)).toBe(100)
    expect(workOf(() => editsOf(aggregate(things, [probe])))).toBe(0)
    expect(workOf(() => [things.insert({}), things.insert({})])).toBe(2)
    expect(lengths).toEqual([100, 101, 102])
    dispose()
  })

  it('is none when nobody watches, and the state is let go', async () => {
    const things = filled(100, make)
    const cursor = aggregate(things, [probe])
    expect([workOf(() => cursor.fetch()), workOf(() => cursor.fetch())]).toEqual([100, 100])
    watch(() => cursor)()
    expect(workOf(() => things.updateOne({ id: 0 }, { $inc: { n: 1 } }))).toBe(0)
    // Core's one sweep may already be due on a real timer, so a fake clock could not bring it on.
    await new Promise((resolve) => setTimeout(resolve, 1100))
    expect(workOf(() => cursor.fetch())).toBe(100)
  })
})
