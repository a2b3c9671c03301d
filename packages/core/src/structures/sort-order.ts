import { DATE, kindOf } from '../values/compare'

/** Fewer keys than this do not repay the tables of a radix sort. */
const MIN_RADIX = 2048

/** A stable radix sort on the bits of doubles, 16 at a time from the least significant. */
function orderOfNumbers(keys: readonly unknown[]): Int32Array {
  const { length } = keys
  const bits = new DataView(new ArrayBuffer(8 * length))
  let order = new Int32Array(length)
  let next = new Int32Array(length)
  for (let i = 0; i < length; i++) {
    // Adding zero turns -0 into 0. With these bits flipped, doubles sort as unsigned integers do.
    const number = Number(keys[i] ?? -Infinity) + 0
    bits.setFloat64(8 * i, number)
    bits.setInt32(8 * i, bits.getInt32(8 * i) ^ (number < 0 ? -1 : 1 << 31))
    if (number < 0) bits.setInt32(8 * i + 4, ~bits.getInt32(8 * i + 4))
    order[i] = i
  }
  const starts = new Int32Array(0x10001)
  for (let digit = 6; digit >= 0; digit -= 2) {
    starts.fill(0)
    for (let i = 0; i < length; i++) starts[bits.getUint16(8 * i + digit) + 1]!++
    if (starts[bits.getUint16(digit) + 1] === length) continue
    for (let value = 1; value < 0x10000; value++) starts[value]! += starts[value - 1]!
    for (let i = 0; i < length; i++) next[starts[bits.getUint16(8 * order[i]! + digit)]!++] = order[i]!
    ;[order, next] = [next, order]
  }
  return order
}

/**
 * The positions of some keys in rising order of key, ties by position. A sort that compares is most of what an index on
 * a timestamp costs to build, so numbers and dates are sorted by their bits.
 */
export function sortOrder(keys: readonly unknown[], compare: (a: unknown, b: unknown) => number): ArrayLike<number> {
  const isNumber = (key: unknown): boolean => typeof key === 'number' && key > -Infinity
  // Null is how an index holds a missing field, and comes before all else.
  const isAll = (test: (key: unknown) => boolean): boolean => keys.every((key) => key === null || test(key))
  if (keys.length >= MIN_RADIX && (isAll(isNumber) || isAll((key) => kindOf(key) === DATE))) return orderOfNumbers(keys)
  return [...keys.keys()].sort((a, b) => compare(keys[a], keys[b]))
}
