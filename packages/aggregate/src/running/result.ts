import type { PatchedList } from '@eddydb/core/extend'
import { type Change, type Order, OutOfStep, type Row } from '../stage'
import { freeze } from '../values/document'

// A result is the rows that leave the last stage, frozen and in the order of their ranks.

export type Result = PatchedList<Row>

/** The rows that join in some changes. */
export function joiningRows(changes: readonly Change[], order: Order): Row[] {
  const rows: Row[] = []
  let isSorted = true
  for (const { after } of changes) {
    if (!after) continue
    freeze(after.document)
    if (isSorted && rows.length > 0) isSorted = order(rows[rows.length - 1]!.rank, after.rank) < 0
    rows.push(after)
  }
  return isSorted ? rows : rows.sort((a, b) => order(a.rank, b.rank))
}

/** The position of the first row whose rank is not below this one. */
export function search(rows: readonly { rank: unknown }[], rank: unknown, order: Order): number {
  let low = 0
  for (let high = rows.length; low < high;) {
    const middle = (low + high) >>> 1
    if (order(rows[middle]!.rank, rank) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** Each change costs a search, and a shift of the array if a row comes, goes or moves. */
export function patchResult(result: Result, changes: readonly Change[], order: Order): void {
  if (changes.length === 0) return
  const { entries } = result
  if (entries.length === 0 && changes.every(({ before }) => !before)) return result.replace(joiningRows(changes, order))

  const from: number[] = []
  for (const { before } of changes) {
    if (!before) continue
    const position = search(entries, before.rank, order)
    if (!Object.is(entries[position]?.id, before.id) && entries[position]?.id !== before.id) throw new OutOfStep()
    from.push(position)
  }
  if (from.length > 1) from.sort((a, b) => a - b)

  const arrivals = joiningRows(changes, order)
  let passed = 0
  const to = arrivals.map(({ rank }, arrived) => {
    const position = search(entries, rank, order)
    while (passed < from.length && from[passed]! < position) passed++
    const isTaken = from[passed] !== position && position < entries.length && order(entries[position]!.rank, rank) === 0
    if (isTaken) throw new OutOfStep()
    return position - passed + arrived
  })
  result.patch(from, arrivals, to)
}
