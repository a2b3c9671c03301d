import { assertArgument } from '../query/operand'
import { runningComputation } from './computation'
import { type Readable, sourceOf } from './derive-sources'
import { DerivedList, Row } from './derived-list'
import { ListCursor } from './list-cursor'

/** What `derive` gives. It reads as a cursor does: `fetch`, `count`, `map`, `forEach`, `observeChanges` and iteration. */
export type Derived<R> = ListCursor<R>

class DerivedCursor<R> extends ListCursor<R> {
  readonly #source: Readable<unknown>
  #list: DerivedList

  constructor(source: Readable<unknown>, convert: (item: unknown) => R) {
    super()
    const maker = runningComputation()
    this.#source = source
    this.#list = new DerivedList(sourceOf(source), convert, maker instanceof Row ? maker : undefined)
  }

  count(): number {
    return this.#source.count()
  }

  /**
   * A row's function that nests `derive` makes a new list on each run. If the run has so far seen just what the last one
   * saw, this list is the one that was read at this point then. That one is taken over, with its rows.
   */
  protected list(): DerivedList {
    const fresh = this.#list
    const { maker } = fresh
    if (fresh.rows || !maker?.sameReads || maker !== runningComputation()) return fresh
    const earlier = maker.sameReads[maker.reads.length]?.source
    if (!(earlier instanceof DerivedList) || earlier.maker !== maker) return fresh
    if (String(earlier.convert) !== String(fresh.convert)) return fresh
    earlier.convert = fresh.convert
    return (this.#list = earlier)
  }
}

/**
 * A live list of what a function makes of each row of a cursor, an aggregate or another derived list. The function is
 * tracked row by row: it runs again only for a row that came, changed, or read something that changed. A row whose result
 * is equal keeps its identity.
 *
 * The function must depend only on its row and on what it reads from collections.
 *
 * @example
 * const rows = derive(todos.find({ done: false }, { sort: { due: 1 }, limit: 50 }), (todo) => ({
 *   ...todo,
 *   namesakes: todos.find({ title: todo.title }).count(),
 * }))
 * watch(() => rows, console.log)
 */
export function derive<T, R>(source: Readable<T>, convert: (row: T) => R): Derived<R> {
  assertArgument(typeof convert === 'function', 'derive', 'a function of one row', convert)
  return new DerivedCursor(source, convert as (item: unknown) => R)
}
