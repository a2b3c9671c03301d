import type { Patch } from '@eddydb/core'
import type { DBSchema, IDBPDatabase, IDBPTransaction } from 'idb'

/** The format's version is the database's own, so the browser itself keeps older code away from a newer format. */
export const FORMAT_VERSION = 1

export type Doc = Record<string, unknown>

/** One for each collection. Its documents are those of `pages`, with its log applied to them. */
export interface Head {
  /** Changes whenever the documents change other than by numbered saves: on creation, migration and repair. */
  readonly epoch: string
  readonly version: number
  readonly primaryKey: string
  /** Page numbers, in the order of their documents. */
  readonly pages: readonly number[]
  /** The number of the last save that the pages include. The log holds the saves after it, without a gap. */
  readonly folded: number
  readonly pagesWeight: number
}

export interface Page {
  readonly documents: readonly Doc[]
  readonly weight: number
}

/** `replace` is for a save that names the new document but not what changed in it. */
export type Entry = Patch | { readonly id: unknown; readonly replace: Doc }

/** A record of the log. */
export interface Save {
  readonly number: number
  readonly entries: readonly Entry[]
  readonly weight: number
}

/** A head, and how far its log went. The latter is not stored, so that a save need write only one record. */
export interface Position {
  readonly head: Head
  readonly last: number
  readonly logWeight: number
}

/** A record that made no sense, as it was found. */
export interface Damage {
  readonly store: 'heads' | 'pages' | 'log'
  readonly key: IDBValidKey
  readonly value: unknown
}

/** What is read is `unknown` until it has passed the tests below. */
export interface Schema extends DBSchema {
  heads: { key: string; value: unknown }
  pages: { key: [collection: string, page: number]; value: unknown }
  log: { key: [collection: string, save: number]; value: unknown }
  damaged: { key: number; value: Damage & { collection: string; at: Date } }
}

export const STORES = ['heads', 'pages', 'log', 'damaged'] as const
export type Transaction = IDBPTransaction<Schema, typeof STORES, 'readonly' | 'readwrite'>

export function createStores(database: IDBPDatabase<Schema>): void {
  for (const store of STORES) database.createObjectStore(store, { autoIncrement: store === 'damaged' })
}

/** All of a collection's pages, or all of its log. An array sorts after every other key. */
export function keysOf(collection: string): IDBKeyRange {
  return IDBKeyRange.bound([collection], [collection, []])
}

export function isPlainObject(value: unknown): value is Doc {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}

export function isId(value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value)
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0

/** Unlike `every`, it does not skip holes. */
function isListOf(value: unknown, test: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.findIndex((item) => !test(item)) < 0
}

export function isHead(value: unknown): value is Head {
  return (
    isPlainObject(value) &&
    typeof value.epoch === 'string' &&
    typeof value.primaryKey === 'string' &&
    isListOf(value.pages, isCount) &&
    [value.version, value.folded, value.pagesWeight].every(isCount)
  )
}

/** Says nothing about the documents, so that the sound ones of a damaged page can be kept. */
export function isPage(value: unknown): value is Page {
  return isPlainObject(value) && Array.isArray(value.documents) && isCount(value.weight)
}

export function isSave(value: unknown, number: number, primaryKey: string): value is Save {
  return (
    isPlainObject(value) && value.number === number && isCount(value.weight) && areEntries(value.entries, primaryKey)
  )
}

/** Sound entries leave every document with the id under which it is filed. */
export function areEntries(value: unknown, primaryKey: string): value is Entry[] {
  const isPath = (path: unknown): path is [string, ...string[]] =>
    isListOf(path, (field) => typeof field === 'string') && (path as string[]).length > 0
  return isListOf(value, (entry) => {
    if (!isPlainObject(entry) || !isId(entry.id)) return false
    if ('replace' in entry || 'insert' in entry) {
      const document = 'replace' in entry ? entry.replace : entry.insert
      return isPlainObject(document) && document[primaryKey] === entry.id
    }
    const isSetting = (pair: unknown): boolean =>
      Array.isArray(pair) &&
      isPath(pair[0]) &&
      (pair[0][0] !== primaryKey || (pair[0].length === 1 && pair[1] === entry.id))
    const isUnsetting = (path: unknown): boolean => isPath(path) && path[0] !== primaryKey
    return entry.remove === true || (isListOf(entry.set, isSetting) && isListOf(entry.unset, isUnsetting))
  })
}
