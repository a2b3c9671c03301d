import type { Change, Table } from '../engine/table'
import { frozenCopy } from '../values/copy'
import { type Changeset, describeChanges } from './adapter'
import type { Doc } from '../values/document'
import type { Known, Versions } from './incoming'
import { applyPatch, createPatch, type Patch } from './patch'

/**
 * The writes that storage has not confirmed.
 *
 * Invariant: a document in the table is its stored version, with the patch that is being saved applied to it, and
 * then the queued edits. News from storage replaces the first of the three, and the other two are replayed on it.
 */
export class Unsaved implements Known {
  /** For each id with queued edits, the version that they started from. */
  private queued: Versions = new Map()
  /** For each id in the running save, the stored version. */
  private stored: Versions = new Map()
  /** The patches of that save, kept as sent: storage will apply exactly these, whatever arrives meanwhile. */
  private sent: Patch[] = []

  constructor(private readonly table: Table) {}

  get size(): number {
    return this.queued.size + this.stored.size
  }

  note(changes: readonly Change[]): void {
    const { queued, table } = this
    // All that leave before all that arrive, since documents may swap ids.
    for (const { before } of changes)
      if (before && !queued.has(table.idOf(before))) queued.set(table.idOf(before), before)
    for (const { after } of changes)
      if (after && !queued.has(table.idOf(after))) queued.set(table.idOf(after), undefined)
  }

  /** Moves the queued edits into a save. */
  send(): [Changeset<Doc>, Patch[]] {
    const changes = [...this.queued].map(([id, before]) => ({ id, before, after: this.table.get(id) }))
    const described = describeChanges(changes)
    this.stored = this.queued
    this.queued = new Map()
    this.sent = described[1]
    return described
  }

  /** Ends the save. If it failed, its edits are queued again, before those that came since. */
  settle(wasSaved: boolean): void {
    if (!wasSaved) this.queued = new Map([...this.stored, ...[...this.queued].filter(([id]) => !this.stored.has(id))])
    this.stored = new Map()
    this.sent = []
  }

  /** The stored version of a document. */
  get(id: unknown): Doc | undefined {
    const holder = this.stored.has(id) ? this.stored : this.queued.has(id) ? this.queued : this.table
    return holder.get(id)
  }

  ids(): Iterable<unknown> {
    return [...this.table.ids(), ...this.stored.keys(), ...this.queued.keys()]
  }

  /** Replays the unsaved writes on new stored versions, in place. Call the result once the table has taken them. */
  rebase(versions: Versions): () => void {
    const updates: [Versions, unknown, Doc | undefined][] = []
    const sent = new Map(this.sent.map((patch) => [patch.id, patch]))
    for (const id of new Set([...this.stored.keys(), ...this.queued.keys()])) {
      if (!versions.has(id)) continue
      const incoming = versions.get(id)
      let document = incoming && frozenCopy(incoming)
      if (this.stored.has(id)) updates.push([this.stored, id, document])
      if (sent.has(id)) document = applyPatch(document, sent.get(id)!)
      if (this.queued.has(id)) {
        const [before, now] = [this.queued.get(id), this.table.get(id)]
        updates.push([this.queued, id, document])
        if (before !== now) document = applyPatch(document, createPatch(id, before, now))
      }
      versions.set(id, document)
    }
    return () => updates.forEach(([holder, id, document]) => holder.set(id, document))
  }
}
