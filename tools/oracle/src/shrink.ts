import type { Db } from 'mongodb'
import { type Doc, isDoc, type Question } from './question'
import { askMongo } from './sides/theirs'
import { type Difference, judge } from './verdict'

/**
 * A shrunk question must stay one whose answer is defined, so ids and the keys that break ties stay.
 * So do lists of members: with none, MongoDB sees that nothing can match and upserts without the id.
 */
const KEPT = ['_id', '$sort', 'sortBy', '$in', '$all']

/** Each value that lacks one field or element of this one, the larger cuts first. */
function* smaller(value: unknown): Generator<unknown> {
  if (Array.isArray(value)) {
    const has = (element: unknown, stage: string): boolean => isDoc(element) && stage in element
    for (const i of value.keys()) {
      const ordersGroups = has(value[i], '$sort') && has(value[i - 1], '$group')
      if (!ordersGroups) yield value.toSpliced(i, 1)
    }
    for (const [i, element] of value.entries()) for (const less of smaller(element)) yield value.with(i, less)
  } else if (isDoc(value)) {
    const keys = Object.keys(value).filter((key) => !KEPT.includes(key))
    for (const key of keys) yield Object.fromEntries(Object.entries(value).filter(([other]) => other !== key))
    for (const key of keys) for (const less of smaller(value[key])) yield { ...value, [key]: less }
  }
}

function* smallerQuestions(question: Question): Generator<Question> {
  for (const [key, part] of Object.entries(question as unknown as Doc)) {
    for (const less of smaller(part)) yield { ...question, [key]: less }
  }
}

/** Tells one refusal from another, so that shrinking does not wander off to a query that is merely malformed. */
function causeOf({ nature, theirs, ours }: Difference): string {
  const words = [theirs, ours].map((answer) => ('refusal' in answer ? answer.refusal.slice(0, 24) : ''))
  return [nature, ...words].join()
}

/** Cuts a question down for as long as the answers differ in the same way. */
export async function shrink(db: Db, difference: Difference): Promise<Difference> {
  let least = difference
  let candidates = [...smallerQuestions(least.question)]
  // A cut that failed is not tried again: after a success, the search goes on from the same place.
  for (let i = 0; i < candidates.length;) {
    const [theirs] = await askMongo(db, [candidates[i]!])
    const verdict = judge(candidates[i]!, theirs!)
    if (verdict.is === 'different' && causeOf(verdict) === causeOf(difference)) {
      least = verdict
      candidates = [...smallerQuestions(least.question)]
    } else i++
  }
  return least
}
