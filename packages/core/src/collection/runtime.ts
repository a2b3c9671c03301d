import type { Provider } from '../engine/providers'
import { Store } from '../engine/store'
import type { Origin } from '../live/commit-log'
import { depend, inScope } from '../live/dependency'
import { batch } from '../live/scheduler'
import type { Versions } from '../persistence/incoming'
import { Persistence } from '../persistence/persistence'
import { demand } from '../query/operand'
import type { Query, QueryOptions } from '../query/query'
import type { CollectionOptions, FindOptions } from '../types/options'
import type { Doc } from '../values/document'
import { blame, EddyError, IndexingError, show } from '../values/errors'
import { randomId } from '../values/id'
import { IndexManager } from './index-manager'
import { mirrorInto, refill } from './mirror'
import { Presenter } from './presenter'
import { Reporter } from './reporter'
import { checkSchema } from './schema'
import { Writer } from './writer'

/** The parts behind one collection: it puts them together from the options, and takes them apart again. */
export class Runtime {
  readonly store: Store
  readonly writer: Writer
  readonly indexes: IndexManager
  readonly presenter: Presenter
  readonly reporter: Reporter
  persistence: Persistence | undefined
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
          version,
          migrations,
          receive: (versions, isFirst) => this.receive(versions, 'storage', isFirst),
          emit: (event) => reporter.emit(`persistence.${event}`),
          report: (error) => reporter.failure(error),
        }),
    )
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

  receive(versions: Versions, origin: Origin, isFirst = false): void {
    const objection = this.writer.receive(versions, origin, isFirst)
    if (objection) this.reporter.failure(blame(objection, this.name))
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
