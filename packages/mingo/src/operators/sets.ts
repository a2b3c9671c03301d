import { type ExpressionContext, valueKey } from '@eddydb/core/extend'
import { asArray, isTruthy } from '../operands'
import { type Operators, positional } from '../operator'

type Compare = ExpressionContext['compare']

/** The different values of an array, in order. Of equal ones, the first is kept. */
class ValueSet {
  readonly members: unknown[]
  /** Finds an object whatever the order of its fields. A collation's equal texts are found by comparing. */
  readonly #byKey = new Map<string, unknown>()
  readonly #compare: Compare

  constructor(values: readonly unknown[], compare: Compare) {
    this.#compare = compare
    for (const value of values) {
      const key = valueKey(value)
      if (!this.#byKey.has(key)) this.#byKey.set(key, value ?? null)
    }
    const sorted = [...this.#byKey.values()].sort(compare)
    this.members = sorted.filter((value, i) => i === 0 || compare(sorted[i - 1], value) !== 0)
  }

  has(value: unknown): boolean {
    if (this.#byKey.has(valueKey(value))) return true
    let [low, high] = [0, this.members.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      const order = this.#compare(this.members[middle], value)
      if (order === 0) return true
      if (order < 0) low = middle + 1
      else high = middle
    }
    return false
  }

  hasAll(values: readonly unknown[]): boolean {
    return values.every((value) => this.has(value))
  }
}

/** The arguments as arrays, or null if a null comes before any that is no array. */
function arraysOf(values: unknown[]): (readonly unknown[])[] | null {
  const arrays = []
  for (const value of values) {
    if (value == null) return null
    arrays.push(asArray(value))
  }
  return arrays
}

function union(values: unknown[], { compare }: ExpressionContext): unknown[] | null {
  const arrays = arraysOf(values)
  return arrays && new ValueSet(arrays.flat(), compare).members
}

function intersection(values: unknown[], { compare }: ExpressionContext): unknown[] | null {
  const sets = arraysOf(values)?.map((array) => new ValueSet(array, compare))
  if (!sets) return null
  return sets[0]?.members.filter((member) => sets.every((set) => set.has(member))) ?? []
}

function difference([left, right]: unknown[], { compare }: ExpressionContext): unknown[] | null {
  if (left == null || right == null) return null
  const elements = asArray(left)
  const removed = new ValueSet(asArray(right), compare)
  const kept = new Set(new ValueSet(elements, compare).members.filter((member) => !removed.has(member)))
  // Deleting lets each member through once, at its first place.
  return elements.filter((element) => kept.delete(element ?? null))
}

function areEqual([first, ...others]: unknown[], { compare }: ExpressionContext): boolean {
  const set = new ValueSet(asArray(first), compare)
  return others.every(
    (other) => set.hasAll(asArray(other)) && new ValueSet(asArray(other), compare).hasAll(set.members),
  )
}

export function setOperators(): Operators {
  return {
    $setUnion: positional(0, Infinity, union),
    $setIntersection: positional(0, Infinity, intersection),
    $setDifference: positional(2, 2, difference),
    $setEquals: positional(2, Infinity, areEqual),
    $setIsSubset: positional(2, 2, ([part, whole], { compare }) =>
      new ValueSet(asArray(whole), compare).hasAll(asArray(part)),
    ),
    $allElementsTrue: positional(1, 1, ([elements]) => asArray(elements).every(isTruthy)),
    $anyElementTrue: positional(1, 1, ([elements]) => asArray(elements).some(isTruthy)),
  }
}
