import { SyncError } from '@eddydb/core'
import type { Rejected } from './exchange'
import type { Failure } from './ledger'

/** No answer came from the backend at all. */
export class UnreachableError extends SyncError {}

export function toError(cause: unknown, collection: string): Error {
  return cause instanceof Error ? cause : new SyncError(`The sync failed: ${String(cause)}`, { collection, cause })
}

/** An error in the form that other tabs get. */
export function toFailure(error: Error): Failure {
  return { message: error.message, isOffline: error instanceof UnreachableError }
}

export function fromFailure({ message, isOffline }: Failure): Error {
  return new (isOffline ? UnreachableError : SyncError)(message)
}

export function rejectionError({ mutation, reason }: Rejected, collection: string): Error {
  const message = `The ${mutation.type} of ${JSON.stringify(mutation.id)} was rejected and rolled back: ${reason}`
  return new SyncError(message, { collection, value: mutation })
}

export const disposedError = (): Error => new SyncError('SyncManager is disposed')
