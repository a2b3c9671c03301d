/* eslint-disable @typescript-eslint/no-explicit-any -- the same generic parameters and defaults as a client's collection */
import type { BaseItem, Collection, Filter, FindOptions } from '@eddydb/core'

type AnyItem = Record<string, any>

/** A method of `Collection`, with a promise of its result. */
type Later<F extends (...parameters: any[]) => unknown> = (...parameters: Parameters<F>) => Promise<ReturnType<F>>

export type ServerFindOptions<T extends AnyItem> = Pick<
  FindOptions<T>,
  'sort' | 'skip' | 'limit' | 'fields' | 'collation'
>

/** One collection of one partition, for the app's own backend. Its writes reach clients as any other. */
export interface ServerCollection<T extends AnyItem = BaseItem, I = any> {
  /** The matching documents. Unless the selector names ids or a declared index serves it, it reads the whole partition. */
  find(selector?: Filter<T>, options?: ServerFindOptions<T>): Promise<T[]>
  /** The first match, or the document with an id. */
  findOne(selector?: Filter<T> | string | number, options?: Omit<ServerFindOptions<T>, 'limit'>): Promise<T | undefined>
  /** How many documents match. */
  count(selector?: Filter<T>, options?: Pick<ServerFindOptions<T>, 'skip' | 'limit' | 'collation'>): Promise<number>
  /** As a collection's `insert`. */
  insert: Later<Collection<T, I>['insert']>
  /** As a collection's `insertMany`. */
  insertMany: Later<Collection<T, I>['insertMany']>
  /** As a collection's `updateOne`. */
  updateOne: Later<Collection<T, I>['updateOne']>
  /** As a collection's `updateMany`. */
  updateMany: Later<Collection<T, I>['updateMany']>
  /** As a collection's `replaceOne`. */
  replaceOne: Later<Collection<T, I>['replaceOne']>
  /** As a collection's `removeOne`. */
  removeOne: Later<Collection<T, I>['removeOne']>
  /** As a collection's `removeMany`. */
  removeMany: Later<Collection<T, I>['removeMany']>
  /** As a collection's `update`. */
  update: Later<Collection<T, I>['update']>
  /** As a collection's `remove`. */
  remove: Later<Collection<T, I>['remove']>
  /** As a collection's `updateDocument`. */
  updateDocument: Later<Collection<T, I>['updateDocument']>
  /** As a collection's `removeDocument`. */
  removeDocument: Later<Collection<T, I>['removeDocument']>
}

/** Reads and writes that are committed together. */
export interface ServerTransaction {
  /** A server with `authorize` needs the `partition`. One without has only one. */
  collection<T extends AnyItem = BaseItem, I = any>(
    name: string,
    options?: {
      /** As `authorize` names it. */
      partition?: string | undefined
    },
  ): ServerCollection<T, I>
}

/** What one commit did to one collection of one partition. */
export interface ServerChange {
  readonly collection: string
  readonly partition: string
  /** Who pushed it. Absent for a write of the backend's. */
  readonly user: string | undefined
  /** An insert has no `before`, and a removal no `after`. A move is a removal here and an insert there. */
  readonly changes: readonly { id: string | number; before: AnyItem | undefined; after: AnyItem | undefined }[]
}

/** The app's own way to the data. It is asked for no permission. */
export interface Backend extends ServerTransaction {
  /**
   * Commits all that `work` writes, or nothing if it throws. If others change what it has read, it runs again, so it
   * should have no other effect.
   *
   * @example
   * const server = createSyncServer({ database: 'memory://' })
   * await server.transaction(async (tx) => {
   *   await tx.collection('accounts').updateOne({ id: 'a' }, { $inc: { balance: -5 } })
   *   await tx.collection('accounts').updateOne({ id: 'b' }, { $inc: { balance: 5 } })
   * })
   */
  transaction<R>(work: (tx: ServerTransaction) => R | Promise<R>): Promise<R>
  /** Calls `listener` after each commit that this instance has made. Returns a function that stops it. */
  onChange(listener: (change: ServerChange) => unknown): () => void
}
