import { BitmapIndex } from '../indexes/bitmap-index'
import type { Condition } from '../query/condition'
import { CODE_CELL, NUMBER_CELL, ODD_CELL } from '../structures/column'
import { ExactSum } from '../structures/exact-sum'
import { eachSlot, sizeOf } from '../structures/postings'
import { Tally } from '../structures/tally'
import type { Visit } from '../structures/words'
import type { Path } from '../values/path'
import type { Planner } from './planner'
import { vectorOn } from './selection'

// Aggregates over all the matches of a query. With a column they touch no document, and over a whole collection
// they read totals that the indexes keep anyway.

/** With a match in every so many words, a pass over all the words is quicker than a visit to each match. */
const DENSE = 8

export function sumOf(planner: Planner, conditions: readonly Condition[], path: Path): ExactSum {
  const index = vectorOn(planner.indexes, path.text)
  if (index && conditions.length === 0) return index.total.copy()
  const { documents } = planner.table
  const column = index?.column
  const sum = new ExactSum()
  const add: Visit = (slot) => {
    if (column?.kinds[slot] === NUMBER_CELL) sum.add(column.cells[slot]!)
    else sum.addRead(path.read(documents[slot]!), 1)
    return false
  }
  const plan = planner.plan(conditions)
  if (column && plan.size >= planner.table.wordCount / DENSE) {
    const [integers, count] = plan.using((words) => column.sumIntegers(words, add))
    sum.add(integers)
    sum.count += count - 1
  } else plan.each(add, Infinity)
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
  const add: Visit = (slot) => {
    const isPlain = column && column.kinds[slot] !== ODD_CELL
    tally.addRead(isPlain ? column.get(slot) : path.read(table.documents[slot]!), 1)
    return false
  }
  // Counting by code takes a counter for each, which only pays if there are more matches than codes.
  if (column && plan.size >= Math.max(column.dictionary.length, table.wordCount / DENSE)) {
    addCodes(plan.using((words) => column.countCodes(words, add)))
  } else plan.each(add, Infinity)
  return tally
}
