import { Collection, createIndex, isEqual, watch } from '@eddydb/core'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { aggregate } from './index'
import { LivePipeline } from './running/live-pipeline'
import { bind, commit, nestedPipelines, pipelines, scripts, tameFields, wildFields } from './testing/arbitraries'
import { plain, runPlainly } from './testing/model'
import { rarerPipelines, windowPipelines } from './testing/rarer-arbitraries'

const filled = (documents: object[], indices: any[] = []) => {
  const collection = new Collection<any>({ primaryKey: '_id', indices })
  collection.insertMany(documents.map((fields, _id) => ({ _id, ...fields })))
  return collection
}

function byMingo(pipeline: any[], { left, right }: any) {
  const sides = { left: plain(left.find().fetch()), right: plain(right.find().fetch()) }
  return runPlainly(sides.left, bind(pipeline, sides))
}

function byFreshRun(pipeline: any[], { left, right }: any) {
  const sides = { left: filled(left.find().fetch()), right: filled(right.find().fetch()) }
  return aggregate(sides.left, bind(pipeline, sides)).fetch()
}

/** Applies the edits of `observeChanges`, finding each row by the identity that it was last given with. */
function mirror(cursor: any) {
  const rows: any[] = []
  const take = (row: any) => {
    expect(rows).toContain(row)
    rows.splice(rows.indexOf(row), 1)
  }
  const place = (row: any, next: any) => {
    if (next) expect(rows).toContain(next)
    rows.splice(next ? rows.indexOf(next) : rows.length, 0, row)
  }
  const stop = cursor.observeChanges({
    addedBefore: place,
    movedBefore: (row: any, next: any) => (take(row), place(row, next)),
    removed: take,
    changed: (row: any) => (rows[rows.findIndex((old) => old.key === row.key)] = row),
  })
  return { rows, stop }
}

/** A pipeline that gets out of step starts over, which would hide the fault. */
const openings = vi.spyOn(LivePipeline.prototype as any, 'open')

/** With a `crowd`, one key has so many documents that a join plans a query for them. */
function holds(
  fields: fc.Arbitrary<object>,
  oracle: (pipeline: any[], sides: any) => unknown[],
  numRuns: number,
  { shapes = pipelines, crowd = 0 } = {},
) {
  let rowsSeen = 0
  const extras = Array.from({ length: crowd }, (_, i) => ({ k: 1, n: i % 7, tags: [1], sub: { x: i % 4 } }))
  fc.assert(
    fc.property(shapes, scripts(fields), (pipeline, { left, right, commits }) => {
      const sides = { left: filled(left, [createIndex('k')]), right: filled([...right, ...extras]) }
      const cursor = () => aggregate(sides.left, bind(pipeline, sides))
      const verify = () => expect(cursor().fetch()).toEqual(oracle(pipeline, sides))
      verify()
      const reports: unknown[][] = []
      let count = -1
      const stops = [
        watch(cursor, (rows) => reports.push(rows)),
        watch(
          () => cursor().count(),
          (n) => (count = n),
        ),
      ]
      openings.mockClear()
      for (const step of commits) {
        const before = reports.length
        commit(sides, step, verify)
        const expected = oracle(pipeline, sides)
        expect(reports.at(-1)).toEqual(expected)
        expect(count).toBe(expected.length)
        if (step.mode !== 'each') expect(reports.length - before).toBeLessThanOrEqual(step.mode === 'rollback' ? 0 : 1)
        rowsSeen += expected.length
      }
      expect(openings).not.toHaveBeenCalled()
      for (const stop of stops) stop()
    }),
    { seed: 6, numRuns },
  )
  expect(rowsSeen).toBeGreaterThan(numRuns * 5)
}

describe('a random pipeline under random writes', { timeout: 120_000 }, () => {
  it("equals mingo's after every write", () => holds(tameFields, byMingo, 200))

  it('equals a fresh run, whatever the values', () => holds(wildFields, byFreshRun, 200))

  it('equals a plain recomputation, with nested pipelines', () =>
    holds(tameFields, byMingo, 120, { shapes: nestedPipelines }))

  it('equals a fresh run, with nested pipelines over any values', () =>
    holds(wildFields, byFreshRun, 150, { shapes: nestedPipelines }))

  it('equals a plain recomputation, with facets, unions, graphs, buckets and windows', () =>
    holds(tameFields, byMingo, 150, { shapes: rarerPipelines(true) }))

  it('equals a fresh run, with those stages over any values', () =>
    holds(wildFields, byFreshRun, 150, { shapes: rarerPipelines(false) }))

  it('equals a plain recomputation of windows that are shorter than their partitions', () =>
    holds(tameFields, byMingo, 60, { shapes: windowPipelines, crowd: 35 }))

  it('equals a plain recomputation where one parent has many children', () => {
    const shapes = nestedPipelines.filter((stages) => JSON.stringify(stages).match(/"right"/g)?.length === 1)
    holds(tameFields, byMingo, 30, { shapes, crowd: 70 })
  })

  it('reports edits that turn each result into the next, and keeps the objects of unchanged rows', () => {
    const keyed = pipelines.filter((stages) => !stages.some((stage) => stage.$unwind || stage.$project?._id === 0))
    fc.assert(
      fc.property(keyed, scripts(tameFields), (pipeline, { left, right, commits }) => {
        const sides = { left: filled(left), right: filled(right) }
        const key = {
          $cond: [
            { $ifNull: ['$_id.k', false] },
            { $add: [{ $multiply: ['$_id.k', 1000] }, '$_id.n'] },
            { $ifNull: ['$_id.n', '$_id'] },
          ],
        }
        const cursor = aggregate<any>(sides.left, [...bind(pipeline, sides), { $addFields: { key } }])
        const { rows, stop } = mirror(cursor)
        for (const step of commits) {
          const before = cursor.fetch()
          commit(sides, step, () => {})
          expect(rows).toEqual(cursor.fetch())
          if (step.mode === 'each' || pipeline.length === 0) continue
          for (const row of rows) expect(before.find((old) => isEqual(old, row)) ?? row).toBe(row)
        }
        stop()
      }),
      { seed: 6, numRuns: 200 },
    )
  })

  it('gives the same groups from vector indexes as from documents', () => {
    const value = fc.constantFrom<unknown>(undefined, null, 0, -0, 1, 2.5, NaN, 'a', '1', true, 5n, new Date(1))
    const documents = fc.array(
      fc.record({ k: value, n: fc.oneof(value, value, value, fc.constant([1])) }, { requiredKeys: [] }),
    )
    const names = ['$sum', '$avg', '$min', '$max', '$addToSet', '$stdDevSamp']
    const fields = Object.fromEntries(names.map((name) => [name.slice(1), { [name]: '$n' }]))
    fc.assert(
      fc.property(documents, fc.constantFrom<unknown>('$k', null, { k: '$k' }, { k: '$k', n: '$n' }), (docs, _id) => {
        const run = (indices: any[]) =>
          aggregate(filled(docs, indices), [{ $match: { k: { $ne: 1 } } }, { $group: { _id, ...fields } }]).fetch()
        expect(run(['k', 'n'].map((field) => createIndex(field, { type: 'vector' })))).toStrictEqual(run([]))
      }),
      { seed: 6, numRuns: 200 },
    )
  })
})
