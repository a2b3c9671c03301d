import { isSame } from './agreement'
import { differsOnlyInEmptyKeys, isRefusedEarlier } from './declared-pipelines'
import { type Answer, type Doc, isDoc, partsOf, type Question, valuesAt } from './question'
import { show } from './text'
import { forgetsArrayKey, ranksByExpression, sortsThroughMixedArray } from './unspecified'

/** A difference from MongoDB that the manual declares. */
interface Rule {
  name: string
  explains(question: Question, theirs: Answer, ours: Answer): boolean
}

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0

/** Whether any object in the question, outside its documents, passes the test. */
function asks(question: Question, test: (part: Doc) => boolean): boolean {
  return partsOf({ ...question, documents: [], others: [], document: {} }).some((part) => isDoc(part) && test(part))
}

/** Without the documents that may sort as null, the two orders must still be the same. */
function differsOnlyInNulls(question: Question, theirs: Answer, ours: Answer): boolean {
  if (question.type !== 'find' || !('rows' in theirs && 'rows' in ours)) return false
  const { sort = {}, skip, limit } = question.options
  // A path finds nothing in an array that lies directly in another.
  const endsEarly = (document: Doc, [first, ...rest]: string[]): boolean =>
    rest.length > 0 &&
    valuesAt(document, [first!]).some((value) =>
      Array.isArray(value) ? value.some(Array.isArray) : isDoc(value) && endsEarly(value, rest),
    )
  const isNullAt = (document: Doc, path: string): boolean =>
    valuesAt(document, path).some((value) => value == null || isEmptyList(value)) ||
    endsEarly(document, path.split('.'))
  const hasNull = (document: Doc): boolean =>
    Object.keys(sort).some((path) => path !== '$natural' && isNullAt(document, path))
  const nulls = new Set(question.documents.filter(hasNull).map((document) => document._id))
  if (nulls.size === 0 || theirs.rows.length !== ours.rows.length) return false
  const others = (rows: Doc[]): Doc[] => rows.filter((row) => !nulls.has(row._id))
  return Boolean(skip || limit) || isSame(others(theirs.rows), others(ours.rows))
}

/** MongoDB reads both keys from one element. */
function sortsTwiceByOneArray(question: Question, theirs: Answer, ours: Answer): boolean {
  if (question.type !== 'find' || !('rows' in theirs && 'rows' in ours)) return false
  const [first, second] = Object.keys(question.options.sort ?? {}).map((path) => path.split('.')[0]!)
  const hasArray = (document: Doc): boolean => partsOf(document[first!]).some(Array.isArray)
  return first === second && question.documents.some(hasArray) && theirs.rows.length === ours.rows.length
}

/** MongoDB's manual rules out a `$` that does not stand right after the first array that the selector goes through. */
function hasPositionBeyondArray(question: Question): boolean {
  if (question.type !== 'find' && question.type !== 'update') return false
  const [, before] = /"([\w.]+)\.\$[."]/.exec(show(question)) ?? []
  if (!before) return false
  const isArrayAt = (path: string[]): boolean =>
    question.documents.some((document) => Array.isArray(valuesAt(document, path)[0]))
  const parts = before.split('.')
  if (parts.some((_, depth) => depth > 0 && isArrayAt(parts.slice(0, depth)))) return true
  return !isArrayAt(parts) && Object.keys(question.selector).some((path) => isArrayAt(path.split('.')))
}

/**
 * Other declared differences never arise, since no question asks about them: equal objects with their fields in
 * another order, text beyond U+D7FF in a sort, the order of ties, groups and sets, `undefined`, and `$where`.
 */
export const RULES: readonly Rule[] = [
  { name: 'queries.md: null and missing sort last', explains: differsOnlyInNulls },
  { name: 'aggregation.md: an empty local array matches nothing', explains: differsOnlyInEmptyKeys },
  { name: 'aggregation.md: a malformed stage throws at once', explains: isRefusedEarlier },
  { name: 'aggregation.md: MongoDB has two answers for $top through an array', explains: ranksByExpression },
  {
    name: 'aggregation.md: MongoDB has two answers for a sort through a mixed array',
    explains: sortsThroughMixedArray,
  },
  { name: 'aggregation.md: MongoDB has two answers for an array as a key of a graph', explains: forgetsArrayKey },
  {
    name: 'queries.md: $and, $or and $nor may be empty',
    explains: (question, theirs, ours) =>
      'refusal' in theirs &&
      'rows' in ours &&
      question.type === 'find' &&
      asks(question, (part) => [part.$and, part.$or, part.$nor].some(isEmptyList)),
  },
  {
    name: 'queries.md: $toUpper and $toLower know all letters',
    explains: (question, theirs, ours) =>
      asks(question, (part) => '$toUpper' in part || '$toLower' in part) &&
      show(theirs).toLowerCase().replaceAll('ß', 'ss') === show(ours).toLowerCase(),
  },
  {
    name: 'queries.md: $toString does not encode bytes',
    explains: (question) =>
      asks(question, (part) => '$toString' in part) && partsOf(question).some((part) => part instanceof Uint8Array),
  },
  {
    name: "queries.md: patterns are JavaScript's",
    explains: (question) =>
      asks(question, (part) => '$regexMatch' in part) && /\p{Emoji_Presentation}/u.test(show(question)),
  },
  { name: 'writes.md: $ is for the first array on a path', explains: hasPositionBeyondArray },
  { name: 'queries.md: an array sorts by the element that would come first', explains: sortsTwiceByOneArray },
  {
    name: 'writes.md: $inc and $mul refuse NaN',
    explains: (_, theirs, ours) =>
      'rows' in theirs && 'refusal' in ours && /\$(inc|mul) on .* needs a number, but got NaN/.test(ours.refusal),
  },
  {
    name: 'writes.md: an empty modifier does nothing',
    explains: (question, _, ours) =>
      question.type === 'update' &&
      isSame(question.modifier, {}) &&
      'rows' in ours &&
      isSame(ours.rows, question.documents),
  },
]
