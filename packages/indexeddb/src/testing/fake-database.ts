import 'fake-indexeddb/auto'
import { Collection, randomId } from '@eddydb/core'
import { openDB, unwrap } from 'idb'
import { onTestFinished, vi } from 'vitest'
import { Database } from '../database'
import { createIndexedDBAdapter } from '../index'
import { upgradeStores } from '../schema'

/** A database of the test's own, in fake-indexeddb. */
export function fakeDatabase() {
  const database = randomId()
  const errors: any[] = []
  let elsewhere: Database | undefined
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
  /** Opens a collection as another tab would: with a connection and a channel of its own. */
  const openElsewhere = async ({ name = 'notes', ...settings }: any = {}) => {
    const named = spyOn(Database, 'named').mockImplementationOnce(() => (elsewhere ??= new (Database as any)(database)))
    const persistence = adapter(name)
    named.mockRestore()
    return open({ name, persistence, ...settings })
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
  /** Makes a database of format 1. */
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
  /** Makes a database of today's format. Its log goes on after the last key. */
  const restoreCurrent = async (stores) => {
    const upgrade = (_created, _from, _to, transaction) => {
      upgradeStores(unwrap(transaction) as any, 0)
      for (const [name, records] of Object.entries<any>(stores))
        for (const [key, value] of records) void transaction.objectStore(name).add(value, key)
    }
    ;(await openDB(database, 2, { upgrade })).close()
  }
  return { database, openElsewhere, restoreCurrent, errors, adapter, start, open, stored, seed, raw, dump, restore }
}

export function spyOn(target, method) {
  const spy = vi.spyOn(target, method)
  onTestFinished(() => spy.mockRestore())
  return spy
}

/** Has every transaction that writes a matching record abort at its commit, with no request having failed. */
export function fillDisk(matches: (store: string, value: any) => boolean) {
  const disk = { isFull: true, refusals: 0 }
  const doomed = new WeakSet()
  for (const method of ['add', 'put']) {
    const original = IDBObjectStore.prototype[method]
    spyOn(IDBObjectStore.prototype, method).mockImplementation(function (this: any, value, key) {
      if (disk.isFull && matches(this.name, value)) doomed.add(this.transaction)
      return original.call(this, value, key)
    })
  }
  const commit = IDBTransaction.prototype.commit
  spyOn(IDBTransaction.prototype, 'commit').mockImplementation(function (this: any) {
    if (!doomed.has(this)) return commit.call(this)
    disk.refusals++
    this._abort('QuotaExceededError')
  })
  return disk
}

/** The records of a dumped log that hold documents or edits, which notices do not. */
export const savesIn = ({ log }) => log.map(([, record]) => record).filter(({ weight }) => weight > 0)

export const rows = (count, length = 1000) =>
  Array.from({ length: count }, (_, id) => ({ id, text: 'x'.repeat(length) }))
