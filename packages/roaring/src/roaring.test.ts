import { Collection, createIndex } from '@eddydb/core'
import { compileSelector } from '@eddydb/core/extend'
import fc from 'fast-check'
import { RoaringArenaAllocator, RoaringBitmap32 } from 'roaring-wasm'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { flip, manyValues, mostDeletionsOfOneKey } from '@eddydb/conformance/churn'
import { checkHistories } from '@eddydb/conformance/index-types'
import { roaring } from './index'

const type = await roaring()

function tickets(count: number) {
  const rows = new Collection<any>({ indices: ['a', 'b', 'c'].map((field) => createIndex(field, { type })) })
  rows.insertMany(Array.from({ length: count }, (_, id) => ({ id, a: id % 2, b: id % 3, c: id % 50 })))
  return rows
}

afterEach(() => vi.restoreAllMocks())

it('does not grow dearer for one busy document', () => {
  expect(mostDeletionsOfOneKey(flip(manyValues([createIndex('v', { type })])))).toBe(0)
})

describe('a roaring index', () => {
  const scalar = fc.constantFrom<unknown>(
    ...[
      null,
      undefined,
      true,
      false,
      0,
      1,
      1n,
      2,
      2.5,
      NaN,
      2n ** 70n,
      2 ** 70 + 2 ** 20,
      '',
      '1',
      'a',
      'null',
      '\0null',
    ],
    ...[new Date(1), new Date(2), { x: 1 }, { x: 2 }],
  )
  const values = fc.oneof(
    { arbitrary: scalar, weight: 4 },
    fc.array(fc.oneof(scalar, fc.array(scalar)), { maxLength: 3 }),
  )
  const operators = fc.oneof(
    values.map(($eq) => ({ $eq })),
    fc.record({ $in: fc.array(scalar, { maxLength: 12 }) }),
    fc.record({ $nin: fc.array(scalar, { maxLength: 3 }) }),
    fc.record({ $all: fc.array(scalar, { minLength: 1, maxLength: 2 }) }),
    fc.dictionary(fc.constantFrom('$gt', '$gte', '$lt', '$lte', '$ne'), scalar, { minKeys: 1, maxKeys: 2 }),
  )
  const probes = operators.map((v) => {
    const test = compileSelector<any>({ v })
    return { operators: v, matches: (value: unknown) => test({ v: value }) }
  })

  it('agrees with a scan through writes, rollbacks, rebuilds and drops', () => {
    checkHistories({ type, groupType: type, values, probes, runs: 80 })
  }, 60_000)

  it('agrees with a scan where no document holds an array, beside a core bitmap', () => {
    checkHistories({ type, values: scalar, probes, runs: 40 })
  }, 60_000)

  it('intersects its indexes natively, and tests no document', () => {
    const rows = tickets(150_000)
    const and = vi.spyOn(RoaringBitmap32, 'and')
    const cursor = rows.find({ a: 1, b: { $in: [0, 2] }, c: { $gte: 40 } })
    const expected = rows.find((row) => row.a === 1 && row.b !== 1 && row.c >= 40).fetch()
    expect(cursor.map((row) => row.id)).toEqual(expected.map((row) => row.id))
    expect(and).toHaveBeenCalled()
    const { indexes, examined } = cursor.explain()
    expect({ indexes: indexes.sort(), examined }).toEqual({ indexes: ['a', 'b', 'c'], examined: 0 })
    expect(rows.listIndices().map((index) => index.type)).toEqual(['roaring', 'roaring', 'roaring'])
  }, 30_000)

  it("outlives an arena of the application's own", () => {
    let rows!: Collection<any>
    RoaringArenaAllocator.with(() => void (rows = tickets(300)))
    expect(rows.find({ a: 0, b: 0 }).count()).toBe(50)
  })
})
