import { isId, isPlainObject } from '@eddydb/core/extend'
import type { Doc } from '../access'
import { AFTER, keyOf, NULL_KEY, orderedKey } from './encode'
import type { KeyedIndex } from './entries'

// A plan only narrows down what is read. Core then applies the whole selector, so a plan may leave any condition out.

/** The keys of one index from `from`, and before `to`. */
export interface Span {
  place: number
  from: string
  to: string
}

export interface IndexPlan {
  spans: Span[]
  /** Whether a document that is marked as unordered can match without a key in the spans. */
  needsUnordered: boolean
  /** If the spans, one after the other, are in the order that is wanted: the way to walk each. */
  direction?: 1 | -1 | undefined
  /** Whether the sort has more fields than the index, so that all documents with the last key must be read. */
  sortsTies?: boolean
  /** A document that lacks one of these comes earlier in the walk than in the sort. */
  lateFields?: readonly string[]
  score: number
}

export type Sort = readonly (readonly [field: string, direction: 1 | -1])[]

const MAX_SPANS = 10_000

const isScalar = (value: unknown): boolean =>
  value === null || value instanceof Date || ['string', 'number', 'bigint', 'boolean'].includes(typeof value)

/** The selector and those of its `$and`, each of which a document has to match. */
function partsOf(selector: unknown): Doc[] {
  if (!isPlainObject(selector)) return []
  return [selector, ...(Array.isArray(selector.$and) ? selector.$and.flatMap(partsOf) : [])]
}

const conditionsOn = (parts: Doc[], field: string): unknown[] =>
  parts.flatMap((part) => (Object.hasOwn(part, field) ? [part[field]] : []))

/** The values of which the field must have one. */
function valuesOf(parts: Doc[], field: string): unknown[] | undefined {
  for (const condition of conditionsOn(parts, field)) {
    const lists = isPlainObject(condition) ? [[condition.$eq], condition.$in] : [[condition]]
    const values = lists.find((list) => Array.isArray(list) && Array.from(list).every(isScalar))
    if (values) return values as unknown[]
  }
  return undefined
}

function boundsOf(parts: Doc[], field: string): [from: string, to: string] | undefined {
  const conditions = conditionsOn(parts, field).filter(isPlainObject)
  const bound = (operator: string, suffix: string): string | undefined => {
    const operand = conditions.find((condition) => condition[operator] != null)?.[operator]
    const key = operand === undefined ? undefined : orderedKey(operand)
    return key && key + suffix
  }
  const [from, to] = [bound('$gt', AFTER) ?? bound('$gte', ''), bound('$lt', '') ?? bound('$lte', AFTER)]
  const type = (from ?? to)?.slice(0, 2)
  return type === undefined ? undefined : [from ?? type, to ?? type + AFTER]
}

function planFor({ place, fields }: KeyedIndex, parts: Doc[], sort: Sort, hasLimit: boolean): IndexPlan {
  let prefixes = ['']
  let fixed = 0
  let hasNull = false
  for (; fixed < fields.length; fixed++) {
    const values = valuesOf(parts, fields[fixed]!)
    if (!values || (fixed > 0 && values.length * prefixes.length > MAX_SPANS)) break
    hasNull ||= values.includes(null)
    prefixes = prefixes.flatMap((prefix) => values.map((value) => prefix + keyOf(value)))
  }
  const rest = fields.slice(fixed)
  const bounds = rest.length > 0 ? boundsOf(parts, rest[0]!) : undefined

  const direction = sort[0]?.[1] ?? 1
  const follows = sort.slice(0, rest.length).every(([field, way], i) => field === rest[i] && way === direction)
  const isWalked = hasLimit && prefixes.length === 1 && follows && (sort.length === 0 || rest.length > 0)
  const givesOrder = isWalked && sort.length > 0
  const isReversed = givesOrder && direction === -1
  const ranges =
    isReversed && !bounds
      ? [
          ['', NULL_KEY],
          [NULL_KEY, AFTER],
        ]
      : [bounds ?? ['', AFTER]]
  return {
    spans: prefixes.flatMap((prefix) => ranges.map(([from, to]) => ({ place, from: prefix + from, to: prefix + to }))),
    lateFields: isReversed ? rest.slice(1, sort.length) : [],
    needsUnordered: hasNull || !!bounds || givesOrder,
    direction: isWalked ? direction : undefined,
    sortsTies: sort.length > rest.length,
    score: 4 * fixed + (bounds ? 2 : 0) + (givesOrder ? 3 : 0),
  }
}

/** Gives nothing if no index helps. */
export function planByIndex(
  indexes: readonly KeyedIndex[],
  selector: unknown,
  sort: Sort,
  hasLimit: boolean,
): IndexPlan | undefined {
  const parts = partsOf(selector)
  const plans = indexes.map((index) => planFor(index, parts, sort, hasLimit))
  for (const { $or: branches } of parts) {
    const each = Array.isArray(branches) ? branches.map((branch) => planByIndex(indexes, branch, [], false)) : []
    if (each.length === 0 || !each.every((plan) => plan !== undefined)) continue
    const needsUnordered = each.some((plan) => plan.needsUnordered)
    plans.push({
      spans: each.flatMap(({ spans }) => spans),
      needsUnordered,
      score: Math.min(...each.map(({ score }) => score)),
    })
  }
  const [best] = plans.sort((a, b) => b.score - a.score)
  return best?.score ? best : undefined
}

/** The ids of which a matching document must have one, if the selector names them. */
export function idsIn(selector: unknown, primaryKey: string): (string | number)[] | undefined {
  const values = valuesOf(partsOf(selector), primaryKey)
  return values?.map((value) => (typeof value === 'bigint' ? Number(value) : value)).filter(isId)
}
