import { collectInto } from '../reactive/scope'
import { type Job, shared } from '../reactive/shared'
import { currentReadings, hasChanged, type Owner, type Reading, type Readings, Subscription } from '../reactive/source'
import type { QueryResults } from '../read/query-results'
import { KeyedRead } from './keyed-read'

/** A read that is also its own subscription, since a long list has tens of thousands of them. */
class Read extends Subscription implements Reading {
  readonly stamp: unknown

  constructor({ source, stamp, owner }: Reading, job: Job) {
    super(source, job, owner)
    this.stamp = stamp
  }
}

const NO_READS: Read[] = []

/**
 * The reads of a function that a list runs for itself. Unlike a `Tracker`, it subscribes with each read, and is told of a
 * change during the write.
 */
export abstract class Computation implements Job, Readings {
  reads: Read[] = NO_READS

  /** Something that it read may have changed. */
  abstract touch(): void

  /** It is never queued. */
  run(): void {}

  push(reading: Reading): void {
    const read = new Read(reading, this)
    // An array that grows by a push takes room for sixteen.
    if (this.reads === NO_READS) this.reads = [read]
    else this.reads.push(read)
  }

  followFew(results: object, owner: Owner | undefined, isCount: boolean): unknown {
    const source = KeyedRead.of(results as QueryResults, isCount)
    const stamp = source?.stamp()
    if (source) this.push({ source, stamp, owner })
    return stamp
  }

  /** The index of the first read whose source has changed, or -1. */
  firstChange(): number {
    return this.reads.findIndex(hasChanged)
  }

  /** The old reads end after the new ones have begun, so a live query that is read again is never idle. */
  track<I, R>(work: (input: I) => R, input: I): R {
    const old = this.reads
    this.reads = NO_READS
    shared.deriving++
    try {
      return collectInto(this, () => work(input))
    } finally {
      shared.deriving--
      for (const read of old) read.stop()
    }
  }

  stop(): void {
    for (const read of this.reads) read.stop()
    this.reads = NO_READS
  }

  collections(): object[] {
    return this.reads.flatMap(({ source }) => source.collections?.() ?? [])
  }
}

/** The computation whose function is running, unless a tracked function of another kind runs inside it. */
export function runningComputation(): Computation | undefined {
  const readings = currentReadings()
  return readings instanceof Computation ? readings : undefined
}
