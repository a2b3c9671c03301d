import type { Table } from '../engine/table'
import type { Doc } from '../values/document'
import type { Known } from './incoming'

/**
 * The documents that `hydrate` brought. They are in the table, but storage is told nothing of them: this is also the
 * table as storage sees it. A version is marked by its identity, so a rollback needs no bookkeeping.
 */
export class Provisional implements Known {
  /** Every id that was hydrated. One that is gone from the table was removed, and is not hydrated again. */
  readonly seen = new Set<unknown>()
  /** For each provisional version, the row that it was made from. */
  readonly rows = new WeakMap<Doc, Doc>()
  /** Set while sync records edits. Without that, an edited document must be stored for its edit to last. */
  survivesEdits = false

  constructor(private readonly table: Table) {}

  /** The version itself, or nothing if it is provisional. */
  real(version: Doc | undefined): Doc | undefined {
    return this.seen.size > 0 && this.rows.has(version!) ? undefined : version
  }

  /** Makes the next version of a provisional document provisional too. */
  inherit(before: Doc, after: Doc): void {
    if (!this.real(before)) this.rows.set(after, this.rows.get(before)!)
  }

  get(id: unknown): Doc | undefined {
    return this.real(this.table.get(id))
  }

  list(): Doc[] {
    return this.table.documents.filter((document): document is Doc => !!this.real(document))
  }

  ids(): unknown[] {
    return this.list().map((document) => this.table.idOf(document))
  }
}
