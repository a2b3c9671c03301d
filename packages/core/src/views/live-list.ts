import type { ReactivityAdapter } from '../reactive/dependency'
import { type AnyCursor, inputOf } from '../read/live-view'
import type { QueryResults } from '../read/query-results'
import { ListState } from './list-state'
import type { ListEntry, PatchedList } from './patched-list'

/** How a list of your own is computed and kept. */
export interface LiveListDefinition {
  /** A cursor of each collection that it reads. They count as observed while the list is. */
  inputs: readonly AnyCursor[]
  /** The rows as they are now, for a read that keeps no state. */
  compute(): ListEntry[]
  /**
   * Brings `rows` up to date. It is called at the first reactive read, and at the next read after a `touch`, a throw or
   * `close`. It is never called inside a transaction.
   */
  update(rows: PatchedList): void
  /** Called soon after the last reader has gone. Close all feeds, and free the state. */
  close(): void
}

/** What `createLiveList` gives. A `ListCursor` reads it. */
export interface LiveList {
  /** Says that an input has changed. Call it from a follower's own `touch`. */
  touch(): void
}

class DefinedList extends ListState {
  readonly adapter: ReactivityAdapter | undefined
  readonly #inputs: QueryResults[]
  readonly #definition: LiveListDefinition

  constructor(definition: LiveListDefinition) {
    super()
    this.#definition = definition
    this.#inputs = definition.inputs.map(inputOf)
    this.adapter = this.#inputs.find((input) => input.adapter)?.adapter
  }

  compute(): ListEntry[] {
    return this.#definition.compute()
  }

  override collections(): readonly object[] {
    return this.#inputs.map(({ registry }) => registry.collection)
  }

  override watched(isWatched: boolean): void {
    super.watched(isWatched)
    // A collection that fetches what is observed must hear of these queries too.
    for (const input of this.#inputs) input.observed?.(isWatched)
  }

  protected update(rows: PatchedList): void {
    // As with a cursor, readers of a disposed collection are left with what they last saw.
    if (!this.#inputs.some(({ registry }) => registry.isClosed)) this.#definition.update(rows)
  }

  protected close(): void {
    this.#definition.close()
  }
}

/** Makes a list that is patched from feeds, and is as reactive as a cursor. */
export function createLiveList(definition: LiveListDefinition): LiveList {
  return new DefinedList(definition)
}
