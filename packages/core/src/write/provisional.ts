import type { Change, Table, Versions } from '../engine/table'
import { record } from '../reactive/journal'
import { isUnchanged } from '../values/compare'
import type { Doc } from '../values/document'

/**
 * The documents that `hydrate` brought. They are in the table, but storage is told nothing of them: this is also the
 * table as storage sees it. A version is marked by its identity, so a rollback needs no bookkeeping.
 */
export class Provisional {
  /** Set while sync records edits. Without that, an edited document must be stored for its edit to last. */
  survivesEdits = false
  /** Every id that was hydrated. One that is gone from the table was removed, and is not hydrated again. */
  readonly #seen = new Set<unknown>()
  /** For each provisional version, the row that it was made from. */
  readonly #rows = new WeakMap<Doc, Doc>()
  readonly #table: Table

  constructor(table: Table) {
    this.#table = table
  }

  /** Hands `write` the rows that nothing better is known of. A newer row replaces a provisional one that was not edited. */
  hydrate<R>(rows: Versions, write: (wanted: Versions) => R): R {
    const seen = this.#seen
    const isWanted = ([id, row]: [unknown, Doc | undefined]): boolean => {
      const shown = this.#table.get(id)
      return shown ? this.#rows.get(shown) === shown && !isUnchanged(shown, row) : !seen.has(id)
    }
    const wanted = new Map([...rows].filter(isWanted))
    const added = [...wanted.keys()].filter((id) => !seen.has(id))
    const forget = (): void => added.forEach((id) => seen.delete(id))
    for (const id of added) seen.add(id)
    record({ undo: forget })
    try {
      return write(wanted)
    } catch (error) {
      forget()
      throw error
    }
  }

  mark(version: Doc, row: Doc): void {
    this.#rows.set(version, row)
  }

  /** Makes the next version of a provisional document provisional too. */
  inherit(before: Doc, after: Doc): void {
    if (!this.real(before)) this.mark(after, this.#rows.get(before)!)
  }

  /** The row that the document with this id was made from, if it is provisional. */
  rowOf(id: unknown): Doc | undefined {
    return this.#rows.get(this.#table.get(id)!)
  }

  provisionalIds(): unknown[] {
    return [...this.#seen].filter((id) => this.rowOf(id))
  }

  /** The version itself, or nothing if it is provisional. */
  real(version: Doc | undefined): Doc | undefined {
    return this.#seen.size > 0 && this.#rows.has(version!) ? undefined : version
  }

  withoutHydrated(changes: readonly Change[]): readonly Change[] {
    return this.#seen.size === 0 ? changes : changes.filter(({ after }) => !after || this.real(after))
  }

  get(id: unknown): Doc | undefined {
    return this.real(this.#table.get(id))
  }

  list(): Doc[] {
    return this.#table.documents.filter((document): document is Doc => !!this.real(document))
  }

  ids(): unknown[] {
    return this.list().map((document) => this.#table.idOf(document))
  }
}
