import { compareValues, isPlainObject, isUnchanged } from '@eddydb/core/extend'

/** Orders two values that a query finds equal, and that can therefore differ only in the order of their fields. */
function byFieldOrder(a: unknown, b: unknown): number {
  if (a === b || !(Array.isArray(a) || isPlainObject(a))) return 0
  const others = Object.entries(b as object)
  for (const [i, [field, value]] of Object.entries(a).entries()) {
    const [otherField, other] = others[i] ?? [field, value]
    const order =
      field === otherField ? byFieldOrder(value, other) : compareValues({ [field]: value }, { [otherField]: other })
    if (order !== 0) return order
  }
  return 0
}

/**
 * The order of ranks. `compareValues` lets `{ a: 1, b: 5 }` tie with `{ b: 5, a: 1 }`, though `{ a: 2 }` lies between
 * them, and a search that relied on it could miss a row. Here the two do not tie.
 */
export function compareStrictly(a: unknown, b: unknown): number {
  return compareValues(a, b) || (typeof a === 'object' ? byFieldOrder(a, b) : 0)
}

/** Whether one value can stand in for another, also as part of a rank. */
export function isStrictlyUnchanged(a: unknown, b: unknown): boolean {
  return isUnchanged(a, b) && byFieldOrder(a, b) === 0
}
