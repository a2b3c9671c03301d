import { isPlainObject } from '@eddydb/core/extend'
import { accumulate, isAbsolute, type Operation, overlap, overwrites } from './operations'

// Only edits of the same fields merge. A backend accepts or rejects a mutation whole, so joining edits of different
// fields would let a forbidden one take an allowed one with it.

/** Comparing operations pair by pair, and copying a list that grows, must stay cheap. */
const MAX_OPERATIONS = 64
const MAX_MEMBERS = 500
/** A value of about this many characters is too long to be a key that another document's edit depends on. */
const LONG = 200

export const isMergeable = (operations: readonly Operation[]): boolean => operations.length <= MAX_OPERATIONS

/**
 * The later operations with the earlier ones taken in, or nothing if any of those would be left over. Without
 * `mayAccumulate`, only what is overwritten is taken in, which does no harm even if it has been sent.
 */
export function absorb(earlier: Operation[], later: Operation[], mayAccumulate: boolean): Operation[] | undefined {
  const merged = [...later]
  for (const operation of earlier) {
    if (later.some((other) => overwrites(other, operation))) continue
    const [partner, ...others] = later.filter((other) => overlap(other, operation))
    const isAlone = others.length === 0 && earlier.every((other) => other === operation || !overlap(other, operation))
    const sum = mayAccumulate && partner && isAlone ? accumulate(operation, partner) : undefined
    if (!sum || (Array.isArray(sum[2]) && sum[2].length > MAX_MEMBERS)) return undefined
    merged[later.indexOf(partner!)] = sum
  }
  return merged
}

function lengthOf(value: unknown): number {
  if (typeof value === 'string') return value.length
  if (ArrayBuffer.isView(value)) return value.byteLength
  const parts: unknown[] = Array.isArray(value) ? value : isPlainObject(value) ? Object.values(value) : []
  let length = 8
  for (let i = 0; i < parts.length && length < LONG; i++) length += lengthOf(parts[i])
  return length
}

/** The earlier operations without the long values that the later ones overwrite. */
export function withoutOutdated(earlier: Operation[], later: Operation[]): Operation[] {
  const isOutdated = (operation: Operation): boolean =>
    isAbsolute(operation) && later.some((other) => overwrites(other, operation)) && lengthOf(operation[2]) >= LONG
  return earlier.filter((operation) => !isOutdated(operation))
}
