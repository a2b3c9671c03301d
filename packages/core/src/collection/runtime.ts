import { record } from '../engine/journal'
import type { Provider } from '../engine/providers'
import { Store } from '../engine/store'
import { depend, inScope } from '../live/dependency'
import { batch } from '../live/scheduler'
import type { Versions } from '../persistence/incoming'
import { Persistence } from '../persistence/persistence'
import { demand } from '../query/operand'
import { type Query, type QueryOptions, toSelector } from '../query/query'
import type { CollectionOptions, FindOptions, UpdateOptions } from '../types/options'
import { isUnchanged } from '../values/compare'
import { mutableCopy, selectorCopy } from '../values/copy'
import { type Doc, isObject } from '../values/document'
import { blame, EddyError, IndexingError, show } from '../values/errors'
import { isId, randomId } from '../values/id'
import { IndexManager } from './index-manager'
import { mirrorInto, refill } from './mirror'
import { Presenter } from './presenter'
import { Reporter } from './reporter'
import { checkSchema } from './schema'
import { modifying } from './updates'
import { copyOfModifier, Writer } from './writer'

/** The key under which a collection offers its runtime to `extend.ts`, in any copy of core. */
export const RUNTIME: unique symbol = Symbol.for('eddydb.runtime')

/** The parts behind one collection: it puts them together from the options, and takes them apart again. */
export class Runtime {
  readonly store: Store
  readonly writer: Writer
  readonly indexes: IndexManager
  readonly presenter: Presenter
  readonly reporter: Reporter
  persistence: Persistence | undefined
  /** The storage of sync's outbox. */
  log: Persistence | undefined
  /** The versions that came by `receive`, and so are not the app's own. */
  readonly received = new WeakSet<Doc>()
  private disposal: Promise<void> | undefined

  constructor(
    collection: ConstructorParameters<typeof Reporter>[0],
    readonly name: string,
    readonly options: CollectionOptions<Doc>,
  ) {
    const { primaryKey = 'id', indices = [], autoIndex = true, schema, persistence } = options
    const providers = indices.filter((index) => typeof (index as Provider)?.query === 'function') as Provider[]
    const store = (this.store = new Store({ name, primaryKey, autoIndex, providers }))
    const presenter = (this.presenter = new Presenter(options, primaryKey, options.mutableResults ?? false))
    const reporter = (this.reporter = new Reporter(collection, presenter, options.enableDebugMode ?? false))
    this.writer = new Writer(store, {
      collection,
      generateId: options.primaryKeyGenerator ?? randomId,
      conform: schema && ((document) => checkSchema(schema, document, document[primaryKey])),
      validate: (document) => {
        persistence?.check?.(document)
        if (reporter.hears('validate')) reporter.emit('validate', presenter.expose(document))
      },
      persist: (changes) => this.persistence?.note(changes),
      early: () => this.persistence?.early,
      announce: (changes, modifier) => reporter.changes(changes, modifier),
    })
    this.indexes = new IndexManager(store, this.writer.live)

    this.call(() => {
      const isField = /^[^.$]+$/.test(primaryKey) && !(primaryKey in Object.prototype)
      demand(isField, 'primaryKey', 'the name of a top-level field', primaryKey)
      demand(!schema || schema['~standard'], 'schema', 'a Standard Schema', schema)
      demand(!persistence || persistence.load, 'persistence', 'an adapter', persistence)
      for (const index of indices) {
        if (Object.hasOwn(Object(index) as object, 'fields') && 'options' in index) this.indexes.create(index)
        else if (!providers.includes(index as Provider)) {
          throw new IndexingError(`indices takes the results of createIndex(), but got ${show(index)}.`)
        }
      }
    })
  }

  /** Takes in the first documents. It calls the user's code, so it waits until the collection can answer. */
  open(): void {
    const { name, writer, store, reporter } = this
    const { memory, persistence, version = 1, migrations = {} } = this.options
    if (memory) {
      this.call(() => writer.insert(memory.map((item) => item)))
      refill(memory, store.table.list())
      writer.log.listeners.add({ listener: mirrorInto(memory, store.table) })
    }
    this.persistence = this.call(
      () =>
        persistence &&
        new Persistence(persistence, {
          name,
          table: store.table,
          documents: writer.provisional,
          version,
          migrations,
          receive: (versions, isFirst) => this.receive(versions, 'storage', isFirst),
          emit: (event) => reporter.emit(`persistence.${event}`),
          report: (error) => reporter.failure(error),
        }),
    )
  }

  get isDisposed(): boolean {
    return !!this.disposal
  }

  assertOpen(): void {
    if (this.disposal) throw new EddyError('DISPOSED', 'Collection is disposed.', { collection: this.name })
  }

  /** Runs a public call as one batch, with the collection named in its errors. */
  call<R>(work: () => R): R {
    this.assertOpen()
    return batch(() => {
      try {
        return work()
      } catch (error) {
        throw blame(error, this.name)
      }
    })
  }

  /** A reader whose query is refused tries again when the indexes change, since one may bring its operator. */
  compile(selector: unknown, options: QueryOptions & Pick<FindOptions<Doc>, 'reactive'>): Query {
    try {
      return this.store.compile(selector, options)
    } catch (error) {
      if (options.reactive !== false) depend(this.indexes.changed, inScope(options.reactive ?? this.options.reactivity))
      throw error
    }
  }

  receive(...given: Parameters<Writer['receive']>): void {
    const objection = this.writer.receive(...given)
    if (objection) this.reporter.failure(blame(objection, this.name))
  }

  /** Shows the rows that nothing better is known of. A newer row replaces a provisional one that was not edited. */
  hydrate(rows: Versions): void {
    const { table } = this.store
    const { seen, rows: made } = this.writer.provisional
    for (const [id, row] of rows) {
      const shown = table.get(id)
      const isWanted = shown ? made.get(shown) === shown && !isUnchanged(shown, row) : !seen.has(id)
      if (!isWanted) rows.delete(id)
    }
    const added = [...rows.keys()].filter((id) => !seen.has(id))
    for (const id of added) seen.add(id)
    const forget = (): void => added.forEach((id) => seen.delete(id))
    record({ undo: forget })
    try {
      this.receive(rows, 'sync', false, () => undefined)
    } catch (error) {
      forget()
      throw error
    }
  }

  /**
   * Runs a write call. If the stored documents have yet to load and its selector names an id, it is kept, to be made
   * again on the stored document. A call without a modifier is a removal.
   */
  repeatable(
    selector: unknown,
    modifier: Doc | undefined,
    options: UpdateOptions | undefined,
    work: () => number,
  ): number {
    const { store, writer } = this
    const early = this.persistence?.early
    const fields = early && toSelector(selector)
    const id = isObject(fields) ? fields[store.table.name] : undefined
    if (!early || !isId(id)) return work()
    const kept = { selector: selectorCopy(fields as Doc), modifier: modifier && copyOfModifier(modifier) }
    const { test } = store.condition(kept.selector)
    const update = kept.modifier && modifying(store, kept.selector, kept.modifier, mutableCopy(options))
    const apply = (stored: Doc): Doc | undefined => {
      if (!test(stored)) return stored
      const after = update && writer.admit(update(stored), undefined)
      demand(!after || store.table.idOf(after) === id, 'a write while loading', 'the id to stay', after)
      return after
    }
    return early.repeat({ id, modifier: kept.modifier, apply }, work)
  }

  /** Without storage it is done at once. With it, writes are refused while those that are pending are stored. */
  dispose(discard: boolean, onDisposed: () => void): Promise<void> {
    const { store, writer, persistence, options } = this
    const run = async (): Promise<void> => {
      try {
        if (persistence && !discard) await persistence.drain()
      } catch (error) {
        this.disposal = undefined
        throw error
      }
      const closing = persistence?.close()
      writer.live.close()
      writer.log.listeners.clear()
      store.indexes.declare([])
      store.replace([])
      if (options.memory) refill(options.memory, [])
      try {
        onDisposed()
      } finally {
        await closing
      }
    }
    store.assertWritable()
    return (this.disposal ??= run())
  }
}
