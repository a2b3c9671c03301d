import type { Accumulator } from './accumulator'

/** A fraction is made whole by this many binary digits at a time. */
const STEP = 16

/** How many leading bits of the exact result are turned into a number, which is more than one can hold. */
const PRECISION = 64

/**
 * `$stdDevPop` and `$stdDevSamp`. The sum and the sum of squares are exact, as BigInts. In floating point their
 * difference would lose all its digits where the spread is small beside the mean, and removals would leave a residue.
 */
export class Deviation implements Accumulator {
  private count = 0
  private nonFinite = 0
  /** Each number is multiplied by two to this power, which makes all of them whole. */
  private scale = 0
  private sum = 0n
  private squares = 0n

  constructor(private readonly of: 'population' | 'sample') {}

  add(value: unknown): void {
    if (typeof value === 'number' || typeof value === 'bigint') this.tally(Number(value), 1)
  }

  remove(value: unknown): void {
    if (typeof value === 'number' || typeof value === 'bigint') this.tally(Number(value), -1)
  }

  result(): number | null {
    const { count } = this
    const degrees = this.of === 'sample' ? count - 1 : count
    if (degrees <= 0) return null
    if (this.nonFinite > 0) return NaN
    const spread = BigInt(count) * this.squares - this.sum * this.sum
    if (spread === 0n) return 0
    // The same leading bits are taken at any scale, so the rounding does not depend on numbers that have left.
    const halfShift = Math.ceil((spread.toString(2).length - PRECISION) / 2)
    const leading = Number(spread >> BigInt(2 * halfShift)) / 2 ** PRECISION
    const exponent = halfShift + PRECISION / 2 - this.scale
    // In two factors, since two to the whole exponent may overflow where the result does not.
    const half = Math.trunc(exponent / 2)
    return Math.sqrt(leading / (count * degrees)) * 2 ** half * 2 ** (exponent - half)
  }

  private tally(value: number, weight: 1 | -1): void {
    this.count += weight
    if (!Number.isFinite(value)) {
      this.nonFinite += weight
      return
    }
    const whole = this.scaled(value)
    const signed = weight === 1 ? whole : -whole
    this.sum += signed
    this.squares += signed * whole
  }

  /** Raises the scale first, if the number needs that. */
  private scaled(value: number): bigint {
    let whole = value
    let scale = 0
    for (; !Number.isInteger(whole); scale += STEP) whole *= 2 ** STEP
    if (scale > this.scale) {
      this.sum <<= BigInt(scale - this.scale)
      this.squares <<= BigInt(2 * (scale - this.scale))
      this.scale = scale
    }
    return BigInt(whole) << BigInt(this.scale - scale)
  }
}
