/* eslint-disable @typescript-eslint/no-explicit-any -- the same generic parameters and defaults as SignalDB's */
import type { IndexDescription } from '../engine/index-set'
import { record } from '../engine/journal'
import type { Provider } from '../engine/providers'
import { Store } from '../engine/store'
import type { Change } from '../engine/table'
import { defineIndex, type IndexFields, type IndexOptions } from '../indexes/definition'
import type { Commit } from '../live/commit-log'
import { attempt, batch, transaction } from '../live/scheduler'
import { hasOperators, type Update } from '../query/modifier'
import { demand } from '../query/operand'
import type { CollectionEvents } from '../types/events'
import type { Fields, Modifier } from '../types/modifier'
import type { CollectionOptions, FindOptions, NewItem, UpdateOptions } from '../types/options'
import type { AnyItem, BaseItem } from '../types/paths'
import type { Filter } from '../types/selector'
import type { Doc } from '../values/document'
import { blame, EddyError, IndexingError, show, ValidationError } from '../values/errors'
import { isId, randomId } from '../values/id'
import { Cursor } from './cursor'
import { Directory } from './directory'
import { EventEmitter } from './event-emitter'
import { IndexManager } from './index-manager'
import { mirrorInto, refill } from './mirror'
import { Presenter } from './presenter'
import { QueryReader } from './query-reader'
import { checkSchema } from './schema'
import { identify, merging, modifying, replacing, seedOf } from './updates'
import { WriteResult } from './write-result'
import { assertItem, Writer } from './writer'

type AnyCollection = Collection<any, any, any, any, any>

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
  readonly #options: CollectionOptions<Doc>
  readonly #store: Store
  readonly #writer: Writer
  readonly #indexes: IndexManager
  readonly #presenter: Presenter
  readonly #unlist: () => void
  #debugMode: boolean
  #fieldTracking: boolean
  #disposal: Promise<void> | undefined

  constructor(options: CollectionOptions<T, I, E, U, K | '_id'> = {}) {
    super()
    const settings = (this.#options = { ...options } as CollectionOptions<Doc>)
    const { name = `${this.constructor.name}-${randomId()}`, primaryKey = 'id', indices = [], memory } = settings
    const { autoIndex = true, schema, primaryKeyGenerator = randomId } = settings
    this.name = name
    this.primaryKey = primaryKey
    this.#debugMode = settings.enableDebugMode ?? defaults.debugMode
    this.#fieldTracking = settings.fieldTracking ?? defaults.fieldTracking
    this.#presenter = new Presenter(settings, primaryKey, settings.mutableResults ?? false)
    const providers = indices.filter(
      (index) => typeof (index as Provider | undefined)?.query === 'function',
    ) as Provider[]
    const store = (this.#store = new Store({ name, primaryKey, autoIndex, providers }))
    const writer = (this.#writer = new Writer(store, {
      generateId: primaryKeyGenerator,
      validate: (document) => {
        if (schema) checkSchema(schema, document, document[primaryKey])
        if (this.listenerCount('validate') > 0) this.#emit('validate', this.#presenter.expose(document))
      },
      announce: (changes, modifier) => this.#announce(changes, modifier),
    }))
    this.#indexes = new IndexManager(store, writer.live)

    this.#call(() => {
      demand(
        /^[^.$]+$/.test(primaryKey) && !(primaryKey in Object.prototype),
        'primaryKey',
        'a plain field',
        primaryKey,
      )
      demand(!schema || schema['~standard'], 'schema', 'a Standard Schema', schema)
      for (const index of indices) {
        if (providers.includes(index as Provider)) continue
        if (!(index instanceof Object && 'fields' in index)) {
          throw new IndexingError(`indices takes the results of createIndex(), but got ${show(index)}.`)
        }
        this.#indexes.create(index)
      }
      if (!memory) return
      writer.insert(memory.map((item) => item))
      refill(memory, store.table.list())
      writer.log.listeners.add({ listener: mirrorInto(memory, store.table) })
    })
    this.#unlist = directory.add(this)
    for (const callback of creationCallbacks) callback(this)
  }

  find(selector?: Filter<T>, options?: FindOptions<T, E>): Cursor<T, E, U> {
    this.#assertOpen()
    const query = this.#store.compile(selector === undefined ? {} : selector, options ?? {})
    const reader = new QueryReader(this.#writer.live, query, this.#presenter)
    reader.adapter = this.#options.reactivity
    reader.fieldTracking = this.#fieldTracking
    reader.observed = (isOpening) => this.#emit(isOpening ? 'observer.created' : 'observer.disposed', selector, options)
    if (this.#debugMode || this.listenerCount('getItems') > 0) {
      reader.onRead = (milliseconds) => this.#reportRead(selector, milliseconds)
    }
    const cursor = this.#store.reading(() => new Cursor<T, E, U>(reader as never, { ...options }))
    this.#report('find', selector, options, cursor)
    return cursor
  }

  /** The first match of a selector, or the document with an id. */
  findOne(
    selector?: Filter<T> | (unknown extends I ? string | number : I),
    options?: Omit<FindOptions<T, E>, 'limit'>,
  ): NonNullable<U> | undefined {
    const filter = (isId(selector) ? { [this.primaryKey]: selector } : selector) as Filter<T>
    // `findOne(id)` with an id that turned out undefined must not give somebody else's document.
    const isLostId = selector === undefined && arguments.length === 1
    const [item] = this.find(isLostId ? ({ [this.primaryKey]: null } as Filter<T>) : filter, {
      ...options,
      limit: 1,
    }).fetch()
    this.#report('findOne', filter, options, item)
    return item ?? undefined
  }

  /** Returns the id, which is generated if the item has none. */
  insert(item: NewItem<T, K>): I {
    return this.#call(() => this.#writer.insert([item])[0] as I)
  }

  /** Inserts all of the items or none. */
  insertMany(items: readonly NewItem<T, K>[]): I[] {
    return this.#call(() => {
      if (!Array.isArray(items)) throw new ValidationError(`Invalid items: expected an array, but got ${show(items)}.`)
      if (this.insert === Collection.prototype.insert) return this.#writer.insert(items) as I[]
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
    return this.#call(() => {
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
    return this.#call(() => {
      const selector = identify(document, this.primaryKey) as Filter<T>
      demand(!hasOperators(document), 'updateDocument', 'a document without update operators', document)
      return this.update(selector, document as Fields<T>, { ...options, justOnce: true })
    })
  }

  removeDocument(document: Partial<T>): WriteResult<I> {
    return this.#call(() => this.remove(identify(document, this.primaryKey) as Filter<T>, { justOne: true }))
  }

  /** The same as the free function `batch`: it spans all collections. */
  batch<R>(callback: () => R): R {
    return batch(callback)
  }

  /** Calls `listener` with the net changes of each commit. Returns a function that stops it. */
  onCommit(listener: (commit: Commit<T, I>) => void): () => void {
    const { listeners } = this.#writer.log
    const entry = { listener: listener as (commit: Commit) => void }
    listeners.add(entry)
    return () => void listeners.delete(entry)
  }

  createIndex(fields: IndexFields, options?: IndexOptions): void {
    this.#call(() => this.#indexes.create(defineIndex(fields, options)))
  }

  /** The declared indexes. Those that came by themselves show only in `explain()`. */
  listIndices(): IndexDescription[] {
    const { indexes } = this.#store
    return indexes.declared.map((index) => indexes.describe(index))
  }

  hasIndex(fields: IndexFields, options?: { name?: string }): boolean {
    return this.#call(() => this.#indexes.find(fields, options?.name).length > 0)
  }

  /** Rebuilds all indexes over exactly these fields, or the one with a name. */
  rebuildIndex(fields: IndexFields, options?: { name?: string }): void {
    this.#call(() => this.#indexes.rebuild(this.#indexes.require(fields, options?.name)))
  }

  /** Drops all indexes over exactly these fields, or the one with a name. */
  dropIndex(fields: IndexFields, options?: { name?: string }): void {
    this.#call(() => this.#indexes.drop(this.#indexes.require(fields, options?.name)))
  }

  dropAllIndices(): void {
    this.#call(() => this.#indexes.drop(this.#store.indexes.declared))
  }

  isReady(): Promise<void> {
    return Promise.resolve()
  }

  isLoading(): boolean {
    return false
  }

  isPulling(): boolean {
    return false
  }

  isPushing(): boolean {
    return false
  }

  getDebugMode(): boolean {
    return this.#debugMode
  }

  /** In debug mode, each call is also emitted as a `_debug.*` event with its call stack. */
  setDebugMode(enable: boolean): void {
    this.#debugMode = enable
  }

  setFieldTracking(enable: boolean): void {
    this.#fieldTracking = enable
  }

  /** Frees the documents, the indexes and all observers. Any later read or write throws. */
  async dispose(): Promise<void> {
    if (this.#disposal) return this.#disposal
    this.#store.assertWritable()
    this.#disposal = Promise.resolve()
    this.#writer.live.close()
    this.#writer.log.listeners.clear()
    this.#store.indexes.declare([])
    this.#store.replace([])
    if (this.#options.memory) refill(this.#options.memory, [])
    this.#unlist()
    for (const callback of disposalCallbacks) callback(this)
    this.removeAllListeners()
  }

  /** A listener that throws stops neither the others nor the write, except that `validate` is there to do so. */
  protected override callListener(eventName: PropertyKey, call: () => void): void {
    if (eventName === 'validate') call()
    else batch(() => attempt(call))
  }

  #assertOpen(): void {
    if (this.#disposal) throw new EddyError('DISPOSED', 'Collection is disposed.', { collection: this.name })
  }

  /** Runs a public call as one batch, with the collection named in its errors. */
  #call<R>(work: () => R): R {
    this.#assertOpen()
    return batch(() => {
      try {
        return work()
      } catch (error) {
        throw blame(error, this.name)
      }
    })
  }

  #modify(method: 'updateOne' | 'updateMany', selector: unknown, modifier: unknown, options?: UpdateOptions): number {
    return this.#call(() => {
      const update = modifying(this.#store, selector, modifier as Doc, options)
      // As a replacement, an empty modifier would wipe the document.
      if (Object.keys(modifier as Doc).length > 0) return this.#update(method, selector, update, modifier, options)
      this.#store.compile(selector)
      return 0
    })
  }

  #update(method: string, selector: unknown, update: Update, modifier: unknown, options?: UpdateOptions): number {
    let count = this.#writer.update(selector, method === 'updateMany' ? Infinity : 1, update, modifier)
    if (count === 0 && options?.upsert) {
      this.insert(update(seedOf(selector), true) as NewItem<T, K>)
      count = 1
    }
    this.#report(method, selector, modifier)
    return count
  }

  #remove(method: 'removeOne' | 'removeMany', selector: unknown): number {
    return this.#call(() => {
      const count = this.#writer.remove(selector, method === 'removeMany' ? Infinity : 1)
      this.#report(method, selector)
      return count
    })
  }

  #reporting(write: () => void): WriteResult<I> {
    return this.#call(() => {
      const ids: I[] = (this.#writer.affected = [])
      try {
        write()
      } finally {
        this.#writer.affected = undefined
      }
      return new WriteResult(ids)
    })
  }

  #announce(changes: readonly Change[], modifier: unknown): void {
    const { expose } = this.#presenter
    for (const { before, after } of changes) {
      const event = !before ? 'added' : after ? 'changed' : 'removed'
      if (this.listenerCount(event) > 0)
        this.#emit(event, expose(after ?? before), ...(before && after ? [modifier] : []))
      if (!before) this.#report('insert', after)
    }
  }

  /** Emits the event for a call. For a write in a transaction, that waits for the commit. */
  #report(event: string, ...parameters: unknown[]): void {
    if (!this.#debugMode && this.listenerCount(event as 'find') === 0) return
    const stack = this.#debugMode && (new Error().stack ?? '')
    const announce = (): void => {
      this.#emit(event, ...parameters)
      if (stack !== false) this.#emit(`_debug.${event}`, stack, ...parameters)
    }
    if (event.startsWith('find')) announce()
    else record({ announce })
  }

  #reportRead(selector: unknown, milliseconds: number): void {
    this.#emit('getItems', selector)
    if (this.#debugMode) this.#emit('_debug.getItems', new Error().stack ?? '', selector, milliseconds)
  }

  #emit(event: string, ...parameters: unknown[]): void {
    if (this.listenerCount(event as 'find') > 0) this.emit(event as 'find', ...(parameters as [any, any, any]))
  }
}
