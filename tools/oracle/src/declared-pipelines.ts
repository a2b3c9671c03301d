import { isSame } from './agreement'
import { type Aggregate, type Answer, type Doc, isDoc, partsOf, type Question } from './question'
import { askEddy } from './sides/ours'

/** What `$lookup` finds at its `localField`. It enters the objects of an array. */
function localValues(value: unknown, [field, ...rest]: string[]): unknown[] {
  if (field === undefined) return value === undefined ? [] : [value]
  const objects = (Array.isArray(value) ? value : [value]).filter(isDoc)
  return objects.flatMap((object) => localValues(object[field], rest))
}

/** The ids of the rows that come to a `$lookup` with nothing but empty arrays for keys. */
function idsWithoutKeys(question: Aggregate, pipeline: Doc[]): unknown[] {
  const at = pipeline.findIndex((stage) => '$lookup' in stage)
  const localField = (pipeline[at]?.$lookup as Doc | undefined)?.localField
  if (typeof localField !== 'string') return []
  const input = askEddy({ ...question, pipeline: pipeline.slice(0, at) }).read!
  const lacksKeys = (row: Doc): boolean => {
    const values = localValues(row, localField.split('.'))
    return values.length > 0 && values.flat().length === 0
  }
  return 'rows' in input ? input.rows.filter(lacksKeys).map((row) => row._id) : []
}

/** The rows of an answer, or of each of its facets, without those. */
function rowsWithKeys(question: Aggregate, rows: Doc[], pipeline = question.pipeline): Doc[] {
  const facets = pipeline.at(-1)?.$facet
  if (!isDoc(facets)) {
    const ids = idsWithoutKeys(question, pipeline)
    return rows.filter((row) => !ids.includes(row._id))
  }
  const inFacet = (name: string, inner: unknown): Doc[] =>
    rowsWithKeys(question, inner as Doc[], [...pipeline.slice(0, -1), ...(facets[name] as Doc[])])
  return rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, inner]) => [name, inFacet(name, inner)])))
}

/** MongoDB joins an empty array as it does null. All other rows must still be the same. */
export function differsOnlyInEmptyKeys(question: Question, theirs: Answer, ours: Answer): boolean {
  if (question.type !== 'aggregate' || !('rows' in theirs && 'rows' in ours)) return false
  return isSame(rowsWithKeys(question, theirs.rows), rowsWithKeys(question, ours.rows))
}

/** MongoDB may not look at `n` until it has a group, so with no rows it lets an `n` of 0 pass. */
export function isRefusedEarlier(question: Question, theirs: Answer, ours: Answer): boolean {
  if (question.type !== 'aggregate' || !('rows' in theirs && 'refusal' in ours)) return false
  const asksForNone = partsOf(question.pipeline).some((part) => isDoc(part) && 'sortBy' in part && part.n === 0)
  return asksForNone && theirs.rows.length === 0 && ours.refusal.includes('The n of')
}
