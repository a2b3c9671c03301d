import { createHash } from 'node:crypto'
import { SyncError } from '@eddydb/core'
import type { Mutation } from '@eddydb/sync'
import { isName } from './limits'

export type Doc = Record<string, unknown>

/** What one mutation would do. An insert has no `before`, unless the id is taken, and a removal no `after`. */
export interface Write {
  readonly collection: string
  readonly id: string | number
  readonly before: Readonly<Doc> | undefined
  readonly after: Readonly<Doc> | undefined
  readonly mutation: Mutation<Doc, string | number>
  /** The `version` of the writing app's collection, if it named one. The document may be from another. */
  readonly version: number | undefined
}

/** What a caller may do with one collection. */
export interface Access {
  /** Who the caller is. Mutation numbers are kept apart by user. */
  user: string
  /** The share of the data that the caller reads and writes. Callers with the same one work together. `user` by default. */
  partition?: string | undefined
  /** Anything but `true` rejects the mutation, and a string is the reason that the client gets. Allowed by default. */
  canWrite?: boolean | ((write: Write) => boolean | string | Promise<boolean | string>) | undefined
}

/**
 * Called for each request and collection. Nothing, or `false`, refuses the request.
 *
 * @example
 * declare function userOf(request: Request): Promise<string | undefined>
 *
 * const authorize: Authorize = async (request, { collection }) => {
 *   const user = await userOf(request)
 *   return user ? { user, canWrite: collection !== 'announcements' } : false
 * }
 */
export type Authorize = (
  request: Request,
  context: { collection: string },
) => Access | false | null | undefined | Promise<Access | false | null | undefined>

/** One caller in one collection of one partition. */
export interface Scope {
  readonly user: string
  readonly partition: string
  readonly collection: string
  readonly canWrite: NonNullable<Access['canWrite']>
}

/** A mistake in the answer of `authorize` fails the request. It must never land a caller in a shared partition. */
export async function resolveScope(
  authorize: Authorize | undefined,
  request: Request,
  collection: string,
): Promise<Scope | undefined> {
  // No name that `authorize` gives is empty, so data from before it was added is nobody's.
  if (!authorize) return { user: '', partition: '', collection, canWrite: true }
  const access = await authorize(request, { collection })
  if (!access) return undefined
  const { user, partition = user, canWrite = true } = access
  if (!isName(user) || !isName(partition)) {
    throw new SyncError('authorize must give a user, and any partition, as printable text of 1 to 256 bytes.')
  }
  return { user, partition, collection, canWrite }
}

/**
 * What a client knows its user by, so that it pushes no edit as somebody else or into another partition. Other users of
 * the device can read it, hence the hash. Without `authorize` there is nobody to tell apart.
 */
export function callerOf({ user, partition }: Scope): string {
  if (user === '') return ''
  return createHash('sha256')
    .update(JSON.stringify([user, partition]))
    .digest('base64url')
    .slice(0, 22)
}
