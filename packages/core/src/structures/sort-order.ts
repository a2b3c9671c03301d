import { DATE, kindOf } from '../values/compare'
import { firstWhere } from '../values/search'

/**
 * The positions of some keys in rising order of key, ties by position. A sort that calls back for each comparison is
 * most of what an index on a timestamp costs to build, so numbers and dates are sorted natively, in a typed array.
 */
export function sortOrder(keys: readonly unknown[], compare: (a: unknown, b: unknown) => number): Iterable<number> {
  const isNumber = (key: unknown): boolean => typeof key === 'number' && key === key
  // Null is how an index holds a missing field, and comes before all else.
  const isAll = (test: (key: unknown) => boolean): boolean => keys.every((key) => key === null || test(key))
  if (keys.includes(-Infinity) || !(isAll(isNumber) || isAll((key) => kindOf(key) === DATE))) {
    return [...keys.keys()].sort((a, b) => compare(keys[a], keys[b]))
  }
  const numbers = new Float64Array(keys.length).map((_, position) => Number(keys[position] ?? -Infinity))
  const sorted = numbers.slice().sort()
  const order = new Int32Array(keys.length)
  const ties = new Int32Array(keys.length)
  numbers.forEach((number, position) => {
    const first = firstWhere(sorted.length, (at) => sorted[at]! >= number)
    order[first + ties[first]!++] = position
  })
  return order
}
