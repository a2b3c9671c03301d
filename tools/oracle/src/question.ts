export type Doc = Record<string, unknown>

export interface Find {
  type: 'find'
  documents: Doc[]
  selector: Doc
  options: { sort?: Doc; skip?: number; limit?: number; fields?: Doc; collation?: Doc }
}

/** An update of at most one document. The selector always names its `_id`, so that many can share one request. */
export interface Update {
  type: 'update'
  documents: Doc[]
  selector: Doc
  modifier: Doc | Doc[]
  options: { arrayFilters?: Doc[]; upsert?: boolean }
}

/** Stages name the collections `documents` and `others`, and each side puts its own in their place. */
export interface Aggregate {
  type: 'aggregate'
  documents: Doc[]
  others: Doc[]
  pipeline: Doc[]
  /** Whether MongoDB defines the order of the rows. */
  isOrdered: boolean
}

export interface Evaluate {
  type: 'evaluate'
  document: Doc
  expression: unknown
}

export type Question = Find | Update | Aggregate | Evaluate

/** A question, with the operators under which a difference is reported. */
export interface Case {
  label: string
  question: Question
}

/** Refusals agree whatever their words. A crash is an error that is not an `EddyError`, and agrees with nothing. */
export type Answer = { rows: Doc[] } | { refusal: string } | { crash: string }

export function isDoc(value: unknown): value is Doc {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

/** A value and all that is nested in it. */
export function partsOf(value: unknown): unknown[] {
  return Array.isArray(value) || isDoc(value) ? [value, ...Object.values(value).flatMap(partsOf)] : [value]
}

/** The values that a dotted path may mean, with the elements of arrays among them. Missing is `undefined`. */
export function valuesAt(value: unknown, path: string | string[]): unknown[] {
  const [part, ...rest] = typeof path === 'string' ? path.split('.') : path
  if (part === undefined) return Array.isArray(value) ? [value, ...value] : [value]
  if (!Array.isArray(value)) return isDoc(value) ? valuesAt(value[part], rest) : [undefined]
  const byPosition = /^\d+$/.test(part) || value.length === 0 ? valuesAt(value[Number(part)], rest) : []
  return [...byPosition, ...value.flatMap((element) => valuesAt(element, [part, ...rest]))]
}
