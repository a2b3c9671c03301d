import { BitmapIndex } from '../indexes/bitmap-index'
import type { Condition } from '../query/condition'
import { CODE_CELL, NUMBER_CELL } from '../structures/column'
import { ExactSum } from '../structures/exact-sum'
import { eachSlot, sizeOf } from '../structures/postings'
import { Tally } from '../structures/tally'
import type { Path } from '../values/path'
import type { Planner } from './planner'
import { vectorOn } from './selection'

// Aggregates over all the matches of a query. With a column they touch no document, and over a whole collection
// they read totals that the indexes keep anyway.

export function sumOf(planner: Planner, conditions: readonly Condition[], path: Path): ExactSum {
  const index = vectorOn(planner.indexes, path.text)
  if (index && conditions.length === 0) return index.total.copy()
  const { documents } = planner.table
  const column = index?.column
  const sum = new ExactSum()
  planner.plan(conditions).each((slot) => {
    if (column?.kinds[slot] === NUMBER_CELL) sum.add(column.cells[slot]!)
    else sum.addRead(path.read(documents[slot]!), 1)
    return false
  }, Infinity)
  return sum
}

export function tallyOf(planner: Planner, conditions: readonly Condition[], path: Path, countsMissing: boolean): Tally {
  const { table, indexes } = planner
  const tally = new Tally(countsMissing)
  const column = vectorOn(indexes, path.text)?.column
  const addCodes = (counts: ArrayLike<number>): void =>
    column?.dictionary.forEach((value, code) => counts[code] && tally.add(value, counts[code]))

  if (conditions.length === 0) {
    if (column?.census[CODE_CELL] === table.size) {
      addCodes(column.uses)
      return tally
    }
    const index = indexes.find(({ paths }) => paths.length === 1 && paths[0]!.text === path.text)
    if (index instanceof BitmapIndex) {
      // The index keeps missing values under null. Only the documents can tell the two apart.
      const holdsNull = (slot: number): boolean => [path.read(table.documents[slot]!)].flat().includes(null)
      index.eachValue((postings, value) => {
        let count = sizeOf(postings)
        if (value === null && !countsMissing) eachSlot(postings, (slot) => !holdsNull(slot) && --count < 0)
        if (count > 0) tally.add(value, count)
        return false
      })
      return tally
    }
  }

  const plan = planner.plan(conditions)
  // Counting by code takes a counter for each, which only pays if there are more matches than codes.
  const counts = column && column.dictionary.length <= plan.size ? new Int32Array(column.dictionary.length) : undefined
  plan.each((slot) => {
    const kind = column?.kinds[slot]
    if (counts && kind === CODE_CELL) counts[column!.cells[slot]!]!++
    else tally.addRead(kind === NUMBER_CELL ? column!.cells[slot] : path.read(table.documents[slot]!), 1)
    return false
  }, Infinity)
  if (counts) addCodes(counts)
  return tally
}
