import { Collection, type Commit, type PersistenceAdapter, randomId, SyncError } from '@eddydb/core'
import { applyMutation, type Doc, type Edit, type Id, type Mutation } from './mutation'

/** The version of the stored records. `format.test.ts` opens a sample of each version that was ever released. */
export const FORMAT = 1

// Storage merges the writes of two tabs field by field, but takes an array as one value. Whatever must never be mixed
// is therefore boxed in one.

export interface StateRecord {
  id: 'state'
  kind: 'state'
  format: number
  checkpoint?: [unknown]
  lastStart?: number
  lastEnd?: number
  exactlyOnce?: boolean
  /** The ids of SignalDB's changes that were last taken over. */
  imported?: string[]
}

/** A document as the backend was last known to have it. */
export interface ServerRecord {
  id: string
  kind: 'server'
  key: Id
  document: [Doc]
  /** It was in the collection before any sync, so the backend may never have had it. */
  isGuess?: boolean
}

/** One mutation of the outbox. */
export interface Entry {
  id: string
  kind: 'entry'
  /** Its own, since an app goes on recording edits beside newer records that it cannot read. */
  format: number
  mutation: Mutation<Doc, Id>
  /** Its place among the entries of all tabs. */
  order: number
  time: number
  modifier?: unknown
  /** The mutation with its increments and appends as the results that were sent, for a backend that cannot tell a repeat. */
  pinned?: Edit
}

/** Versions that the collection's own storage may still hold. See `recovery.ts`. */
export interface UnsavedRecord {
  id: string
  kind: 'unsaved'
  versions: [Id, Doc | null][]
}

export interface Failure {
  message: string
  isOffline: boolean
}

/** What tabs tell each other. See `tabs.ts`. */
export type Message =
  | { id: string; kind: 'request'; time: number; wantsSync: boolean; isTaken?: boolean; outcome?: [Failure | null] }
  | { id: 'failure'; kind: 'failure'; failure: [Failure] }
  | { id: 'rejections'; kind: 'rejections'; rejections: { mutation: Mutation<Doc, Id>; reason: string }[] }

export type LedgerRecord = StateRecord | ServerRecord | Entry | UnsavedRecord | Message

const byOrder = (a: Entry, b: Entry): number => a.order - b.order || (a.id < b.id ? -1 : 1)

export const serverKey = (id: Id): string => `${typeof id}:${id}`

export function serverRecord(key: Id, document: Doc): ServerRecord {
  return { id: serverKey(key), kind: 'server', key, document: [document] }
}

export function replay(document: Doc | undefined, entries: readonly Entry[]): Doc | undefined {
  return entries.reduce((now, entry) => applyMutation(now, entry.pinned ?? entry.mutation), document)
}

export function groupEntries(entries: readonly Entry[], by: 'id' | 'number'): Map<Id, Entry[]> {
  const groups = new Map<Id, Entry[]>()
  for (const entry of entries) {
    const group = groups.get(entry.mutation[by])
    if (group) group.push(entry)
    else groups.set(entry.mutation[by], [entry])
  }
  return groups
}

/**
 * All that sync knows about one collection: the backend's documents, the checkpoint and the outbox. They are records
 * of a single collection, so that every adapter stores a `write` whole or not at all.
 *
 * Invariant: the synced collection shows `expected(id)` for every id.
 */
export class Ledger {
  readonly store: Collection<LedgerRecord, string>
  /** New for each ledger that is opened, so that no counter is shared between tabs or restored from a backup. */
  readonly clientId: string = randomId()
  readonly server = new Map<Id, ServerRecord>()
  readonly guesses = new Set<Id>()
  readonly outbox = new Map<string, Entry>()
  /** The records of all other kinds. */
  readonly notes = new Map<string, StateRecord | UnsavedRecord | Message>()
  private readonly outboxById = new Map<Id, Map<string, Entry>>()
  /** Counts the changes of the outbox. */
  revision = 0
  /** The highest that any record has had. */
  private format = FORMAT
  private lastNumber = 0
  private lastOrder = 0

  constructor(
    name: string,
    readonly adapter: PersistenceAdapter<LedgerRecord, string> | undefined,
  ) {
    this.store = new Collection<LedgerRecord, string>({ name, persistence: adapter, autoIndex: false })
    this.store.onCommit((commit) => this.index(commit))
  }

  get state(): StateRecord {
    return (this.notes.get('state') as StateRecord | undefined) ?? { id: 'state', kind: 'state', format: FORMAT }
  }

  /** It can turn false at any time, when a tab with a newer version of the app opens. */
  get isReadable(): boolean {
    return this.format <= FORMAT
  }

  assertReadable(): void {
    const { format } = this
    if (this.isReadable) return
    const message = `The stored sync state has format ${format}, but this code knows only ${FORMAT}. Update the app.`
    throw new SyncError(message, { collection: this.store.name, value: format })
  }

  /** In order: all pending entries, or those of one document. */
  entries(id?: Id): Entry[] {
    const entries = id === undefined ? this.outbox : this.outboxById.get(id)
    return entries ? [...entries.values()].sort(byOrder) : []
  }

  /** The ids of all documents that it knows of. */
  ids(): Set<Id> {
    return new Set([...this.server.keys(), ...this.outboxById.keys()])
  }

  pendingIds(): Id[] {
    return [...this.outboxById.keys()]
  }

  onServer(id: Id): Doc | undefined {
    return this.server.get(id)?.document[0]
  }

  expected(id: Id): Doc | undefined {
    return replay(this.onServer(id), this.entries(id))
  }

  /** Numbers an edit. The entry is not written yet. */
  createEntry(edit: Edit, modifier?: unknown): Entry {
    const [time, number] = [Date.now(), ++this.lastNumber]
    // The clock orders an edit that is made before the stored entries have loaded.
    const order = (this.lastOrder = Math.max(time * 1000, this.lastOrder + 1))
    const mutation = { clientId: this.clientId, number, ...edit }
    return { id: `entry:${this.clientId}:${number}`, kind: 'entry', format: FORMAT, mutation, order, time, modifier }
  }

  /** Replaces or adds records, and drops others. */
  write(records: LedgerRecord[], drop: readonly string[] = []): void {
    if (records.length + drop.length === 0) return
    this.store.receive({ changes: { added: [], modified: records, removed: drop.map((id) => ({ id }) as Entry) } })
  }

  private index({ changes }: Commit<LedgerRecord, string>): void {
    for (const { before, after } of changes) {
      if (before?.kind === 'entry') this.removeEntry(before.id)
      if (after && 'format' in after && after.format > FORMAT) {
        this.format = Math.max(this.format, after.format)
        continue
      }
      if (after?.kind === 'entry') this.addEntry(after)
      else if (after?.kind === 'server') {
        this.server.set(after.key, after)
        this.guesses[after.isGuess ? 'add' : 'delete'](after.key)
      } else if (after) this.notes.set(after.id, after)
      else if (before!.kind === 'server') {
        this.server.delete(before!.key)
        this.guesses.delete(before!.key)
      } else this.notes.delete(before!.id)
    }
  }

  private addEntry(entry: Entry): void {
    const { id } = entry.mutation
    this.revision++
    this.outbox.set(entry.id, entry)
    this.outboxById.set(id, (this.outboxById.get(id) ?? new Map<string, Entry>()).set(entry.id, entry))
    this.lastOrder = Math.max(this.lastOrder, entry.order)
  }

  private removeEntry(key: string): void {
    const entry = this.outbox.get(key)
    if (!entry) return
    this.revision++
    const siblings = this.outboxById.get(entry.mutation.id)!
    this.outbox.delete(entry.id)
    siblings.delete(entry.id)
    if (siblings.size === 0) this.outboxById.delete(entry.mutation.id)
  }
}

/** The id of the document that a record has a say in, as a list of one or none. */
export function documentIdsOf(record: LedgerRecord | undefined): Id[] {
  return record?.kind === 'server' ? [record.key] : record?.kind === 'entry' ? [record.mutation.id] : []
}
