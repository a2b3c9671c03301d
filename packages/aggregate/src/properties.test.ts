import { Collection, createIndex, isEqual, watch } from '@eddydb/core'
import fc from 'fast-check'
import { aggregate as mingo } from 'mingo'
import { resolve } from 'mingo/util'
import { describe, expect, it } from 'vitest'
import { aggregate } from './index'
import { bind, commit, pipelines, scripts, tameFields, wildFields } from './testing/arbitraries'

const filled = (documents: object[], indices: any[] = []) => {
  const collection = new Collection<any>({ primaryKey: '_id', indices })
  collection.insertMany(documents.map((fields, _id) => ({ _id, ...fields })))
  return collection
}

/** Fixes the two orders that MongoDB leaves open: that of groups, and that of `$addToSet`. */
function withOurOrder(stage: any) {
  if (!stage.$group) return [stage]
  const sorted = { $addFields: { tags: { $sortArray: { input: '$tags', sortBy: 1 } } } }
  const $sort = stage.$group._id?.k ? { '_id.k': 1, '_id.n': 1 } : { _id: 1 }
  return [stage, { $sort }, ...(stage.$group.tags.$addToSet ? [sorted] : [])]
}

/** On array keys mingo's `$lookup` repeats matches and invents nulls, so its `$match` stands in there. */
function joined(rows: any[], $lookup: any) {
  const { from, localField, foreignField } = $lookup
  if (localField !== 'tags' && foreignField !== 'tags') return mingo(rows, [{ $lookup }])
  const matches = (keys: unknown) => mingo(from, [{ $match: { [foreignField]: { $in: [keys ?? null].flat() } } }])
  return rows.map((row) => ({ ...row, joined: matches(resolve(row, localField)) }))
}

function byMingo(pipeline: any[], { left, right }: any) {
  const plain = (value: unknown) => JSON.parse(JSON.stringify(value))
  const sides = { left: plain(left.find().fetch()), right: plain(right.find().fetch()) }
  // Stage by stage, because mingo's stages change their input and share parts of it between rows.
  return bind(pipeline, sides)
    .flatMap(withOurOrder)
    .reduce(
      (rows, stage) => plain(stage.$lookup ? joined(rows, stage.$lookup) : mingo(rows, [stage])),
      plain(sides.left),
    )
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

function holds(fields: fc.Arbitrary<object>, oracle: (pipeline: any[], sides: any) => unknown[], numRuns: number) {
  let rowsSeen = 0
  fc.assert(
    fc.property(pipelines, scripts(fields), (pipeline, { left, right, commits }) => {
      const sides = { left: filled(left, [createIndex('k')]), right: filled(right) }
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
      for (const step of commits) {
        const before = reports.length
        commit(sides, step, verify)
        const expected = oracle(pipeline, sides)
        expect(reports.at(-1)).toEqual(expected)
        expect(count).toBe(expected.length)
        if (step.mode !== 'each') expect(reports.length - before).toBeLessThanOrEqual(step.mode === 'rollback' ? 0 : 1)
        rowsSeen += expected.length
      }
      for (const stop of stops) stop()
    }),
    { seed: 6, numRuns },
  )
  expect(rowsSeen).toBeGreaterThan(numRuns * 5)
}

describe('a random pipeline under random writes', { timeout: 120_000 }, () => {
  it("equals mingo's after every write", () => holds(tameFields, byMingo, 200))

  it('equals a fresh run, whatever the values', () => holds(wildFields, byFreshRun, 200))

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
    const names = ['$sum', '$avg', '$min', '$max', '$addToSet']
    const fields = Object.fromEntries(names.map((name) => [name.slice(1), { [name]: '$n' }]))
    fc.assert(
      fc.property(documents, fc.constantFrom<unknown>('$k', null, { k: '$k', n: '$n' }), (docs, _id) => {
        const run = (indices: any[]) =>
          aggregate(filled(docs, indices), [{ $match: { k: { $ne: 1 } } }, { $group: { _id, ...fields } }]).fetch()
        expect(run(['k', 'n'].map((field) => createIndex(field, { type: 'vector' })))).toStrictEqual(run([]))
      }),
      { seed: 6, numRuns: 200 },
    )
  })
})
