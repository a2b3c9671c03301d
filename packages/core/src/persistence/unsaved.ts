import type { Versions } from '../engine/table'
import { frozenCopy } from '../values/copy'
import type { Doc } from '../values/document'
import { applyPatch, createPatch, type Patch } from '../values/patch'
import type { CommitChange } from '../write/commit-log'
import { type Changeset, describeChanges } from './adapter'
import type { Known } from './incoming'

/** One call of an adapter's `save`. */
export interface Save {
  /** The documents that it covers, each with the version that its edits started from. */
  readonly bases: Versions
  readonly changes: Changeset<Doc>
  /** Kept as sent: storage will apply exactly these, whatever arrives meanwhile. */
  readonly patches: Patch[]
  outcome?: 'saved' | 'failed'
}

/**
 * The writes that storage has not confirmed.
 *
 * Invariant: a document in the table is its stored version, with the patches of the running saves applied to it, and
 * then the queued edits. News from storage replaces the first of the three, and the other two are replayed on it.
 */
export class Unsaved implements Known {
  /** For each id with queued edits, the version that they started from. */
  #queued: Versions = new Map()
  /** For each id in a running save, the stored version. */
  #stored: Versions = new Map()
  /** Oldest first. There are several only with an adapter that `overlaps`. */
  readonly #saves: Save[] = []
  /** For each id that is in several of them, the newest. */
  readonly #newest = new Map<unknown, Save>()
  readonly #table: Known

  constructor(table: Known) {
    this.#table = table
  }

  get size(): number {
    return this.#queued.size + this.#stored.size
  }

  /** Whether a save has failed, and later ones have yet to end. No other may start until they have. */
  get isInDoubt(): boolean {
    return this.#saves[0]?.outcome === 'failed'
  }

  /** Whether a document was inserted after the last save began. */
  isNew(id: unknown): boolean {
    return this.#queued.has(id) && !this.#queued.get(id) && !this.#stored.has(id)
  }

  note(id: unknown, before: Doc | undefined): void {
    if (!this.#queued.has(id)) this.#queued.set(id, before)
  }

  /** Moves the queued edits into a save. */
  send(): Save {
    const [changes, patches] = describeChanges(this.#queuedChanges())
    const save: Save = { bases: this.#queued, changes, patches }
    this.#queued = new Map()
    for (const [id, base] of save.bases) {
      if (this.#stored.has(id)) this.#newest.set(id, save)
      else this.#stored.set(id, base)
    }
    this.#saves.push(save)
    return save
  }

  /** Ends a save. If it failed, whatever storage lacks is queued again once the later saves have ended too. */
  settle(save: Save, outcome: Save['outcome']): void {
    const saves = this.#saves
    const stored = this.#stored
    const newest = this.#newest
    save.outcome = outcome
    while (saves[0]?.outcome === 'saved') this.#confirm(saves.shift()!)
    if (!this.isInDoubt || saves.some((other) => !other.outcome)) return
    for (const later of saves.splice(0)) if (later.outcome === 'saved') this.#fold(later)
    for (const [id, base] of this.#queued) if (!stored.has(id)) stored.set(id, base)
    this.#queued = stored
    this.#stored = new Map()
    newest.clear()
  }

  /** All that storage may still lack, in order. */
  patches(): Patch[] {
    return [...this.#saves.flatMap(({ patches }) => patches), ...describeChanges(this.#queuedChanges())[1]]
  }

  /** The stored version of a document. */
  get(id: unknown): Doc | undefined {
    const holder = this.#stored.has(id) ? this.#stored : this.#queued.has(id) ? this.#queued : this.#table
    return holder.get(id)
  }

  ids(): Iterable<unknown> {
    return [...this.#table.ids(), ...this.#stored.keys(), ...this.#queued.keys()]
  }

  /**
   * Replays the unsaved writes on new stored versions, in place. `replayed` has the results that are known already.
   * Call the returned function once the table has taken them.
   */
  rebase(versions: Versions, replayed: Versions = new Map()): () => void {
    const stored = this.#stored
    const queued = this.#queued
    const updates: [Versions, unknown, Doc | undefined][] = []
    const ids = [...new Set([...stored.keys(), ...queued.keys(), ...replayed.keys()])].filter((id) => versions.has(id))
    for (const id of ids) {
      const incoming = versions.get(id)
      const document = incoming && frozenCopy(incoming)
      versions.set(id, document)
      if (stored.has(id)) updates.push([stored, id, document])
    }
    for (const patch of this.#saves.flatMap(({ patches }) => patches)) {
      if (versions.has(patch.id)) versions.set(patch.id, applyPatch(versions.get(patch.id), patch))
    }
    for (const id of ids) {
      if (!queued.has(id) && !replayed.has(id)) continue
      const [base, before, now] = [versions.get(id), queued.get(id), this.#table.get(id)]
      updates.push([queued, id, base])
      if (replayed.has(id)) versions.set(id, replayed.get(id))
      else if (before !== now) versions.set(id, applyPatch(base, createPatch(id, before, now)))
    }
    return () => updates.forEach(([holder, id, document]) => holder.set(id, document))
  }

  #queuedChanges(): CommitChange[] {
    return [...this.#queued].map(([id, before]) => ({ id, before, after: this.#table.get(id) }))
  }

  #confirm(save: Save): void {
    const stored = this.#stored
    const newest = this.#newest
    if (this.#saves.length === 0) {
      stored.clear()
      newest.clear()
      return
    }
    for (const id of save.bases.keys()) {
      if ((newest.get(id) ?? save) !== save) continue
      stored.delete(id)
      newest.delete(id)
    }
    this.#fold(save)
  }

  #fold({ patches }: Save): void {
    const stored = this.#stored
    for (const patch of patches) if (stored.has(patch.id)) stored.set(patch.id, applyPatch(stored.get(patch.id), patch))
  }
}
