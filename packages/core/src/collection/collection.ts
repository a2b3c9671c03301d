/* eslint-disable @typescript-eslint/no-explicit-any -- the same generic parameters and defaults as SignalDB's */
import type { IndexDescription } from '../engine/index-set'
import { outsideTransaction } from '../engine/journal'
import { Table } from '../engine/table'
import { defineIndex, type IndexFields, type IndexOptions } from '../indexes/definition'
import type { Commit } from '../live/commit-log'
import { attempt, batch, transaction } from '../live/scheduler'
import type { LoadResponse } from '../persistence/adapter'
import { resolveIncoming } from '../persistence/incoming'
import type { CollectionStatus } from '../persistence/persistence'
import { hasOperators, type Update } from '../query/modifier'
import { demand } from '../query/operand'
import type { CollectionEvents } from '../types/events'
import type { Fields, Modifier } from '../types/modifier'
import type { CollectionOptions, FindOptions, NewItem, UpdateOptions } from '../types/options'
import type { AnyItem, BaseItem } from '../types/paths'
import type { Filter } from '../types/selector'
import type { Doc } from '../values/document'
import { show, StorageError, ValidationError } from '../values/errors'
import { isId, randomId } from '../values/id'
import { Cursor } from './cursor'
import { Directory } from './directory'
import { EventEmitter } from './event-emitter'
import { QueryReader } from './query-reader'
import { RUNTIME, Runtime } from './runtime'
import { identify, merging, modifying, replacing, seedOf } from './updates'
import { WriteResult } from './write-result'
import { assertItem } from './writer'

export type AnyCollection = Collection<any, any, any, any, any>

const READY: CollectionStatus = { state: 'ready', error: undefined }

const directory = /* @__PURE__ */ new Directory<AnyCollection>()
const creationCallbacks: ((collection: AnyCollection) => void)[] = []
const disposalCallbacks: ((collection: AnyCollection) => void)[] = []
const defaults = { debugMode: false, fieldTracking: false }

/**
 * A set of documents of type `T` with ids of type `I`, under the primary key `K`. Reads give `U`: what `transform`
 * makes of the `E` that `transformAll` makes of them.
 */
export class Collection<
  T extends AnyItem = BaseItem,
  I = any,
  E extends AnyItem = T,
  U = E,
  K extends string = 'id',
> extends EventEmitter<CollectionEvents<T, E, U>> {
  /** The collections that are neither disposed nor collected. */
  static getCollections(): Collection<any, any, any, any>[] {
    return directory.list()
  }

  static onCreation(callback: (collection: Collection<any>) => void): void {
    creationCallbacks.push(callback)
  }

  static onDispose(callback: (collection: Collection<any>) => void): void {
    disposalCallbacks.push(callback)
  }

  /** For all collections, present and future. */
  static enableDebugMode(): void {
    defaults.debugMode = true
    for (const collection of directory.list()) collection.setDebugMode(true)
  }

  /** For all collections, present and future. */
  static setFieldTracking(enable: boolean): void {
    defaults.fieldTracking = enable
    for (const collection of directory.list()) collection.setFieldTracking(enable)
  }

  static batch<R>(callback: () => R): R {
    return batch(callback)
  }

  readonly name: string
  /** The field that holds the id. */
  readonly primaryKey: string
  readonly #runtime: Runtime
  readonly #unlist: () => void
  #fieldTracking: boolean

  constructor(options: CollectionOptions<T, I, E, U, K | '_id'> = {}) {
    super()
    const settings = { ...options, enableDebugMode: options.enableDebugMode ?? defaults.debugMode }
    this.name = options.name ?? `${this.constructor.name}-${randomId()}`
    this.primaryKey = options.primaryKey ?? 'id'
    this.#fieldTracking = options.fieldTracking ?? defaults.fieldTracking
    this.#runtime = outsideTransaction(() => new Runtime(this as never, this.name, settings as CollectionOptions<Doc>))
    Object.defineProperty(this, RUNTIME, { value: () => this.#runtime })
    outsideTransaction(() => this.#runtime.open())
    this.#unlist = directory.add(this)
    for (const callback of creationCallbacks) callback(this)
  }

  find(selector?: Filter<T>, options?: FindOptions<T, E>): Cursor<T, E, U> {
    const runtime = this.#runtime
    const { store, reporter } = runtime
    runtime.assertOpen()
    const query = runtime.compile(selector === undefined ? {} : selector, options ?? {})
    const reader = new QueryReader(runtime.writer.live, query, runtime.presenter)
    reader.adapter = runtime.options.reactivity
    reader.fieldTracking = this.#fieldTracking
    reader.observed = (isOpening) =>
      reporter.emit(isOpening ? 'observer.created' : 'observer.disposed', selector, options)
    reader.onRead = reporter.reads(selector)
    const cursor = store.reading(() => new Cursor<T, E, U>(reader as never, { ...options }))
    reporter.call('find', selector, options, cursor)
    return cursor
  }

  /** The first match of a selector, or the document with an id. */
  findOne(
    selector?: Filter<T> | (unknown extends I ? string | number : I),
    options?: Omit<FindOptions<T, E>, 'limit'>,
  ): NonNullable<U> | undefined {
    const filter = (isId(selector) ? { [this.primaryKey]: selector } : selector) as Filter<T>
    // `findOne(id)` with an id that turned out undefined must not give somebody else's document.
    const isLostId = selector === undefined && arguments.length > 0
    const [item] = this.find(isLostId ? ({ [this.primaryKey]: null } as Filter<T>) : filter, {
      ...options,
      limit: 1,
    }).fetch()
    this.#runtime.reporter.call('findOne', filter, options, item)
    return item ?? undefined
  }

  /** Returns the id, which is generated if the item has none. */
  insert(item: NewItem<T, K>): I {
    return this.#runtime.call(() => this.#runtime.writer.insert([item])[0] as I)
  }

  /** Inserts all of the items or none. */
  insertMany(items: readonly NewItem<T, K>[]): I[] {
    return this.#runtime.call(() => {
      if (!Array.isArray(items)) throw new ValidationError(`Invalid items: expected an array, but got ${show(items)}.`)
      if (this.insert === Collection.prototype.insert) return this.#runtime.writer.insert(items) as I[]
      // A subclass that overrides `insert` expects to see every item.
      return transaction(() => items.map((item: NewItem<T, K>) => this.insert(item)))
    })
  }

  /** Returns 1 if a document matched or was inserted. */
  updateOne(selector: Filter<T>, modifier: Modifier<T>, options?: UpdateOptions): 0 | 1 {
    return this.#modify('updateOne', selector, modifier, options) as 0 | 1
  }

  /** Updates all matches or none, and returns their number. */
  updateMany(selector: Filter<T>, modifier: Modifier<T>, options?: UpdateOptions): number {
    return this.#modify('updateMany', selector, modifier, options)
  }

  replaceOne(selector: Filter<T>, replacement: NewItem<T, K>, options?: Pick<UpdateOptions, 'upsert'>): 0 | 1 {
    return this.#runtime.call(() => {
      assertItem(replacement)
      demand(!hasOperators(replacement), 'replaceOne', 'a document without update operators', replacement)
      return this.#update('replaceOne', selector, replacing(replacement, this.primaryKey), replacement, options) as
        0 | 1
    })
  }

  removeOne(selector: Filter<T>): 0 | 1 {
    return this.#remove('removeOne', selector) as 0 | 1
  }

  removeMany(selector: Filter<T>): number {
    return this.#remove('removeMany', selector)
  }

  // The four reporting writes go through the methods above, so a subclass's checks apply to them too.

  /** Merges plain fields into all matches, or applies operators. An id among the fields changes no match's id. */
  update(
    selector: Filter<T>,
    changes: Fields<T> | Modifier<T>,
    options?: { insertIfAbsent?: boolean; justOnce?: boolean } & Pick<UpdateOptions, 'arrayFilters'>,
  ): WriteResult<I> {
    return this.#reporting(() => {
      const modifier = merging(selector, changes as Doc, this.primaryKey) as Modifier<T>
      const settings = { upsert: options?.insertIfAbsent, arrayFilters: options?.arrayFilters }
      this[options?.justOnce ? 'updateOne' : 'updateMany'](selector, modifier, settings)
    })
  }

  remove(selector: Filter<T>, options?: { justOne?: boolean }): WriteResult<I> {
    return this.#reporting(() => this[options?.justOne ? 'removeOne' : 'removeMany'](selector))
  }

  /** Merges a document's fields into the one with its id. */
  updateDocument(document: Partial<T>, options?: { insertIfAbsent?: boolean }): WriteResult<I> {
    return this.#runtime.call(() => {
      const selector = identify(document, this.primaryKey) as Filter<T>
      demand(!hasOperators(document), 'updateDocument', 'a document without update operators', document)
      return this.update(selector, document as Fields<T>, { ...options, justOnce: true })
    })
  }

  removeDocument(document: Partial<T>): WriteResult<I> {
    return this.#runtime.call(() => this.remove(identify(document, this.primaryKey) as Filter<T>, { justOne: true }))
  }

  /** The same as the free function `batch`: it spans all collections. */
  batch(callback: () => void): void {
    batch(callback)
  }

  /** Calls `listener` with the net changes of each commit. Returns a function that stops it. */
  onCommit(listener: (commit: Commit<T, I>) => void): () => void {
    demand(typeof listener === 'function', 'onCommit', 'a function', listener)
    const { listeners } = this.#runtime.writer.log
    const entry = { listener: listener as (commit: Commit) => void }
    listeners.add(entry)
    return () => void listeners.delete(entry)
  }

  createIndex(fields: IndexFields, options?: IndexOptions): void {
    this.#runtime.call(() => this.#runtime.indexes.create(defineIndex(fields, options)))
  }

  /** The declared indexes. Those that came by themselves show only in `explain()`. */
  listIndices(): IndexDescription[] {
    const { indexes } = this.#runtime.store
    return indexes.declared.map((index) => indexes.describe(index))
  }

  hasIndex(fields: IndexFields, options?: { name?: string }): boolean {
    return this.#runtime.call(() => this.#runtime.indexes.find(fields, options?.name).length > 0)
  }

  /** Rebuilds all indexes over exactly these fields, or the one with a name. */
  rebuildIndex(fields: IndexFields, options?: { name?: string }): void {
    this.#runtime.call(() => this.#runtime.indexes.rebuild(fields, options?.name))
  }

  /** Drops all indexes over exactly these fields, or the one with a name. */
  dropIndex(fields: IndexFields, options?: { name?: string }): void {
    this.#runtime.call(() => this.#runtime.indexes.drop(fields, options?.name))
  }

  dropAllIndices(): void {
    this.#runtime.call(() => this.#runtime.indexes.drop())
  }

  /**
   * Writes what a server has sent, as a commit of origin `sync`. It is stored like any write, but emits no `added`,
   * `changed` or `removed`, and is not refused for breaking the schema or an index: `persistence.error` reports that.
   */
  receive(data: LoadResponse<T>): void {
    const runtime = this.#runtime
    const { table } = runtime.store
    runtime.call(() => {
      const versions = resolveIncoming(data, this.primaryKey, table)
      runtime.receive(versions, 'sync')
      for (const id of versions.keys()) if (table.get(id)) runtime.received.add(table.get(id)!)
    })
  }

  /**
   * Shows provisional documents at once, such as those that a server rendered. They give way to what storage or a pull
   * knows of their ids, and are neither stored nor pushed. Those that a finished sync does not confirm go away.
   *
   * @example
   * notes.hydrate(rowsFromTheServer)
   */
  hydrate(documents: readonly T[]): void {
    this.#runtime.call(() => {
      demand(Array.isArray(documents), 'hydrate', 'an array of documents', documents)
      this.#runtime.hydrate(resolveIncoming({ items: documents as T[] }, this.primaryKey, new Table(this.primaryKey)))
    })
  }

  /** Resolves when the stored data has loaded, and rejects if loading failed. */
  async isReady(): Promise<void> {
    await this.#runtime.persistence?.ready()
  }

  /** Resolves when all earlier writes are stored, with sync in its outbox too, and rejects if storing them failed. */
  async flush(): Promise<void> {
    const { persistence, log } = this.#runtime
    await persistence?.flush()
    await log?.flush()
  }

  /** Stores what is pending, then loads the stored data again. */
  async resetData(): Promise<void> {
    const { persistence } = this.#runtime
    if (!persistence) throw new StorageError('Persistence adapter not found.', { collection: this.name })
    await persistence.reset()
  }

  // These four are reactive.

  status(): CollectionStatus {
    return this.#runtime.persistence?.status.get(this.#runtime.options.reactivity) ?? READY
  }

  isPulling(): boolean {
    return this.#runtime.persistence?.pulling.get(this.#runtime.options.reactivity) ?? false
  }

  isPushing(): boolean {
    return this.#runtime.persistence?.pushing.get(this.#runtime.options.reactivity) ?? false
  }

  /** Whether it is pulling from storage or pushing to it. */
  isLoading(): boolean {
    return this.isPulling() || this.isPushing()
  }

  getDebugMode(): boolean {
    return this.#runtime.reporter.debugMode
  }

  /** In debug mode, each call is also emitted as a `_debug.*` event with its call stack. */
  setDebugMode(enable: boolean): void {
    this.#runtime.reporter.debugMode = enable
  }

  setFieldTracking(enable: boolean): void {
    this.#fieldTracking = enable
  }

  /**
   * Stores what is pending, then frees the documents, the indexes and all observers. If storing fails, it rejects and
   * the collection stays open, unless told to `discard` those writes.
   */
  async dispose(options?: { discard?: boolean }): Promise<void> {
    await this.#runtime.dispose(options?.discard ?? false, () => {
      this.#unlist()
      for (const callback of disposalCallbacks) callback(this)
      this.removeAllListeners()
    })
  }

  /** A listener that throws stops neither the others nor the write, except that `validate` is there to do so. */
  protected override callListener(eventName: PropertyKey, call: () => void): void {
    if (eventName === 'validate') call()
    else batch(() => attempt(call))
  }

  #modify(method: 'updateOne' | 'updateMany', selector: unknown, modifier: unknown, options?: UpdateOptions): number {
    return this.#runtime.call(() => {
      const update = modifying(this.#runtime.store, selector, modifier as Doc, options)
      // As a replacement, an empty modifier would wipe the document.
      if (Object.keys(modifier as Doc).length > 0) return this.#update(method, selector, update, modifier, options)
      this.#runtime.store.compile(selector)
      return 0
    })
  }

  #update(method: string, selector: unknown, update: Update, modifier: unknown, options?: UpdateOptions): number {
    const count = this.#runtime.repeatable(selector, modifier as Doc, options, () => {
      const matched = this.#runtime.writer.update(selector, method === 'updateMany' ? Infinity : 1, update, modifier)
      if (matched > 0 || !options?.upsert) return matched
      this.insert(update(seedOf(selector), true) as NewItem<T, K>)
      return 1
    })
    this.#runtime.reporter.call(method, selector, modifier)
    return count
  }

  #remove(method: 'removeOne' | 'removeMany', selector: unknown): number {
    return this.#runtime.call(() => {
      const remove = (): number => this.#runtime.writer.remove(selector, method === 'removeMany' ? Infinity : 1)
      const count = this.#runtime.repeatable(selector, undefined, undefined, remove)
      this.#runtime.reporter.call(method, selector)
      return count
    })
  }

  #reporting(write: () => void): WriteResult<I> {
    return this.#runtime.call(() => new WriteResult(this.#runtime.writer.affectedBy(write) as I[]))
  }
}
