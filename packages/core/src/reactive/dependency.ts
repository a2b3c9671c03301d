import { isInTransaction, record } from './journal'
import { attempt, batch, later, notify, now } from './scheduler'
import { type FrameworkBatch, type Job, shared } from './shared'
import { currentReadings, hasChanged, type Owner, type Reading, Signal, type Source, Subscription } from './source'

/** A framework's handle on one read: `depend` ties it to the running computation, and `notify` reruns that. */
export interface Dependency {
  /** Ties the running computation to this dependency. */
  depend(): void
  /** Has that computation run again. */
  notify(): void
}

/** Connects reads to a framework's own reactivity. */
export interface ReactivityAdapter<T extends Dependency = Dependency> {
  /** Called for each reactive read. */
  create(): T
  /** Has `callback` called when the running computation is rerun or disposed. */
  onDispose?(callback: () => void, dependency: T): void
  /** Whether a computation is running. Without it, every read is taken to be in one. */
  isInScope?(): boolean
  /** The framework's own `batch`, if it runs effects at once. All notices of one commit are given inside it. */
  batch?: FrameworkBatch
}

/** Returns the adapter that it is given, typed. */
export function createReactivityAdapter<T extends Dependency = Dependency>(
  definition: ReactivityAdapter<T>,
): ReactivityAdapter<T> {
  return definition
}

/**
 * The adapter, if a computation of its framework is running. A row of `derive` reads for itself, not for the one that
 * reads its list. One that the row has started does count, wherever the adapter can tell the two apart.
 */
export function inScope(adapter: ReactivityAdapter | undefined): ReactivityAdapter | undefined {
  if (shared.deriving > 0 && adapter === shared.reader) return undefined
  return (adapter?.isInScope?.() ?? shared.deriving === 0) ? adapter : undefined
}

const MIN_ROLL_CALL = 4096

/**
 * Keeps a read of an adapter without `onDispose`. Nothing tells when its computation is gone, so when there are too
 * many, all are notified: the computations that still exist read again, and the rest is let go.
 */
function keepUnhooked(read: AdapterRead): void {
  shared.unhooked.add(read)
  if (shared.unhooked.size <= Math.max(MIN_ROLL_CALL, 2 * shared.survivors)) return
  shared.survivors = Infinity
  later(rollCall, 0)
}

function rollCall(): void {
  // The survivors are counted once slow frameworks have had time to rerun them.
  later(() => (shared.survivors = shared.unhooked.size), 500)
  batch(() => [...shared.unhooked].forEach((read) => read.notify()))
}

/** One read by a framework's computation. It is notified once; the rerun makes a new one. */
class AdapterRead implements Job {
  queuedAt: number | undefined = undefined
  readonly #dependency: Dependency
  readonly #subscription: Subscription
  readonly #reading: Reading
  readonly #adapter: ReactivityAdapter

  constructor(reading: Reading, adapter: ReactivityAdapter) {
    this.#reading = reading
    this.#adapter = adapter
    this.#dependency = adapter.create()
    this.#dependency.depend()
    const forget = adapter.onDispose ? undefined : () => shared.unhooked.delete(this)
    this.#subscription = new Subscription(reading.source, this, reading.owner, forget)
    if (adapter.onDispose) adapter.onDispose(() => this.#subscription.stop(), this.#dependency)
    else keepUnhooked(this)
  }

  run(): void {
    if (this.#subscription.isOpen && hasChanged(this.#reading)) this.notify()
  }

  notify(): void {
    attempt(() => this.#subscription.stop())
    notify(() => this.#dependency.notify(), this.#adapter.batch)
  }
}

/** Brings a source up to date, and makes the running tracked function and the adapter's computation depend on it. */
export function depend(source: Source, adapter: ReactivityAdapter | undefined, owner?: Owner): void {
  // If the source throws, this stamp stays, and the reader tries again after the next write.
  const reading: Reading = { source, stamp: now(), owner }
  const outer = shared.reader
  shared.reader = adapter ?? outer
  try {
    reading.stamp = source.stamp()
  } finally {
    shared.reader = outer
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
