import type { Versions } from '../persistence/incoming'
import { migrate } from '../persistence/migrations'
import type { LoadWatcher, Persistence } from '../persistence/persistence'
import { isUnchanged } from '../values/compare'
import { mutableCopy } from '../values/copy'
import type { Doc } from '../values/document'
import type { AnyCollection } from './collection'
import { RUNTIME, type Runtime } from './runtime'

const runtimeOf = (collection: AnyCollection): Runtime =>
  (collection as never as Record<symbol, () => Runtime>)[RUNTIME]!()

/**
 * A collection as a sync engine sees it: its documents as they are stored, without transforms, and its place among
 * stores and versions. Nothing here is reactive.
 *
 * @example
 * const access = new ReplicaAccess(todos)
 * access.put(new Map([['a', { id: 'a', done: true }]]))
 */
export class ReplicaAccess {
  readonly #runtime: Runtime

  constructor(collection: AnyCollection) {
    this.#runtime = runtimeOf(collection)
  }

  get hasStorage(): boolean {
    return !!this.#runtime.persistence
  }

  /** False until the stored documents have loaded. */
  get isLoaded(): boolean {
    return !this.#runtime.persistence?.early
  }

  /** The `version` of the collection's documents. */
  get version(): number {
    return this.#runtime.options.version ?? 1
  }

  /** Throws if the collection is disposed. */
  assertOpen(): void {
    this.#runtime.assertOpen()
  }

  /** The document with an id, unless it is provisional. */
  get(id: unknown): Doc | undefined {
    return this.#runtime.writer.provisional.get(id)
  }

  /** All documents but the provisional ones. */
  list(): Doc[] {
    return this.#runtime.writer.provisional.list()
  }

  /** As `receive`, for new versions by id. `undefined` removes a document. */
  put(versions: ReadonlyMap<unknown, Doc | undefined>): void {
    const runtime = this.#runtime
    runtime.call(() => runtime.receive(versions as Versions, 'sync'))
  }

  /** Whether this version of a document came by the collection's `receive`. */
  wasReceived(version: Doc): boolean {
    return this.#runtime.received.has(version)
  }

  /** Whether this version of a document came by `hydrate`, or is an edit of one that did. */
  isProvisional(version: Doc): boolean {
    return !this.#runtime.writer.provisional.real(version)
  }

  provisionalIds(): unknown[] {
    return [...this.#runtime.writer.provisional.seen].filter((id) => this.#rowOf(id))
  }

  /** Shows each of these provisional documents as `edit` makes it from its hydrated row. Other ids are passed over. */
  reviseProvisional(ids: Iterable<unknown>, edit: (id: unknown, row: Doc) => Doc | undefined): void {
    const runtime = this.#runtime
    const versions: Versions = new Map()
    for (const id of ids) {
      const row = this.#rowOf(id)
      if (!row) continue
      const edited = edit(id, row)
      if (!isUnchanged(edited, runtime.store.table.get(id))) versions.set(id, edited)
    }
    if (versions.size > 0) runtime.call(() => runtime.receive(versions, 'sync', false, (id) => this.#rowOf(id)))
  }

  /** Brings a document from one version to a later one. Throws a `StorageError` if a migration fails. */
  migrate(document: Doc, from: number, to: number): Doc {
    const steps = Object.entries(this.#runtime.options.migrations ?? {}).filter(([step]) => Number(step) <= to)
    return migrate([mutableCopy(document)], from, to, Object.fromEntries(steps))[0]!
  }

  /** Whether one save stores the writes of both collections, whole or not at all. */
  savesWith(other: AnyCollection): boolean {
    const { persistence } = this.#runtime
    return !!persistence && persistence.group === runtimeOf(other).persistence?.group
  }

  /**
   * Declares that `log` records this collection's edits. From then on the collection is stored no earlier than the
   * log, its `flush` waits for both, and an edited provisional document stays provisional. Call the result to end that.
   */
  writeAheadTo(log: AnyCollection, watcher: LoadWatcher): () => void {
    const runtime = this.#runtime
    const { persistence, writer } = runtime
    const link = (ahead?: Persistence, watching?: LoadWatcher): void => {
      runtime.log = ahead
      writer.provisional.survivesEdits = !!watching
      if (ahead) ahead.isLog = true
      if (persistence) Object.assign(persistence, { log: ahead, watcher: watching })
    }
    const ahead = runtimeOf(log).persistence
    link(ahead, watcher)
    return () => void (runtime.log === ahead && link())
  }

  #rowOf(id: unknown): Doc | undefined {
    const { store, writer } = this.#runtime
    return writer.provisional.rows.get(store.table.get(id)!)
  }
}
