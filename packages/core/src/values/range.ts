import { compareOperands, kindOf } from './compare'

/** One end of a range. */
export interface Bound {
  value: unknown
  inclusive: boolean
}

/** The values of one kind between two ends. At least one end is there, and it gives the kind. */
export interface ValueRange {
  lower?: Bound | undefined
  upper?: Bound | undefined
}

/** Returns a function that tells whether a value lies before a range (negative), in it (0) or after it (positive). */
export function locator({ lower, upper }: ValueRange, collator?: Intl.Collator): (value: unknown) => number {
  const kind = kindOf((lower ?? upper)!.value)
  return (value) => {
    const difference = kindOf(value) - kind
    if (difference !== 0) return difference
    if (lower) {
      const order = compareOperands(value, lower.value, collator)
      if (order < 0 || (order === 0 && !lower.inclusive)) return -1
    }
    if (upper) {
      const order = compareOperands(value, upper.value, collator)
      if (order > 0 || (order === 0 && !upper.inclusive)) return 1
    }
    return 0
  }
}
