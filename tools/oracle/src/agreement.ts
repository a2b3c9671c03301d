import { type Answer, type Doc, isDoc, type Question } from './question'
import { show } from './text'

/** Questions give this name to an array whose order MongoDB leaves open, such as that of `$addToSet`. */
export const UNORDERED = 'unordered'

/** Two libraries of mathematics differ in the last bits of a logarithm or a sine. */
const TOLERANCE = 1e-14

const isNumeric = (value: unknown): value is number | bigint => typeof value === 'number' || typeof value === 'bigint'

/** A text by which to line up two lists whose order is open. */
function sortText(value: unknown): string {
  if (isNumeric(value)) return Number(value).toPrecision(10)
  if (Array.isArray(value)) return `[${value.map(sortText).join()}]`
  if (!isDoc(value)) return show(value)
  const fields = Object.entries(value).map(([key, field]) => `${key}:${sortText(arranged(key, field))}`)
  return `{${fields.sort().join()}}`
}

function linedUp<T>(list: T[]): T[] {
  const texts = new Map(list.map((value) => [value, sortText(value)]))
  return list.toSorted((a, b) => Number(texts.get(a)! > texts.get(b)!) - Number(texts.get(a)! < texts.get(b)!))
}

const arranged = (key: string, value: unknown): unknown =>
  key === UNORDERED && Array.isArray(value) ? linedUp(value) : value

function isSameNumber(a: number | bigint, b: number | bigint): boolean {
  if (typeof a === 'bigint' && typeof b === 'bigint') return a === b
  const [x, y] = [Number(a), Number(b)]
  return Object.is(x, y) || x === y || Math.abs(x - y) < TOLERANCE * Math.min(Math.abs(x), Math.abs(y))
}

/** Equality as the manual has it: `2n` is `2`, and the order of fields does not count. */
export function isSame(a: unknown, b: unknown): boolean {
  if (isNumeric(a) && isNumeric(b)) return isSameNumber(a, b)
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((one, i) => isSame(one, b[i]))
  if (!isDoc(a) || !isDoc(b)) return show(a) === show(b)
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && isSame(arranged(key, a[key]), arranged(key, b[key])))
  )
}

export function agrees(question: Question, theirs: Answer, ours: Answer): boolean {
  if (!('rows' in theirs && 'rows' in ours)) return 'refusal' in theirs && 'refusal' in ours
  const inOrder = (rows: Doc[]): Doc[] => (question.type === 'aggregate' && !question.isOrdered ? linedUp(rows) : rows)
  return isSame(inOrder(theirs.rows), inOrder(ours.rows))
}
