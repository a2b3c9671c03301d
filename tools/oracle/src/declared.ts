import { isSame } from './agreement'
import { differsOnlyInEmptyKeys, isRefusedEarlier } from './declared-pipelines'
import { type Answer, type Doc, isDoc, partsOf, type Question, valuesAt } from './question'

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
  const hasNull = (document: Doc): boolean =>
    Object.keys(sort).some(
      (path) => path !== '$natural' && valuesAt(document, path).some((value) => value == null || isEmptyList(value)),
    )
  const nulls = new Set(question.documents.filter(hasNull).map((document) => document._id))
  if (nulls.size === 0 || theirs.rows.length !== ours.rows.length) return false
  const others = (rows: Doc[]): Doc[] => rows.filter((row) => !nulls.has(row._id))
  return Boolean(skip || limit) || isSame(others(theirs.rows), others(ours.rows))
}

/**
 * Other declared differences never arise, since no question asks about them: equal objects with their fields in
 * another order, text beyond U+D7FF in a sort, the order of ties, groups and sets, `undefined`, and `$where`.
 */
export const RULES: readonly Rule[] = [
  { name: 'queries.md: null and missing sort last', explains: differsOnlyInNulls },
  { name: 'aggregation.md: an empty local array matches nothing', explains: differsOnlyInEmptyKeys },
  { name: 'aggregation.md: a malformed stage throws at once', explains: isRefusedEarlier },
  {
    name: 'queries.md: $and, $or and $nor may be empty',
    explains: (question, theirs, ours) =>
      'refusal' in theirs &&
      'rows' in ours &&
      question.type === 'find' &&
      asks(question, (part) => [part.$and, part.$or, part.$nor].some(isEmptyList)),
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
