import { ExactSum } from '@eddydb/core/extend'
import type { Accumulator } from './accumulator'

/** `$sum` and `$avg`. Unlike a cursor's, they ignore arrays, as MongoDB's do in a group. */
export class Sum implements Accumulator {
  private readonly sum = new ExactSum()

  constructor(private readonly isMean: boolean) {}

  add(value: unknown): void {
    if (typeof value === 'number' || typeof value === 'bigint') this.sum.add(Number(value), 1)
  }

  remove(value: unknown): void {
    if (typeof value === 'number' || typeof value === 'bigint') this.sum.add(Number(value), -1)
  }

  result(): number | null {
    return this.isMean ? (this.sum.mean ?? null) : this.sum.value
  }
}

export class Count implements Accumulator {
  private count = 0

  add(): void {
    this.count++
  }

  remove(): void {
    this.count--
  }

  result(): number {
    return this.count
  }
}
