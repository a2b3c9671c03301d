import { isInTransaction, record } from '../engine/journal'
import { attempt, batch, type FrameworkBatch, type Job, later, notify, now } from './scheduler'
import { currentReadings } from './scope'
import { hasChanged, type Owner, type Reading, Signal, type Source, Subscription } from './source'

/** A framework's handle on one read: `depend` ties it to the running computation, and `notify` reruns that. */
export interface Dependency {
  depend(): void
  notify(): void
}

/** Connects reads to a framework's own reactivity. */
export interface ReactivityAdapter<T extends Dependency = Dependency> {
  create(): T
  /** Has `callback` called when the running computation is rerun or disposed. */
  onDispose?(callback: () => void, dependency: T): void
  /** Whether a computation is running. Without it, every read is taken to be in one. */
  isInScope?(): boolean
  /** The framework's own `batch`, if it runs effects at once. All notices of one commit are given inside it. */
  batch?: FrameworkBatch
}

export function createReactivityAdapter<T extends Dependency = Dependency>(
  definition: ReactivityAdapter<T>,
): ReactivityAdapter<T> {
  return definition
}

/** The adapter, if a computation of its framework is running. */
export function inScope(adapter: ReactivityAdapter | undefined): ReactivityAdapter | undefined {
  return adapter && (adapter.isInScope?.() ?? true) ? adapter : undefined
}

/**
 * The dependencies of adapters without `onDispose`. Nothing tells when their computation is gone, so when there are
 * too many, all are notified: the computations that still exist read again, and the rest is let go.
 */
const unhooked = new Set<AdapterRead>()
const MIN_ROLL_CALL = 4096
let rollCallAt = MIN_ROLL_CALL

function rollCall(): void {
  // The survivors are counted once slow frameworks have had time to rerun them.
  later(() => (rollCallAt = Math.max(MIN_ROLL_CALL, 2 * unhooked.size)), 500)
  batch(() => [...unhooked].forEach((read) => read.notify()))
}

/** One read by a framework's computation. It is notified once; the rerun makes a new one. */
class AdapterRead implements Job {
  queuedAt: number | undefined = undefined
  private readonly dependency: Dependency
  private readonly subscription: Subscription

  constructor(
    private readonly reading: Reading,
    private readonly adapter: ReactivityAdapter,
  ) {
    this.dependency = adapter.create()
    this.dependency.depend()
    const forget = adapter.onDispose ? undefined : () => unhooked.delete(this)
    this.subscription = new Subscription(reading.source, this, reading.owner, forget)
    if (adapter.onDispose) adapter.onDispose(() => this.subscription.stop(), this.dependency)
    else if (unhooked.add(this).size > rollCallAt) {
      rollCallAt = Infinity
      later(rollCall, 0)
    }
  }

  run(): void {
    if (this.subscription.isOpen && hasChanged(this.reading)) this.notify()
  }

  notify(): void {
    attempt(() => this.subscription.stop())
    notify(() => this.dependency.notify(), this.adapter.batch)
  }
}

/** Brings a source up to date, and makes the running tracked function and the adapter's computation depend on it. */
export function depend(source: Source, adapter: ReactivityAdapter | undefined, owner?: Owner): void {
  // If the source throws, this stamp stays, and the reader tries again after the next write.
  const reading: Reading = { source, stamp: now(), owner }
  try {
    reading.stamp = source.stamp()
  } finally {
    currentReadings()?.push(reading)
    if (adapter) void new AdapterRead(reading, adapter)
  }
}

/**
 * Live queries hear of a transaction only when it commits, so a read inside one goes to the store, and its reader is
 * rerun when the transaction ends, whichever way. Returns whether that is the case.
 */
export function dependOnTransaction(adapter: ReactivityAdapter | undefined): boolean {
  if (!isInTransaction()) return false
  const end = new Signal()
  record({ undo: end.bump, publish: end.bump })
  depend(end, adapter)
  return true
}
