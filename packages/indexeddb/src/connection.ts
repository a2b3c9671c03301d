import { StorageError } from '@eddydb/core'
import { isNamed } from './errors'
import { FORMAT_VERSION } from './format'
import { isOurs, upgradeStores } from './schema'
import { delay } from './timers'
import { ClosedError } from './transaction'
import { isWebKit, probeBlobs } from './webkit'

/** A browser that is closing a site's connections also aborts the attempts to open one, for a moment. */
const REOPEN_MILLISECONDS = [20, 100, 500, 2000]
const MAX_RECONNECTIONS = 3

/** Chromium sends no `blocked` event while the tab that is in the way is frozen, so only the time tells. */
const BLOCKED_MILLISECONDS = 5000

export const hasIndexedDB = (): boolean => typeof indexedDB !== 'undefined' && indexedDB !== null

export interface ConnectionListener {
  /** Runs on each new connection before anything else does. It may be to a new database of the same name. */
  onOpened(database: IDBDatabase): Promise<void>
  /** The browser closed the connection, or another one upgrades or deletes the database. */
  onLost(): void
  /** Something that fails no call, but that the app should know. */
  onWarning(error: StorageError): void
}

/** The connection to one database. It opens when needed, and again after it was lost. */
export class Connection {
  private database: IDBDatabase | undefined
  private opening: Promise<IDBDatabase> | undefined

  constructor(
    private readonly name: string,
    private readonly listener: ConnectionListener,
  ) {}

  get isOpen(): boolean {
    return !!this.database
  }

  /**
   * Calls `work` before it returns if the connection is open, and in any case in the order of the calls. If the
   * connection turns out to be closed, `work` starts over on a new one: it never spans two databases.
   */
  async use<R>(work: (database: IDBDatabase) => Promise<R>): Promise<R> {
    for (let attempt = 0; ; attempt++) {
      const database = this.database ?? (await (this.opening ??= this.connect()))
      try {
        return await work(database)
      } catch (error) {
        // Some failures leave a connection that looks open but never works again.
        const isExplained =
          error instanceof StorageError || isNamed(error, 'ConstraintError') || isNamed(error, 'QuotaExceededError')
        if (!isExplained && this.database === database) this.close()
        if (!(error instanceof ClosedError) || attempt === MAX_RECONNECTIONS) throw error
      }
    }
  }

  close(): void {
    this.database?.close()
    this.database = undefined
  }

  private connect(): Promise<IDBDatabase> {
    const opening = this.openPatiently()
    // The first reaction. Those of the waiting calls follow at once, so no new call gets in before them.
    const end = (database?: IDBDatabase): void => {
      this.database = database
      this.opening = undefined
    }
    opening.then(end, () => end())
    return opening
  }

  private async openPatiently(): Promise<IDBDatabase> {
    for (let attempt = 0; ; attempt++) {
      let database: IDBDatabase | undefined
      try {
        database = await this.open()
        if (!isOurs(database)) throw this.foreignError()
        if (isWebKit()) await probeBlobs(database)
        await this.listener.onOpened(database)
        return database
      } catch (error) {
        database?.close()
        const mayPass =
          error instanceof ClosedError ||
          ['AbortError', 'UnknownError', 'InvalidStateError'].some((name) => isNamed(error, name))
        if (!mayPass || attempt === REOPEN_MILLISECONDS.length) throw error
        await new Promise((resolve) => setTimeout(resolve, REOPEN_MILLISECONDS[attempt]))
      }
    }
  }

  private async open(): Promise<IDBDatabase> {
    if (!hasIndexedDB()) {
      throw new StorageError('There is no IndexedDB here. On a server, create the collection without persistence.')
    }
    const request = indexedDB.open(this.name, FORMAT_VERSION)
    const cancelWarning = delay(() => {
      const message = `The database "${this.name}" has not opened yet. A tab with an older release of the app may be holding it in the background; show or close that tab.`
      this.listener.onWarning(new StorageError(message))
    }, BLOCKED_MILLISECONDS)
    let isForeign = false
    request.onupgradeneeded = (event) => {
      isForeign = !upgradeStores(request.transaction!, event.oldVersion)
      if (isForeign) request.transaction!.abort()
      // Chromium deletes a site's databases if it finds their files corrupt, and says so nowhere but here.
      const { dataLoss, dataLossMessage } = event as { dataLoss?: string; dataLossMessage?: string }
      if (dataLoss !== 'total') return
      const message = `The browser found its storage corrupt and discarded it: ${dataLossMessage}`
      this.listener.onWarning(new StorageError(message))
    }
    await new Promise((resolve) => (request.onsuccess = request.onerror = resolve))
    cancelWarning()

    if (isForeign) throw this.foreignError()
    if (isNamed(request.error, 'VersionError')) {
      const message = `The database "${this.name}" has a newer format than this code knows. It was left untouched; update the app.`
      throw new StorageError(message, { cause: request.error })
    }
    if (request.error) throw request.error
    const database = request.result
    database.onversionchange = database.onclose = () => {
      database.close()
      if (this.database !== database) return
      this.database = undefined
      this.listener.onLost()
    }
    return database
  }

  private foreignError(): StorageError {
    return new StorageError(`The database "${this.name}" is not EddyDB's. It was left untouched; choose another name.`)
  }
}
