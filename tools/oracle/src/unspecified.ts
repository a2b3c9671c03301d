import { agrees, isSame, UNORDERED } from './agreement'
import { type Aggregate, type Answer, type Doc, isDoc, partsOf, type Question, valuesAt } from './question'
import { askEddy } from './sides/ours'

// Pipelines to which MongoDB itself has two answers.

const storedIn = ({ documents, others }: Aggregate): Doc[] => [...documents, ...others]

/** The stored documents, and the rows that each of the later stages gets. */
function rowsIn(question: Aggregate): Doc[] {
  const inputs = question.pipeline.slice(1).flatMap((_, i) => {
    const answer = askEddy({ ...question, pipeline: question.pipeline.slice(0, i + 1) }).read!
    return 'rows' in answer ? answer.rows : []
  })
  return [...storedIn(question), ...inputs]
}

/** The values that the objects within `value` have under any of these names. */
function optionsIn(value: unknown, ...names: string[]): Doc[] {
  return partsOf(value)
    .filter(isDoc)
    .flatMap((part) => names.map((name) => part[name]))
    .filter(isDoc)
}

/**
 * A sort by `a.b`, over `a: [{ b: 5 }, 'text']`. One of MongoDB's engines takes the text for a null key, and the other
 * ignores it. Which one runs depends on the neighbouring stages.
 */
export function sortsThroughMixedArray(question: Question, theirs: Answer, ours: Answer): boolean {
  if (question.type !== 'aggregate' || !('rows' in theirs && 'rows' in ours)) return false
  const isMixed = (value: unknown): boolean => Array.isArray(value) && value.some(isDoc) && !value.every(isDoc)
  const paths = optionsIn(question.pipeline, '$sort', 'sortBy').flatMap(Object.keys)
  const ways = paths.flatMap((path) => path.split('.').map((_, end, fields) => fields.slice(0, end)))
  const rows = rowsIn(question)
  return ways.some((way) => rows.some((document) => valuesAt(document, way).some(isMixed)))
}

/**
 * One engine reads the `sortBy` of `$top` and `$bottom` as `$sort` does, and the other as an expression. We do the
 * former. Given the values of the expressions, we must have MongoDB's answer.
 */
export function ranksByExpression(question: Question, theirs: Answer): boolean {
  if (question.type !== 'aggregate') return false
  const names = ['$top', '$topN', '$bottom', '$bottomN']
  const at = question.pipeline.findIndex((stage) => optionsIn(stage, ...names).length > 0)
  if (at < 0) return false
  const pipeline = structuredClone(question.pipeline)
  const options = optionsIn(pipeline[at], ...names)[0]!
  const keys = Object.entries(options.sortBy as Doc)
  options.sortBy = Object.fromEntries(keys.map(([, direction], i) => [`key${i}`, direction]))
  pipeline.splice(at, 0, { $set: Object.fromEntries(keys.map(([path], i) => [`key${i}`, `$${path}`])) })
  return Object.values(askEddy({ ...question, pipeline })).every((ours) => agrees(question, theirs, ours))
}

/**
 * With a key that is itself an array, `$graphLookup` finds a field equal to it for the first row that asks, but not
 * for later ones. We find it for all.
 */
export function forgetsArrayKey(question: Question, theirs: Answer, ours: Answer): boolean {
  if (question.type !== 'aggregate' || !('rows' in theirs && 'rows' in ours)) return false
  const [options] = optionsIn(question.pipeline, '$graphLookup')
  if (!options || theirs.rows.length !== ours.rows.length) return false
  const arrayKeys = partsOf(storedIn(question)).filter(Array.isArray).flat().filter(Array.isArray)
  const holdsOne = (document: Doc): boolean =>
    valuesAt(document, options.connectToField as string).some((value) => arrayKeys.some((key) => isSame(key, value)))
  const ids = question[options.from as 'documents' | 'others'].filter(holdsOne).map(({ _id }) => _id)
  return ours.rows.every((row, i) => {
    const theirRow = theirs.rows[i]!
    const isMissed = (found: Doc): boolean => !(theirRow[UNORDERED] as Doc[]).some((other) => isSame(found, other))
    return (
      isSame(row, theirRow) || (row[UNORDERED] as Doc[]).some((found) => isMissed(found) && ids.includes(found._id))
    )
  })
}
