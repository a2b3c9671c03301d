import { batch, Collection, createIndex, derive, transaction, watch } from '@eddydb/core'
import { defineOperators } from '@eddydb/core/extend'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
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

function tracker(size: number, { commentsEach = 5, indices = [createIndex('issueId')] } = {}) {
  const rows = (length: number, make: (id: number) => object) =>
    Array.from({ length }, (_, id) => ({ id, ...make(id) }))
  const [users, issues, comments] = [[], [createIndex(['open', 'at'])], indices].map(
    (indices) => new Collection<any>({ indices }),
  ) as [Collection<any>, Collection<any>, Collection<any>]
  users.insertMany(rows(size / 10, (id) => ({ name: `User ${id}` })))
  issues.insertMany(rows(size, (id) => ({ open: id % 3 > 0, at: -id, by: id % 10 })))
  comments.insertMany(rows(size * commentsEach, (id) => ({ issueId: id % size, by: id % 7 })))
  const author = [
    { $lookup: { from: users, localField: 'by', foreignField: 'id', pipeline: [examine], as: 'by' } },
    { $unwind: '$by' },
  ]
  const children = (as: string, ...pipeline: object[]) => ({
    $lookup: { from: comments, localField: 'id', foreignField: 'issueId', pipeline: [examine, ...pipeline], as },
  })
  const joins = [
    ...author,
    children('count', { $count: 'n' }),
    children('recent', { $sort: { id: -1 } }, { $limit: 3 }, ...author),
  ]
  return { users, issues, comments, children, joins }
}

const page = [{ $match: { open: true } }, examine, { $sort: { at: -1 } }, { $limit: 20 }]

function reportsOf(collection: Collection<any>, pipeline: any[]) {
  const reports: any[][] = []
  onTestFinished(
    watch(
      () => aggregate<any>(collection, pipeline),
      (rows) => reports.push(rows),
    ),
  )
  return reports
}

describe('opening a screen examines no more with ten times the data', () => {
  const byVariable = ({ comments }: any) => ({
    $lookup: {
      from: comments,
      let: { id: '$id' },
      pipeline: [examine, { $match: { $expr: { $eq: ['$issueId', '$$id'] } } }],
      as: 'all',
    },
  })
  it.each<[string, (app: ReturnType<typeof tracker>) => any[]]>([
    ['joins after the page', ({ joins }) => [...page, ...joins]],
    ['joins before the page', ({ joins }) => [...joins, page[0], page[2], page[3]]],
    ['a join by a variable', (app) => [...page, byVariable(app)]],
    [
      'parents that have a certain child',
      ({ children }) => [
        ...page.slice(0, 3),
        children('some', { $match: { id: { $mod: [4, 0] } } }, { $limit: 1 }),
        { $match: { some: { $ne: [] } } },
        { $limit: 20 },
      ],
    ],
  ])('%s', (_, pipelineOf) => {
    const [small, large] = [700, 7000].map((size) => {
      const app = tracker(size)
      const pipeline = pipelineOf(app)
      return [
        workOf(() => expect(aggregate(app.issues, pipeline).fetch()).toHaveLength(20)),
        workOf(() => expect(reportsOf(app.issues, pipeline)[0]).toHaveLength(20)),
      ]
    })
    expect(large).toEqual(small)
    expect(small![1]).toBeGreaterThan(20)
    expect(small![1]).toBeLessThan(1000)
  })

  it('the newest of very many children, given an index for them', () => {
    const [small, large] = [200, 2000].map((commentsEach) => {
      const { issues, children } = tracker(10, { commentsEach, indices: [createIndex(['issueId', 'id'])] })
      return workOf(() => reportsOf(issues, [children('recent', { $sort: { id: -1 } }, { $limit: 3 })]))
    })
    expect(large).toBe(small)
  })
})

describe('a write under a joined view', () => {
  it('replaces only the row and the branches that it changes', () => {
    const { users, issues, comments, joins } = tracker(100)
    const reports = reportsOf(issues, [...page, ...joins])
    comments.insert({ id: 9000, issueId: 2, by: 9 })
    users.updateOne({ id: 9 }, { $set: { name: 'Renamed' } })
    const [first, second, third] = reports as [any[], any[], any[]]
    expect(second.filter((row, i) => row !== first[i]).map((row) => row.id)).toEqual([2])
    expect([second[1].count, second[1].recent[0].id]).toEqual([[{ n: 6 }], 9000])
    expect(second[1].recent[1]).toBe(first[1].recent[0])
    expect(third[1].recent[0].by.name).toBe('Renamed')
    expect(third[1].recent[1]).toBe(second[1].recent[1])
    expect(third[1].count).toBe(second[1].count)
  })

  it('reaches no view whose parents do not hold it, also once the parent has left', () => {
    const { issues, comments, joins } = tracker(100)
    const views = [0, 1, 2].map((id) => reportsOf(issues, [{ $match: { id, open: { $ne: null } } }, ...joins]))
    expect(workOf(() => comments.insert({ issueId: 50 }))).toBe(0)
    expect(workOf(() => comments.insert({ issueId: 1, by: 0 }))).toBeGreaterThan(0)
    issues.updateOne({ id: 1 }, { $set: { open: null } })
    expect(workOf(() => comments.insert({ issueId: 1 }))).toBe(0)
    expect(views.map((reports) => reports.length)).toEqual([1, 3, 1])
  })

  it('is seen inside a batch, and with all of its transaction', () => {
    const { issues, comments, joins } = tracker(100)
    const pipeline = [{ $match: { id: 1 } }, ...joins]
    const seen: unknown[] = []
    const read = () => [issues.findOne(1).at, aggregate<any>(issues, pipeline as any).fetch()[0].count[0].n]
    onTestFinished(watch(read, (pair) => seen.push(pair)))
    batch(() => {
      comments.insert({ issueId: 1 })
      expect(read()).toEqual([-1, 6])
    })
    transaction(() => [issues.updateOne({ id: 1 }, { $set: { at: 9 } }), comments.insert({ issueId: 1 })])
    expect(seen).toEqual([
      [-1, 5],
      [-1, 6],
      [9, 7],
    ])
  })

  it('is followed after the children have been renumbered, and after their index is dropped', () => {
    const { issues, comments, children } = tracker(1000)
    const reports = reportsOf(issues, [{ $match: { id: 999 } }, children('all')])
    comments.removeMany({ id: { $lt: 4000 } })
    comments.dropIndex('issueId')
    comments.insert({ id: 'new', issueId: 999 })
    issues.replaceOne({ id: 999 }, { id: 999, again: true })
    expect(reports.at(-1)![0].all.map((row: any) => row.id)).toEqual([4999, 'new'])
  })

  it('names a nested stage that fails, and recovers when the child is mended', () => {
    const { issues, comments, children } = tracker(10)
    const share = { $project: { share: { $divide: [1, { $add: ['$by', 1] }] } } }
    const reports = reportsOf(issues, [{ $limit: 1 }, children('all', share)])
    expect(() => comments.insert({ id: 99, issueId: 0, by: -1 })).toThrow(
      'pipeline[1] ($lookup): pipeline[1] ($project): $divide',
    )
    comments.updateOne({ id: 99 }, { $set: { by: 1 } })
    expect(reports.at(-1)![0].all.at(-1)).toEqual({ id: 99, share: 0.5 })
  })

  it('starts over if a predicate has changed its mind', () => {
    const { issues } = tracker(10)
    let least = 5
    const reports = reportsOf(issues, [{ $skip: 0 }, { $match: (issue: any) => issue.id >= least }])
    least = 2
    issues.updateOne({ id: 3 }, { $set: { at: 1 } })
    expect(reports.map((rows) => rows.length)).toEqual([5, 8])
  })
})

describe('the index of a join', () => {
  const indexesOf = (comments: Collection<any>) => comments.find({ issueId: 1 }).explain().indexes

  it('is built if there is none, serves other queries, and goes once it costs more than it saves', async () => {
    const { issues, comments, children } = tracker(100, { indices: [] })
    const churn = () => {
      for (let i = 0; i < 1500; i++) comments.updateOne({ id: 0 }, { $set: { issueId: i } })
    }
    const stop = watch(() => aggregate(issues, [children('all')] as any))
    churn()
    expect([indexesOf(comments), comments.listIndices()]).toEqual([['join:issueId'], []])
    stop()
    await vi.waitFor(() => (churn(), expect(indexesOf(comments)).toEqual([])), 5000)
    expect(aggregate<any>(issues, [{ $match: { id: 1 } }, children('all')] as any).fetch()[0].all).toHaveLength(5)
  })
})

it('is a source for derive', () => {
  const { issues, comments, joins } = tracker(100)
  const label = vi.fn((issue: any) => `${issue.id}: ${issue.count[0].n}`)
  const labels = derive(aggregate<any>(issues, [...page, ...joins] as any), label)
  onTestFinished(watch(() => labels))
  comments.insert({ issueId: 2 })
  expect([labels.fetch().slice(0, 2), labels.count(), label.mock.calls.length]).toEqual([['1: 5', '2: 6'], 20, 21])
})
