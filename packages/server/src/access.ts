import { createHash } from 'node:crypto'
import { SyncError } from '@eddydb/core'
import { warnOfUnknownOptions } from '@eddydb/core/extend'
import type { Mutation } from '@eddydb/sync'
import { isName } from './limits'
import { PartitionSet } from './partition-set'

export type Doc = Record<string, unknown>

/** What one mutation would do. An insert has no `before`, unless the id is taken, and a removal no `after`. */
export interface Write {
  readonly collection: string
  readonly id: string | number
  readonly before: Readonly<Doc> | undefined
  readonly after: Readonly<Doc> | undefined
  readonly mutation: Mutation<Doc, string | number>
  /**
   * The `version` of the writing app's collection, if it named one. The documents may be from another, unless the
   * server's `collections` has the migrations.
   */
  readonly version: number | undefined
  /** The partition that the document is in, or that a new one would be in. */
  readonly partition: string
  /** The one that it would be in afterwards. It differs from `partition` for a move. */
  readonly toPartition: string
}

/** What a caller may do with one collection. */
export interface Access {
  /** Who the caller is. Mutation numbers are kept apart by user. */
  user: string
  /**
   * The share of the data that the caller reads and writes. Callers with the same one work together. Without
   * `partitions`, it is `user` by default. With them, it is one more, for new documents if there is no `partitionOf`.
   */
  partition?: string | undefined
  /** All the partitions that the caller reads, and that its writes may touch. It may be empty. */
  partitions?: readonly string[] | undefined
  /** The partition that a document belongs in. A write that changes the answer moves the document. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that an app can name its own type
  partitionOf?: ((document: any) => string) | undefined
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

/** One caller in one collection. */
export interface Scope {
  readonly user: string
  readonly collection: string
  readonly partitions: PartitionSet
  /** Whether `authorize` gave a list, which may change while the caller stays the same. */
  readonly isShared: boolean
  /** Where new documents go without `partitionOf`. A scope that is not shared has it, and no other partition. */
  readonly home: string | undefined
  readonly partitionOf: Access['partitionOf']
  readonly canWrite: NonNullable<Access['canWrite']>
}

/** The scope of somebody who may do anything in one partition. */
export function wholePartition(user: string, partition: string, collection: string): Scope {
  const partitions = PartitionSet.trusting([partition])
  return { user, collection, partitions, isShared: false, home: partition, partitionOf: undefined, canWrite: true }
}

/** A mistake in the answer of `authorize` fails the request. It must never land a caller in a shared partition. */
export async function resolveScope(
  authorize: Authorize | undefined,
  request: Request,
  collection: string,
): Promise<Scope | undefined> {
  // No name that `authorize` gives is empty, so data from before it was added is nobody's.
  if (!authorize) return wholePartition('', '', collection)
  const access = await authorize(request, { collection })
  if (!access) return undefined
  warnOfUnknownOptions('The answer of authorize', access, [
    'user',
    'partition',
    'partitions',
    'partitionOf',
    'canWrite',
  ])
  const { user, partitions: list, partitionOf, canWrite = true } = access
  const { partition: home = list === undefined ? user : undefined } = access
  const names: unknown = list === undefined ? [] : list
  const partitions = Array.isArray(names) && PartitionSet.of(home === undefined ? names : [...names, home])
  if (!isName(user) || !partitions) {
    throw new SyncError('authorize must give a user, and any partition, as printable text of 1 to 256 bytes.')
  }
  if (partitionOf !== undefined && typeof partitionOf !== 'function') {
    throw new SyncError('partitionOf must be a function from a document to the name of its partition.')
  }
  return { user, collection, partitions, isShared: list !== undefined || !!partitionOf, home, partitionOf, canWrite }
}

export const digestOf = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, 22)

/**
 * What a client knows its user by, so that it pushes no edit as somebody else or into another partition. Other users of
 * the device can read it, hence the hash. Without `authorize` there is nobody to tell apart.
 *
 * With a list of partitions the user alone counts. The `owner` that the client has stays good then, so that edits
 * which were pending when an app took up sharing are not taken for somebody else's.
 */
export function callerOf({ user, isShared, home }: Scope, owner: string | undefined): string {
  if (user === '') return ''
  const ofUser = digestOf(user)
  if (!isShared) return `${ofUser}.${digestOf(JSON.stringify([user, home]))}`
  return owner?.startsWith(`${ofUser}.`) ? owner : ofUser
}
