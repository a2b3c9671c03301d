import { StorageError } from '@eddydb/core'

export const isNamed = (error: unknown, name: string): boolean => (error as Error | undefined)?.name === name

/** Always a new error, since one failure may go to several collections and each puts its name on what it gets. */
export function toStorageError(error: unknown): StorageError {
  if (error instanceof StorageError) {
    const { message, path, value, cause } = error
    return new StorageError(message, { path, value, cause })
  }
  const message = isNamed(error, 'QuotaExceededError')
    ? `The browser's storage for this site is full. Free some space, then call flush(). (${String(error)})`
    : `IndexedDB failed: ${String(error)}`
  return new StorageError(message, { cause: error })
}

export function rethrow(error: unknown): never {
  throw toStorageError(error)
}
