import type { Setting } from '../accumulators/accumulator'
import type { Computed } from '../scope'
import type { Row } from '../stage'

/** A row in its partition. */
export interface Entry {
  row: Row
  /** Its value of `partitionBy`. */
  key: unknown
  /** Its values of `sortBy`, and then its rank in the input. */
  readonly rank: unknown[]
  /** For each window function, what it reads from this row and what it gives for it. */
  readonly inputs: unknown[]
  readonly outputs: unknown[]
  /** What the next stage last got. */
  shown: Row | undefined
}

/** The positions from `start` up to, but without, `end`. */
export interface Span {
  start: number
  end: number
}

/** One window function at work on the entries of one partition. */
export interface Calculator {
  /** The outputs of all earlier positions are up to date. */
  outputAt(position: number): unknown
  /** An entry has been put at this position, or with a `weight` of -1 taken from it. */
  spliced?(position: number, entry: Entry, weight: 1 | -1): void
}

/** A compiled field of `output`. */
export interface WindowFunction {
  read: Computed
  /**
   * The entries on which the output at a position may depend, with that position among them. Neither end falls as
   * the position rises, so the outputs that one change can affect lie side by side.
   */
  reach(entries: readonly Entry[], position: number): Span
  /** `column` is its place in each entry's `inputs` and `outputs`, and `key` is the partition's. */
  start(entries: readonly Entry[], column: number, setting: Setting, key: unknown): Calculator
}
