import { kindOf, OTHER } from '../values/compare'

/** Numbers this large are summed apart, scaled down, so that no partial sum overflows. */
const HUGE = 2 ** 900

/** Shewchuk's expansion: adds to a list of non-overlapping parts, smallest first, whose sum is exact. */
function grow(parts: number[], value: number): void {
  let kept = 0
  for (const part of parts) {
    const sum = value + part
    const error = Math.abs(value) < Math.abs(part) ? value - (sum - part) : part - (sum - value)
    if (error !== 0) parts[kept++] = error
    value = sum
  }
  parts[kept++] = value
  if (parts.length > kept) parts.length = kept
}

/** The double nearest to the sum of the parts, whichever way they happen to split it. */
function round(parts: readonly number[]): number {
  let sum = 0
  for (let i = parts.length - 1; i >= 0; i--) {
    const next = sum + parts[i]!
    const error = parts[i]! - (next - sum)
    sum = next
    if (error === 0) continue
    // At a tie between two doubles, the parts that remain decide.
    const breaksTie = i > 0 && error < 0 === parts[i - 1]! < 0 && sum + 2 * error - sum === 2 * error
    return breaksTie ? sum + 2 * error : sum
  }
  return sum
}

/**
 * A sum that numbers can join and leave without drift: its value depends only on the numbers now in it, not on their
 * order or on those that have left.
 */
export class ExactSum {
  /** How many numbers are in it. */
  count = 0
  private readonly parts: number[] = []
  private readonly hugeParts: number[] = []
  // NaN counts as both, since it is what the two give together.
  private positiveInfinities = 0
  private negativeInfinities = 0

  /** Adds a number, or with a `weight` of -1 takes it out again. */
  add(value: number, weight: 1 | -1 = 1): void {
    this.count += weight
    if (Math.abs(value) < HUGE) grow(this.parts, weight * value)
    else if (Number.isFinite(value)) grow(this.hugeParts, (weight * value) / HUGE)
    else {
      if (value !== -Infinity) this.positiveInfinities += weight
      if (value !== Infinity) this.negativeInfinities += weight
    }
  }

  /**
   * Adds or takes out what a path read from a document: a number, or the numbers in an array. An instance whose
   * text is a number, such as a Decimal, counts as that. The rest is ignored.
   */
  addRead(value: unknown, weight: 1 | -1): void {
    if (typeof value === 'number' || typeof value === 'bigint') this.add(Number(value), weight)
    else if (kindOf(value) === OTHER && /^-?[\d.]+(e[+-]?\d+)?$/i.test(String(value)))
      this.add(Number(String(value)), weight)
    else if (Array.isArray(value)) for (const item of value) if (!Array.isArray(item)) this.addRead(item, weight)
  }

  /** A sum of the same numbers, which changes apart from this one. */
  copy(): ExactSum {
    return Object.assign(new ExactSum(), this, { parts: [...this.parts], hugeParts: [...this.hugeParts] })
  }

  /** Their mean, or `undefined` if there are none. */
  get mean(): number | undefined {
    return this.count > 0 ? this.value / this.count : undefined
  }

  /** Their sum, rounded once, whatever order they came and went in. */
  get value(): number {
    const infinite = (this.positiveInfinities ? Infinity : 0) - (this.negativeInfinities ? Infinity : 0)
    return infinite === 0 ? round(this.hugeParts) * HUGE + round(this.parts) : infinite
  }
}
