import { openDB } from 'idb'
import { isNamed } from './errors'

export const SIGNALDB_PREFIX = 'signaldb-'

/** The documents in a database of `@signaldb/indexeddb`, which keeps a record for each in the store `items`. */
export async function readSignalDBData(name: string): Promise<unknown[]> {
  let isAbsent = false
  const database = await openDB(name, undefined, {
    // Opening a database creates it. Aborting undoes that.
    upgrade(_database, _from, _to, transaction) {
      isAbsent = true
      transaction.done.catch(() => {})
      transaction.abort()
    },
  }).catch((error: unknown) => {
    if (!isAbsent || !isNamed(error, 'AbortError')) throw error
  })
  try {
    return database?.objectStoreNames.contains('items') ? await database.getAll('items') : []
  } finally {
    database?.close()
  }
}
