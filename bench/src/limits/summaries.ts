import assert from 'node:assert/strict'
import type { Row, Value } from '../data/shape'
import type { Workbench } from './workbench'

/** `sum` and `countBy` over vector indexes, of all rows and of those with one status. */
export async function measureSummaries(bench: Workbench, isLoop: boolean): Promise<void> {
  const { rows, random } = bench
  const { status, owner, unindexed, label } = bench.fields
  const collection = bench.load()
  for (const field of [unindexed, owner]) collection.createIndex(field, { type: 'vector' })
  const before = (step: number): unknown =>
    collection.updateOne({ id: random.pick(rows).id }, { $set: { [label]: `${step}` } })

  // The loops are compiled with their field names spelt out, as they would be written by hand.
  const loop = <R>(body: string): ((rows: Row[], wanted?: Value) => R) =>
    // eslint-disable-next-line no-new-func
    new Function('rows', 'wanted', body) as never
  for (const wanted of [undefined, rows[0]![status]]) {
    const each = `for (const row of rows) ${wanted === undefined ? '' : `if (row.${status} === wanted)`}`
    const sum = loop<number>(`let sum = 0; ${each} sum += row.${unindexed}; return sum`)
    const countBy = loop<Map<Value, number>>(
      `const counts = new Map(); ${each} counts.set(row.${owner}, (counts.get(row.${owner}) ?? 0) + 1); return counts`,
    )
    const find = () => collection.find(wanted === undefined ? {} : { [status]: wanted })
    const measure = async <R>(
      name: string,
      byHand: (rows: Row[], wanted?: Value) => R,
      own: () => R,
    ): Promise<void> => {
      const right = byHand(rows, wanted)
      const run = isLoop ? () => byHand(rows, wanted) : own
      const after = (result: R, step: number): unknown => step < 5 && assert.deepEqual(result, right)
      await bench.time(
        `${name} of ${wanted === undefined ? 'all' : 'one status'}`,
        { before, run, after },
        { ratio: 5 },
      )
    }
    await measure('sum', sum, () => find().sum(unindexed))
    await measure('countBy', countBy, () => find().countBy(owner) as Map<Value, number>)
  }
}
