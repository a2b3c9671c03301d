import { StorageError } from '@eddydb/core'

/** Names what failed and where, and says in plain words if the storage is full or forbidden. */
export function explain(activity: string, place: string, cause: unknown): StorageError {
  const { name, code, message } = Object(cause) as { name?: string; code?: string; message?: string }
  const isFull = name === 'QuotaExceededError' || code === 'ENOSPC' || code === 'EDQUOT'
  const isForbidden =
    name === 'SecurityError' || name === 'NotAllowedError' || /^(EACCES|EPERM|EROFS)$/.test(code ?? '')
  const reason = isFull ? 'the storage is full. ' : isForbidden ? 'access is forbidden. ' : ''
  return new StorageError(`Cannot ${activity} ${place}: ${reason}${message ?? String(cause)}`, { cause })
}
