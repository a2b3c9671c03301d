import { applyPatch, type Changeset, type Patch } from '@eddydb/core'
import { unwrap } from 'idb'
import { areEntries, type Doc, type Entry, type Head, isHead, type Transaction } from './format'

/** How far a reader has got. */
export type Position = Pick<Head, 'epoch' | 'last'>

/** For writes that nobody awaits: a failure aborts the transaction, and a promise would only be a second report. */
export function writerOf(transaction: Transaction, store: Transaction['objectStoreNames'][number]): IDBObjectStore {
  return (unwrap(transaction) as IDBTransaction).objectStore(store)
}

export async function readHead(transaction: Transaction, name: string): Promise<Head | undefined> {
  const head = await transaction.objectStore('heads').get(name)
  return isHead(head) ? head : undefined
}

/** What was saved after `position`, or nothing if the log cannot tell and everything must be read. */
export async function readTail(
  transaction: Transaction,
  name: string,
  head: Head | undefined,
  position: Position | undefined,
): Promise<Entry[] | undefined> {
  if (!head || head.epoch !== position?.epoch || position.last < head.folded || position.last > head.last) return
  if (position.last === head.last) return []
  const range = IDBKeyRange.bound([name, position.last + 1], [name, head.last])
  const records = await transaction.objectStore('log').getAll(range)
  const isWhole = records.length === head.last - position.last
  return isWhole && records.every((record) => areEntries(record, head.primaryKey)) ? records.flat() : undefined
}

export function append(
  transaction: Transaction,
  name: string,
  head: Head,
  entries: readonly Entry[],
  weight: number,
): Head {
  const next = { ...head, last: head.last + 1, logWeight: head.logWeight + weight }
  writerOf(transaction, 'log').add(entries, [name, next.last])
  writerOf(transaction, 'heads').put(next, name)
  return next
}

/** A Map keeps a changed document in its place and puts a new one last, which is insertion order. */
export function replay(documents: Map<unknown, Doc>, entries: readonly Entry[]): void {
  for (const entry of entries) {
    const document = 'replace' in entry ? entry.replace : applyPatch(documents.get(entry.id), entry)
    if (document) documents.set(entry.id, document)
    else documents.delete(entry.id)
  }
}

export function toPatches(entries: readonly Entry[]): Patch[] {
  return entries.flatMap((entry): Patch[] => {
    if (!('replace' in entry)) return [entry]
    const { id, replace } = entry
    return [
      { id, remove: true },
      { id, insert: replace },
    ]
  })
}

export function toEntries({ added, modified, removed }: Changeset<Doc>, primaryKey: string): Entry[] {
  return [
    ...removed.map((document): Entry => ({ id: document[primaryKey], remove: true })),
    ...[...added, ...modified].map((document) => ({ id: document[primaryKey], replace: document })),
  ]
}
