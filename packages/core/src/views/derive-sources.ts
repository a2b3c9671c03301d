import type { ListChange } from '../live/list-changes'
import type { ReactivityAdapter } from '../reactive/dependency'
import type { Source } from '../reactive/source'
import type { QueryResults } from '../read/query-results'
import { type CursorParts, partsOfCursor } from '../read/results'
import { isUnchanged, keyOf } from '../values/compare'
import { type Doc, isObject } from '../values/document'
import { QueryError, show } from '../values/errors'
import { Computation } from './computation'
import { LIST } from './list-cursor'
import { ListState } from './list-state'
import type { ListEntry, PatchedList } from './patched-list'

/** What `derive` takes: anything that reads as a cursor does. */
export interface Readable<T> {
  /** The rows. */
  fetch(): T[]
  /** Their number. */
  count(): number
}

/** A live result, as a derived list follows it. Its rows may be documents or entries. */
export interface Followed {
  source: Source
  /** Call these two only after `source.stamp()`. */
  rows(): readonly Doc[]
  mailboxes(): Set<ListChange[]>
  idOf(row: Doc): unknown
  /** Whether the app's function would get the same for two versions of a row. */
  isSame(a: Doc, b: Doc): boolean
  /** What the app's function gets for a row. With `isFresh`, a model is one that nobody else has. */
  present(row: Doc, isFresh?: boolean): unknown
}

/** The source of a derived list. */
export interface DeriveSource {
  adapter: ReactivityAdapter | undefined
  isBlind?: boolean
  /** The rows as the app's function gets them, for a read that keeps no state. */
  compute(): ListEntry[]
  follow(): Followed
  /** Called as the list gets its first reader, and loses its last. */
  observed?(isOpening: boolean): void
}

/** Rows that lack an id, or repeat one, are known by their place. */
function entriesOf(items: readonly unknown[], primaryKey: string): ListEntry[] {
  const seen = new Set<string>()
  return items.map((document, position) => {
    const id = keyOf(isObject(document) ? document[primaryKey] : undefined)
    const isOwn = id !== 'null' && !seen.has(id)
    seen.add(id)
    return { id: isOwn ? id : position, document }
  })
}

class Fetch extends Computation {
  constructor(readonly touch: () => void) {
    super()
  }
}

/** A cursor that reports no changes, as one with `transformAll`. It is fetched again, and its rows are compared. */
class ComparedList extends ListState {
  readonly #fetch = new Fetch(() => this.touch())
  readonly #cursor: Readable<unknown>
  readonly #primaryKey: string

  constructor(
    cursor: Readable<unknown>,
    primaryKey: string,
    readonly adapter: ReactivityAdapter | undefined,
  ) {
    super()
    this.#cursor = cursor
    this.#primaryKey = primaryKey
  }

  compute(): ListEntry[] {
    return entriesOf(this.#cursor.fetch(), this.#primaryKey)
  }

  override collections(): readonly object[] {
    return this.#fetch.collections()
  }

  protected update(rows: PatchedList): void {
    rows.replace(this.#fetch.track(() => this.compute(), undefined))
  }

  protected close(): void {
    this.#fetch.stop()
  }
}

function fromList(stateOf: () => ListState): DeriveSource {
  return {
    adapter: stateOf().adapter,
    isBlind: stateOf().isBlind,
    compute() {
      const state = stateOf()
      return state.read(undefined)?.entries ?? state.compute()
    },
    follow() {
      const state = stateOf()
      return {
        source: state,
        rows: () => state.rows!.entries as unknown as Doc[],
        mailboxes: () => (state.rows!.mailboxes ??= new Set()),
        idOf: (entry) => entry.id,
        isSame: (a, b) => Object.is(a.document, b.document),
        present: (entry) => entry.document,
      }
    },
  }
}

function fromCursor(cursor: Readable<unknown>, { results, projection, reactive }: CursorParts): DeriveSource {
  const { presenter } = results
  const adapter = (reactive ?? results.adapter) || undefined
  if (!results.query || presenter.hasTransformAll || reactive === false) {
    const list = new ComparedList(cursor, presenter.primaryKey, adapter)
    list.isBlind = !results.query || reactive === false
    return fromList(() => list)
  }
  const query = results as QueryResults
  return {
    adapter,
    compute() {
      const { table } = query.registry.store
      return query.documents(undefined).map((stored) => ({
        id: table.idOf(stored),
        document: presenter.present(projection ? projection.project(stored) : stored),
      }))
    },
    follow() {
      const live = query.rows(projection)
      return {
        source: live,
        rows: () => live.visibleRows(),
        mailboxes: () => live.mailboxes,
        idOf: live.idOf,
        isSame: isUnchanged,
        present: (document, isFresh) => presenter.present(isFresh ? Object.freeze({ ...document }) : document),
      }
    },
    observed: (isOpening) => query.observed?.(isOpening),
  }
}

export function sourceOf(readable: Readable<unknown>): DeriveSource {
  const parts = partsOfCursor(readable)
  if (parts) return fromCursor(readable, parts)
  if (isObject(readable) && LIST in readable) return fromList(() => readable[LIST] as ListState)
  const message = `derive needs a cursor, an aggregate or another derived list, but got ${show(readable)}.`
  throw new QueryError(message, { value: readable })
}
