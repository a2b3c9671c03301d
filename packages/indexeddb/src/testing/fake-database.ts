import 'fake-indexeddb/auto'
import { Collection, randomId } from '@eddydb/core'
import { openDB } from 'idb'
import { onTestFinished, vi } from 'vitest'
import { createIndexedDBAdapter } from '../index'

/** A database of the test's own, in fake-indexeddb. */
export function fakeDatabase() {
  const database = randomId()
  const errors: any[] = []
  const adapter = (name = 'notes', options = {}) => createIndexedDBAdapter(name, { database, ...options })
  const start = ({ name = 'notes', ...settings }: any = {}) => {
    const collection = new Collection<any>({ name, persistence: adapter(name), ...settings })
    collection.on('persistence.error', (error) => errors.push(error))
    onTestFinished(() => collection.dispose({ discard: true }))
    return collection
  }
  const open = async (settings?) => {
    const collection = start(settings)
    await collection.isReady()
    return collection
  }
  const stored = async (settings?) => {
    const collection = await open(settings)
    const documents = collection.find().fetch()
    await collection.dispose()
    return documents
  }
  const seed = async (documents, settings?) => {
    const collection = await open(settings)
    collection.insertMany(documents)
    await collection.dispose()
  }
  const raw = async (work) => {
    const connection = await openDB(database)
    return work(connection).finally(() => connection.close())
  }
  /** Every record, as [key, value] pairs by store. */
  const dump = () =>
    raw(async (connection) => {
      const stores: any = {}
      for (const store of connection.objectStoreNames) {
        const [keys, values] = await Promise.all([connection.getAllKeys(store), connection.getAll(store)])
        stores[store] = keys.map((key, i) => [key, values[i]])
      }
      return stores
    })
  const restore = async (stores) => {
    const connection = await openDB(database, 1, {
      upgrade(created) {
        for (const [name, records] of Object.entries<any>(stores)) {
          const store = created.createObjectStore(name, { autoIncrement: name === 'damaged' })
          for (const [key, value] of records) store.add(value, key)
        }
      },
    })
    connection.close()
  }
  return { database, errors, adapter, start, open, stored, seed, raw, dump, restore }
}

export function spyOn(target, method) {
  const spy = vi.spyOn(target, method)
  onTestFinished(() => spy.mockRestore())
  return spy
}

/** Has every transaction that writes a matching record abort at its commit, with no request having failed. */
export function fillDisk(matches: (store: string, key: any) => boolean) {
  const add = IDBObjectStore.prototype.add
  const disk = { isFull: true, refusals: 0 }
  const doomed = new WeakSet()
  spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (this: any, value, key) {
    if (disk.isFull && matches(this.name, key)) doomed.add(this.transaction)
    return add.call(this, value, key)
  })
  const commit = IDBTransaction.prototype.commit
  spyOn(IDBTransaction.prototype, 'commit').mockImplementation(function (this: any) {
    if (!doomed.has(this)) return commit.call(this)
    disk.refusals++
    this._abort('QuotaExceededError')
  })
  return disk
}

export const rows = (count, length = 1000) =>
  Array.from({ length: count }, (_, id) => ({ id, text: 'x'.repeat(length) }))
