import type { Reading } from './source'

/** The reads of one run of a tracked function. */
export interface Readings extends Array<Reading> {
  /** Counts the reads of `work` as part of that run, after it has ended. */
  extend?: (work: () => unknown) => void
}

/** Those of the tracked function that is running, if one is. */
let readings: Readings | undefined

/** Rises with every read of a collection, tracked or not. */
let readCount = 0

export function currentReadings(): Readings | undefined {
  return readings
}

/** Runs `work` and collects its reads in a list. With no list, they are hidden from any tracked function around it. */
export function collectInto<R>(list: Readings | undefined, work: () => R): R {
  const outer = readings
  readings = list
  try {
    return work()
  } finally {
    readings = outer
  }
}

export function countRead(): void {
  readCount++
}

export function readsSoFar(): number {
  return readCount
}
