import { INDEXED_DB_CLASSES, Page } from './page'
import { type Storage, storeOf } from './storage'
import type { World } from './world'

/** A copy of fake-indexeddb's own objects. Its public interface could not set a key generator back. */
function clone(value: any, seen = new Map()) {
  if (typeof value !== 'object' || value === null) return value
  if (seen.has(value)) return seen.get(value)
  if (ArrayBuffer.isView(value) || value instanceof Date) return structuredClone(value)
  if (value instanceof Map) return new Map([...value].map(([key, inner]) => [key, clone(inner, seen)]))
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
  seen.set(value, copy)
  for (const key of Object.keys(value)) copy[key] = clone(value[key], seen)
  return copy
}

function cloneDatabase(database) {
  const copy = new database.constructor(database.name, database.version)
  copy.rawObjectStores = clone(database.rawObjectStores, new Map([[database, copy]]))
  return copy
}

function abort(transaction) {
  try {
    transaction.abort()
  } catch {
    // It was told to commit, and the browser sees that through.
  }
}

/** The page's view of the factory. When the page is gone, its connections close and its transactions abort. */
function connect(page: Page, factory) {
  function watch(connection) {
    const [begin, running] = [connection.transaction.bind(connection), new Set()]
    connection.transaction = (stores, mode, options) => {
      const transaction = begin(stores, mode, options)
      running.add(transaction)
      transaction.addEventListener('complete', () => running.delete(transaction))
      // Not at once: the page is in the middle of a task, which it would otherwise go on with.
      if (mode === 'readwrite') page.after(0, () => page.maySave())
      return transaction
    }
    const close = () => {
      running.forEach(abort)
      connection.close()
    }
    if (page.isAlive) page.onEnd.push(close)
    else close()
  }
  return {
    databases: () => factory.databases(),
    open(name: string, version?: number) {
      if (!page.isAlive) return new page.globals.IDBRequest()
      const request = factory.open(name, version)
      request.addEventListener('success', () => watch(request.result))
      return request
    },
  }
}

function channelClass(page: Page, channels: Set<any>) {
  return class {
    readonly page = page
    onmessage: ((event: unknown) => void) | undefined

    constructor(readonly name: string) {
      channels.add(this)
      page.onEnd.push(() => this.close())
    }

    postMessage(data: unknown) {
      for (const other of channels) {
        if (other === this || other.name !== this.name || !page.isAlive) continue
        other.page.after(page.world.latency(5), () => channels.has(other) && other.onmessage?.({ data }))
      }
    }

    close() {
      channels.delete(this)
    }
  }
}

/** One origin's IndexedDB. With `isSplit` the ledger has a database of its own, and is saved and restored apart. */
export function createIndexedDB(world: World, isSplit: boolean): Storage {
  const browser = new Page(world, 'the browser')
  browser.globals.setImmediate = world.lane(0.2)
  const fake = browser.require('fake-indexeddb')
  const channels = new Set()
  let factory = new fake.IDBFactory()

  return {
    attach(page) {
      for (const name of INDEXED_DB_CLASSES) page.globals[name] = fake[name]
      page.globals.indexedDB = connect(page, factory)
      page.globals.BroadcastChannel = channelClass(page, channels)
      const { createIndexedDBAdapter } = page.require('@eddydb/indexeddb')
      return (name) => createIndexedDBAdapter(name, { database: isSplit ? storeOf(name) : 'collection' })
    },
    copy() {
      const copies = [...factory._databases.values()].map(cloneDatabase)
      return (stores) => {
        const kept = [...factory._databases.values()].filter(({ name }) => !stores.includes(name))
        factory = new fake.IDBFactory()
        for (const database of [...kept, ...copies.filter(({ name }) => stores.includes(name))]) {
          factory._databases.set(database.name, cloneDatabase(database))
        }
      }
    },
  }
}
