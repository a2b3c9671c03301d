import type { AnyCollection } from '../collection/collection'
import { assertArgument } from '../query/operand'
import { type Tracked as TrackedOver, Tracker, watchTracked } from '../reactive/tracker'

/** A function whose reads of collections are tracked: the piece that a framework's binding is built on. */
export type Tracked<T> = TrackedOver<T, AnyCollection>

/** What a query function gives its reader: a returned cursor is fetched. */
export type Fetched<R> = R extends { fetch(): infer Rows; observeChanges: unknown } ? Rows : R

/** For a cursor, an aggregate or a derived list, the function that fetches it. */
function fetcherOf(value: unknown): (() => unknown) | undefined {
  const cursor = value as { fetch?: unknown; observeChanges?: unknown } | undefined
  const isCursor = typeof cursor?.observeChanges === 'function' && typeof cursor.fetch === 'function'
  return isCursor ? () => (cursor as { fetch(): unknown }).fetch() : undefined
}

/**
 * Tracks every read of a collection that a function makes. The function does not run until its value is asked for. If it
 * returns a cursor and only that has changed, `get` fetches the cursor again without running the function.
 */
export function track<R>(query: () => R): Tracked<Fetched<R>> {
  assertArgument(typeof query === 'function', 'Tracking', 'a function, such as () => cursor', query)
  return new Tracker(query, fetcherOf) as Tracked<Fetched<R>>
}

/**
 * Calls back with a function's value at once, and after each commit that changes what the function read, in any
 * collection. Returns a function that stops it.
 *
 * @example
 * const stop = watch(
 *   () => todos.find({ done: false }).count(),
 *   (count) => console.log(`${count} left`),
 * )
 */
export function watch<R>(query: () => R, callback: (value: Fetched<R>) => void = () => {}): () => void {
  return watchTracked(track(query), callback)
}
