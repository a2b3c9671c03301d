// In private browsing, WebKit fails every write that holds a Blob, and does so badly: the transaction never ends if it
// has another request under way, and completes without the write if `commit()` was called.

/** Chromium names WebKit too. */
export const isWebKit = (): boolean => /AppleWebKit(?!.*Chrome\/)/.test(globalThis.navigator?.userAgent ?? '')

let isRefusing = false

/** Known once a database has been opened. */
export const refusesBlobs = (): boolean => isRefusing

/** Tries a Blob in a transaction of its own, which fails cleanly. It stores nothing. */
export function probeBlobs(database: IDBDatabase): Promise<unknown> {
  const transaction = database.transaction('damaged', 'readwrite')
  const request = transaction.objectStore('damaged').add(new Blob(['probe']))
  request.onerror = () => (isRefusing = request.error?.name === 'UnknownError')
  request.onsuccess = () => {
    isRefusing = false
    transaction.abort()
  }
  return new Promise((resolve) => (transaction.onabort = resolve))
}
