import { StorageError } from '@eddydb/core'
import { type IDBPDatabase, openDB, type OpenDBCallbacks, unwrap } from 'idb'
import { createStores, FORMAT_VERSION, type Schema, STORES, type Transaction } from './format'
import { isWebKit, probeBlobs } from './webkit'

/** `read` takes no write lock. The other two are a write's durability. */
export type Access = 'read' | 'relaxed' | 'strict'

/** A browser that is closing a site's connections also aborts the attempts to open one, for a moment. */
const REOPEN_MILLISECONDS = [20, 100, 500, 2000]

export const hasIndexedDB = (): boolean => typeof indexedDB !== 'undefined' && indexedDB !== null

export const isNamed = (error: unknown, name: string): boolean => (error as Error | undefined)?.name === name

/** The connection to one database. It opens when needed, and again after it was lost. */
export class Connection {
  private database: IDBPDatabase<Schema> | undefined

  /**
   * `onLost` is called when the browser closes the connection, or another one upgrades or deletes the database.
   * `onWiped` is called when the browser admits to having discarded the database.
   */
  constructor(
    private readonly name: string,
    private readonly onLost: () => void,
    private readonly onWiped: (error: StorageError) => void,
  ) {}

  /**
   * Runs `work` in one transaction and resolves once that is committed. If `work` throws, nothing is written. It may
   * await only the transaction's own requests, and need not await its writes. Calls must not overlap.
   */
  async transact<R>(access: Access, work: (transaction: Transaction) => Promise<R>): Promise<R> {
    const transaction = await this.begin(access)
    // `done` rejects at the first failed request, when the transaction does not yet know its error.
    transaction.done.catch(() => {})
    const committed = new Promise<boolean>((resolve) => {
      transaction.addEventListener('complete', () => resolve(true))
      transaction.addEventListener('abort', () => resolve(false))
    })
    let failure: unknown
    try {
      const result = await work(transaction)
      // Spares waiting for the answers to the writes before the commit can start.
      if (access !== 'read' && !isWebKit()) transaction.commit?.()
      if (await committed) return result
    } catch (error) {
      failure = error
      try {
        transaction.abort()
      } catch {
        // It has ended already, and its own error says why.
      }
      await committed
    }
    if (failure instanceof StorageError) throw failure
    // Some failures leave a connection that looks open but never works again.
    this.close()
    throw transaction.error ?? failure ?? new DOMException('The transaction was aborted.', 'AbortError')
  }

  close(): void {
    this.database?.close()
    this.database = undefined
  }

  private async begin(access: Access): Promise<Transaction> {
    const start = (database: IDBPDatabase<Schema>): Transaction =>
      access === 'read'
        ? database.transaction(STORES, 'readonly')
        : database.transaction(STORES, 'readwrite', { durability: access })
    try {
      if (this.database) return start(this.database)
    } catch {
      // It was closed without notice. Any other fault shows again on a new connection.
      this.close()
    }
    for (let attempt = 0; ; attempt++) {
      try {
        const database = (this.database = await this.open())
        if (isWebKit()) await probeBlobs(unwrap(database) as IDBDatabase)
        return start(database)
      } catch (error) {
        this.close()
        const mayPass = ['AbortError', 'UnknownError', 'InvalidStateError'].some((name) => isNamed(error, name))
        if (!mayPass || attempt === REOPEN_MILLISECONDS.length) throw error
        await new Promise((resolve) => setTimeout(resolve, REOPEN_MILLISECONDS[attempt]))
      }
    }
  }

  private async open(): Promise<IDBPDatabase<Schema>> {
    if (!hasIndexedDB()) {
      throw new StorageError('There is no IndexedDB here. On a server, create the collection without persistence.')
    }
    const lose = (): void => {
      if (this.database !== database) return
      this.close()
      this.onLost()
    }
    const upgrade: OpenDBCallbacks<Schema>['upgrade'] = (created, _from, _to, transaction, event) => {
      // If creating it fails, so does opening it.
      transaction.done.catch(() => {})
      createStores(created)
      // Chromium deletes a site's databases if it finds their files corrupt, and says so nowhere but here.
      const { dataLoss, dataLossMessage } = event as { dataLoss?: string; dataLossMessage?: string }
      if (dataLoss !== 'total') return
      this.onWiped(new StorageError(`The browser found its storage corrupt and discarded it: ${dataLossMessage}`))
    }
    const options = { upgrade, blocking: lose, terminated: lose }
    const database = await openDB<Schema>(this.name, FORMAT_VERSION, options).catch((cause: unknown) => {
      if (!isNamed(cause, 'VersionError')) throw cause
      const message = `The database "${this.name}" has a newer format than this code knows. It was left untouched; update the app.`
      throw new StorageError(message, { cause })
    })
    if (STORES.every((store) => database.objectStoreNames.contains(store))) return database
    database.close()
    throw new StorageError(`The database "${this.name}" is not EddyDB's. It was left untouched; choose another name.`)
  }
}
