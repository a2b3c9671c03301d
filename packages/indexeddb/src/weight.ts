import { isPlainObject } from '@eddydb/core/extend'

/** A page is closed at this weight. Chromium compresses only large values, and reads small pages far more slowly. */
export const PAGE_WEIGHT = 400_000

/** Reading a record costs about as much as reading this many bytes more. */
export const RECORD_WEIGHT = 600
const LEAST_FOLDED_WEIGHT = 250_000

/** Roughly the bytes that a value takes in storage. */
export function weigh(value: unknown): number {
  if (typeof value === 'string') return 2 + value.length
  if (typeof value !== 'object' || value === null) return 6
  let weight = 4
  if (isPlainObject(value)) for (const field in value) weight += 2 + field.length + weigh(value[field])
  else if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    for (const item of value) weight += weigh(item)
  else if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) weight += value.byteLength
  else weight += value instanceof Blob ? value.size : 8
  return weight
}

/**
 * Folding reads every page, so it waits for writes of a quarter of their weight. That keeps its cost for each write
 * constant, and bounds what the log adds to a load.
 */
export function isWorthFolding(weight: number, pagesWeight = 0): boolean {
  return weight > Math.max(LEAST_FOLDED_WEIGHT, pagesWeight / 4)
}
