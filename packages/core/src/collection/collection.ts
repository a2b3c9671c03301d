/* eslint-disable @typescript-eslint/no-explicit-any -- the same generic parameters and defaults as SignalDB's */
import { enlist, listed } from '../compat/directory'
import { EventEmitter } from '../compat/event-emitter'
import type { Emitter } from '../compat/event-relay'
import type { IndexDescription } from '../engine/index-set'
import { Table } from '../engine/table'
import { defineIndex, type IndexFields, type IndexOptions } from '../indexes/definition'
import type { LoadResponse } from '../persistence/adapter'
import type { CollectionStatus } from '../persistence/persistence'
import { hasOperators } from '../query/modifier'
import { assertArgument } from '../query/operand'
import { outsideTransaction } from '../reactive/journal'
import { attempt, batch, transaction } from '../reactive/scheduler'
import { shared } from '../reactive/shared'
import type { CollectionEvents } from '../types/events'
import type { AnyModifier, Fields, Modifier } from '../types/modifier'
import type {
  AppliedSchema,
  CollectionOptions,
  FindOptions,
  MergeOptions,
  NewItem,
  ReadOptions,
  RemoveOptions,
  Schema,
  SchemaOptions,
  UpdateOptions,
} from '../types/options'
import type { AnyItem, BaseItem } from '../types/paths'
import type { Filter, Match } from '../types/selector'
import type { Doc } from '../values/document'
import { argumentError, show, StorageError, ValidationError } from '../values/errors'
import { isId } from '../values/id'
import { warnOfUnknownOptions } from '../values/options'
import type { WriteCall } from '../write/calls'
import type { Commit } from '../write/commit-log'
import { identify, merging } from '../write/updates'
import { WriteResult } from '../write/write-result'
import { Cursor } from './cursor'
import { PARTS, Parts } from './parts'

export type AnyCollection = Collection<any, any, any, any, any>

/** Picks among several indexes over the same fields. */
interface IndexChoice {
  /** As `listIndices()` shows it. */
  name?: string
}

interface NoSchema {
  schema?: undefined
}

const READY: CollectionStatus = { state: 'ready', error: undefined }

/** Marks the options of a collection that a package keeps for itself. See `createPrivateCollection`. */
export const IS_PRIVATE: unique symbol = Symbol.for('eddydb.isPrivate')

/**
 * A set of documents of type `T` with ids of type `I`, under the primary key `K`. Reads give `U`: what `transform`
 * makes of the `E` that `transformAll` makes of them. Writes take `N`, which differs from `T` only with `applySchema`.
 *
 * @example
 * const notes = new Collection<{ id: string; text: string }>({ indices: [createIndex('text')] })
 * notes.insert({ text: 'Buy milk' })
 */
export class Collection<
  T extends AnyItem = BaseItem,
  I = any,
  E extends AnyItem = T,
  U = E,
  K extends string = 'id',
  N extends AnyItem = T,
> extends EventEmitter<CollectionEvents<T, E, U>> {
  /** The collections that are neither disposed nor collected. */
  static getCollections(): Collection<any, any, any, any>[] {
    return listed() as AnyCollection[]
  }

  /** Has `callback` called with each collection that is made from now on. */
  static onCreation(callback: (collection: Collection<any>) => void): void {
    shared.onCreation.push(callback)
  }

  /** Has `callback` called with each collection that is disposed from now on. */
  static onDispose(callback: (collection: Collection<any>) => void): void {
    shared.onDisposal.push(callback)
  }

  /** For all collections, present and future. */
  static enableDebugMode(): void {
    shared.defaults.debugMode = true
    for (const collection of Collection.getCollections()) collection.setDebugMode(true)
  }

  /** For all collections, present and future. */
  static setFieldTracking(enable: boolean): void {
    shared.defaults.fieldTracking = enable
    for (const collection of Collection.getCollections()) collection.setFieldTracking(enable)
  }

  /** The same as the free function `batch`. */
  static batch<R>(callback: () => R): R {
    return batch(callback)
  }

  /** What errors call it: the `name` option, or else the adapter's name, or else the class's with a number. */
  readonly name: string
  /** The field that holds the id. */
  readonly primaryKey: string
  readonly #parts: Parts
  /** Absent for a private collection. */
  readonly #unlist: (() => void) | undefined
  #fieldTracking: boolean

  // The compiler types a nested call such as `createIndexedDBAdapter('posts')` once, against the first overload.
  // So that one must ask for an adapter of `T` and nothing else.
  /* eslint-disable @typescript-eslint/unified-signatures -- each infers the type of the documents in its own way */
  /** With `persistence`, it starts to load at once, and can be read and written meanwhile. */
  constructor(options?: CollectionOptions<T, I, E, U, K | '_id'> & NoSchema)
  /** Writes take the schema's input type, and reads give its output type. */
  constructor(options: SchemaOptions<T, I, E, U, K | '_id', AppliedSchema<N, T>> & { applySchema: true })
  /** The documents have the schema's input type. */
  constructor(options: SchemaOptions<T, I, E, U, K | '_id', Schema<T>>)
  /** For options that may or may not have a schema, such as those that a subclass passes on. */
  constructor(options?: CollectionOptions<T, I, E, U, K | '_id'>)
  /* eslint-enable @typescript-eslint/unified-signatures */
  constructor(given: object = {}) {
    super()
    const options = given as CollectionOptions<Doc>
    if (typeof given === 'string') {
      throw argumentError(TypeError, 'EddyDB has the API of SignalDB 1.x. Write new Collection({ name, persistence }).')
    }
    const isListed = !(IS_PRIVATE in options)
    const enableDebugMode = options.enableDebugMode ?? (isListed && shared.defaults.debugMode)
    const settings = { ...options, enableDebugMode } as CollectionOptions<Doc>
    const adapterName = typeof options.persistence?.name === 'string' ? options.persistence.name : undefined
    this.name = options.name ?? adapterName ?? `${this.constructor.name}-${++shared.unnamedCollections}`
    this.primaryKey = options.primaryKey ?? 'id'
    this.#fieldTracking = options.fieldTracking ?? (isListed && shared.defaults.fieldTracking)
    this.#parts = outsideTransaction(() => new Parts(this as Emitter & AnyCollection, this.name, settings))
    outsideTransaction(() => this.#parts.open())
    this.#unlist = isListed ? enlist(this) : undefined
    if (isListed) for (const callback of shared.onCreation) callback(this as never)
  }

  /** @internal */
  get [PARTS](): Parts {
    return this.#parts
  }

  /**
   * The documents that match a selector. The cursor runs when it is read, and a read inside a binding is live.
   *
   * @example
   * todos.find({ done: false }, { sort: { due: 1 }, limit: 20 }).fetch()
   */
  find(selector?: Match<T>, options?: ReadOptions<T, E>): Cursor<T, E, U> {
    const { store, events } = this.#parts
    const results = this.#parts.results(selector, options as FindOptions<Doc>)
    results.fieldTracking = this.#fieldTracking
    const cursor = store.reading(() => new Cursor<T, E, U>(results, { ...options } as FindOptions<T, E>))
    events.call('find', selector, options, cursor)
    return cursor
  }

  /**
   * The first match of a selector, or the document with an id.
   *
   * @example
   * todos.findOne('a')
   * todos.findOne({ done: false }, { sort: { due: 1 } })
   */
  findOne(
    selector?: Match<T> | (unknown extends I ? string | number : I),
    options?: Omit<ReadOptions<T, E>, 'limit'>,
  ): NonNullable<U> | undefined {
    const filter = (isId(selector) ? { [this.primaryKey]: selector } : selector) as Filter<T>
    // `findOne(id)` with an id that turned out undefined must not give somebody else's document.
    const isLostId = selector === undefined && arguments.length > 0
    const [item] = this.find(isLostId ? ({ [this.primaryKey]: null } as Filter<T>) : filter, {
      ...options,
      limit: 1,
    }).fetch()
    this.#parts.events.call('findOne', filter, options, item)
    return item ?? undefined
  }

  /**
   * Returns the id, which is generated if the item has none.
   *
   * @example
   * const id = todos.insert({ title: 'Milk', done: false })
   */
  insert(item: NewItem<N, K>): I {
    return this.#parts.call(() => this.#parts.writer.insert([item])[0] as I)
  }

  /** Inserts all of the items or none. */
  insertMany(items: readonly NewItem<N, K>[]): I[] {
    return this.#parts.call(() => {
      if (!Array.isArray(items)) throw new ValidationError(`Invalid items: expected an array, but got ${show(items)}.`)
      if (this.insert === Collection.prototype.insert) return this.#parts.writer.insert(items) as I[]
      // A subclass that overrides `insert` expects to see every item.
      return transaction(() => items.map((item: NewItem<N, K>) => this.insert(item)))
    })
  }

  /**
   * Applies a modifier to the first match. Returns 1 if a document matched or was inserted.
   *
   * @example
   * todos.updateOne({ id: 'a' }, { $set: { done: true }, $inc: { votes: 1 } })
   */
  updateOne(selector: Match<T>, modifier: AnyModifier<T, N>, options?: UpdateOptions): 0 | 1 {
    return this.#write('modify', { method: 'updateOne', selector, modifier, options }) as 0 | 1
  }

  /** Updates all matches or none, and returns their number. */
  updateMany(selector: Match<T>, modifier: AnyModifier<T, N>, options?: UpdateOptions): number {
    return this.#write('modify', { method: 'updateMany', selector, modifier, options })
  }

  /** Gives the first match these fields and no others. Its id stays unless the replacement names another. */
  replaceOne(selector: Match<T>, replacement: NewItem<N, K>, options?: Pick<UpdateOptions, 'upsert'>): 0 | 1 {
    return this.#write('replace', { method: 'replaceOne', selector, modifier: replacement, options }) as 0 | 1
  }

  /** Removes the first match. Returns 1 if there was one. */
  removeOne(selector: Match<T>): 0 | 1 {
    return this.#write('remove', { method: 'removeOne', selector }) as 0 | 1
  }

  /**
   * Removes all matches, and returns their number.
   *
   * @example
   * todos.removeMany({ done: true })
   */
  removeMany(selector: Match<T>): number {
    return this.#write('remove', { method: 'removeMany', selector })
  }

  // The four reporting writes go through the methods above, so a subclass's checks apply to them too.

  /** Merges plain fields into all matches, or applies operators. An id among the fields changes no match's id. */
  update(
    selector: Match<T>,
    changes: Fields<T> | Fields<N> | AnyModifier<T, N>,
    options?: MergeOptions,
  ): WriteResult<I> {
    return this.#reporting(() => {
      warnOfUnknownOptions('update', options, ['insertIfAbsent', 'arrayFilters', 'justOnce', 'justOne'])
      const modifier = (
        Array.isArray(changes) ? changes : merging(selector, changes as Doc, this.primaryKey)
      ) as Modifier<T>
      const settings = { upsert: options?.insertIfAbsent, arrayFilters: options?.arrayFilters }
      this[options?.justOnce || options?.justOne ? 'updateOne' : 'updateMany'](selector, modifier, settings)
    })
  }

  /** Removes all matches, or the first with `justOne`, and returns their ids. */
  remove(selector: Match<T>, options?: RemoveOptions): WriteResult<I> {
    warnOfUnknownOptions('remove', options, ['justOne', 'justOnce'])
    return this.#reporting(() => this[options?.justOne || options?.justOnce ? 'removeOne' : 'removeMany'](selector))
  }

  /** Merges a document's fields into the one with its id. */
  updateDocument(
    document: Partial<T> | Partial<N>,
    options?: {
      /** Inserts the document if its id is not there. */
      insertIfAbsent?: boolean
    },
  ): WriteResult<I> {
    return this.#parts.call(() => {
      const selector = identify(document, this.primaryKey) as Filter<T>
      assertArgument(!hasOperators(document), 'updateDocument', 'a document without update operators', document)
      return this.update(selector, document as Fields<T>, { ...options, justOnce: true })
    })
  }

  /** Removes the document with this one's id. */
  removeDocument(document: Partial<T>): WriteResult<I> {
    return this.#parts.call(() => this.remove(identify(document, this.primaryKey) as Filter<T>, { justOne: true }))
  }

  /** The same as the free function `batch`: it spans all collections. */
  batch(callback: () => void): void {
    batch(callback)
  }

  /**
   * Calls `listener` with the net changes of each commit. Returns a function that stops it.
   *
   * @example
   * const stop = todos.onCommit(({ changes, origin }) => console.log(origin, changes.length))
   */
  onCommit(listener: (commit: Commit<T, I>) => void): () => void {
    assertArgument(typeof listener === 'function', 'onCommit', 'a function', listener)
    const { listeners } = this.#parts.writer.log
    const entry = { listener: listener as (commit: Commit) => void }
    listeners.add(entry)
    return () => void listeners.delete(entry)
  }

  /**
   * Builds an index now. It changes how fast a query is answered, and never the answer.
   *
   * @example
   * todos.createIndex('title', { unique: true })
   */
  createIndex(fields: IndexFields<T>, options?: IndexOptions): void {
    this.#parts.call(() => this.#parts.indexes.create(defineIndex(fields, options)))
  }

  /** The declared indexes. Those that came by themselves show only in `explain()`. */
  listIndices(): IndexDescription[] {
    const { indexes } = this.#parts.store
    return indexes.declared.map((index) => indexes.describe(index))
  }

  /** Whether there is a declared index over exactly these fields, and with this name if one is given. */
  hasIndex(fields: IndexFields, options?: IndexChoice): boolean {
    return this.#parts.call(() => this.#parts.indexes.find(fields, options?.name).length > 0)
  }

  /** Rebuilds all indexes over exactly these fields, or the one with a name. */
  rebuildIndex(fields: IndexFields, options?: IndexChoice): void {
    this.#parts.call(() => this.#parts.indexes.rebuild(fields, options?.name))
  }

  /** Drops all indexes over exactly these fields, or the one with a name. */
  dropIndex(fields: IndexFields, options?: IndexChoice): void {
    this.#parts.call(() => this.#parts.indexes.drop(fields, options?.name))
  }

  /** Drops every declared index. */
  dropAllIndices(): void {
    this.#parts.call(() => this.#parts.indexes.drop())
  }

  /**
   * Writes what a server has sent, as a commit of origin `sync`. It is stored like any write, but emits no `added`,
   * `changed` or `removed`, and is not refused for breaking the schema or an index: `persistence.error` reports that.
   */
  receive(data: LoadResponse<T>): void {
    const parts = this.#parts
    const { table } = parts.store
    parts.call(() => {
      const versions = parts.incoming(data, table)
      parts.report(parts.writer.receive(versions, 'sync'))
      for (const id of versions.keys()) if (table.get(id)) parts.received.add(table.get(id)!)
    })
  }

  /**
   * Shows provisional documents at once, such as those that a server rendered. They give way to what storage or a pull
   * knows of their ids, and are neither stored nor pushed. Those that a finished sync does not confirm go away.
   *
   * @example
   * todos.hydrate(rows)
   */
  hydrate(documents: readonly T[]): void {
    const { writer } = this.#parts
    this.#parts.call(() => {
      assertArgument(Array.isArray(documents), 'hydrate', 'an array of documents', documents)
      const rows = this.#parts.incoming({ items: documents as T[] }, new Table(this.primaryKey))
      this.#parts.report(writer.provisional.hydrate(rows, (wanted) => writer.receiveProvisional(wanted)))
    })
  }

  /** Resolves when the stored data has loaded, and rejects if loading failed. */
  async isReady(): Promise<void> {
    await this.#parts.persistence?.ready()
  }

  /** Resolves when all earlier writes are stored, with sync in its outbox too, and rejects if storing them failed. */
  async flush(): Promise<void> {
    const { persistence, log } = this.#parts
    await persistence?.flush()
    await log?.flush()
  }

  /** Stores what is pending, then loads the stored data again. */
  async resetData(): Promise<void> {
    const { persistence } = this.#parts
    if (!persistence) throw new StorageError('Persistence adapter not found.', { collection: this.name })
    await persistence.reset()
  }

  /** Whether the stored data has loaded, and why loading or saving has failed. Reactive. */
  status(): CollectionStatus {
    return this.#parts.persistence?.status.get(this.#parts.options.reactivity) ?? READY
  }

  /** Whether it is loading from storage. Reactive. */
  isPulling(): boolean {
    return this.#parts.persistence?.pulling.get(this.#parts.options.reactivity) ?? false
  }

  /** Whether a write has yet to be stored. Reactive. */
  isPushing(): boolean {
    return this.#parts.persistence?.pushing.get(this.#parts.options.reactivity) ?? false
  }

  /** Whether it is pulling from storage or pushing to it. Reactive. */
  isLoading(): boolean {
    return this.isPulling() || this.isPushing()
  }

  /** Whether debug mode is on. */
  getDebugMode(): boolean {
    return this.#parts.events.debugMode
  }

  /** In debug mode, each call is also emitted as a `_debug.*` event with its call stack. */
  setDebugMode(enable: boolean): void {
    this.#parts.events.debugMode = enable
  }

  /** With it, a reader of later cursors is rerun only for the fields that it has read. */
  setFieldTracking(enable: boolean): void {
    this.#fieldTracking = enable
  }

  /**
   * Stores what is pending, then frees the documents, the indexes and all observers. If storing fails, it rejects and
   * the collection stays open, unless told to `discard` those writes.
   */
  async dispose(options?: {
    /** Gives up the writes that are not stored yet. */
    discard?: boolean
  }): Promise<void> {
    warnOfUnknownOptions('dispose', options, ['discard'])
    await this.#parts.dispose(options?.discard ?? false, () => {
      this.#unlist?.()
      if (this.#unlist) for (const callback of shared.onDisposal) callback(this as never)
      this.removeAllListeners()
    })
  }

  /** A listener that throws stops neither the others nor the write, except that `validate` is there to do so. */
  protected override callListener(eventName: PropertyKey, call: () => void): void {
    if (eventName === 'validate') call()
    else batch(() => attempt(call))
  }

  #write(kind: 'modify' | 'replace' | 'remove', call: WriteCall): number {
    return this.#parts.call(() => this.#parts.calls[kind](call))
  }

  #reporting(write: () => void): WriteResult<I> {
    return this.#parts.call(() => new WriteResult(this.#parts.writer.affectedBy(write) as I[]))
  }
}
