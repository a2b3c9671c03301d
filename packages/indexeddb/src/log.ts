import { applyPatch, type Changeset, type Patch } from '@eddydb/core'
import { unwrap } from 'idb'
import { isNamed } from './connection'
import { type Doc, type Entry, isHead, isSave, type Position, type Save, type Transaction } from './format'

/** Without idb's promises, for requests that nobody awaits: the transaction's abort is what reports their failure. */
export function rawStore(transaction: Transaction, store: Transaction['objectStoreNames'][number]): IDBObjectStore {
  return (unwrap(transaction) as IDBTransaction).objectStore(store)
}

/** The same place under the head of now, or nothing if the log no longer leads on from there. */
function relocate(position: Position, head: unknown): Position | undefined {
  if (!isHead(head) || head.epoch !== position.head.epoch || head.folded > position.last) return
  return { head, last: position.last, logWeight: head.folded === position.last ? 0 : position.logWeight }
}

export function after(position: Position, save: Save): Position {
  return { head: position.head, last: save.number, logWeight: position.logWeight + save.weight }
}

/** What was saved after `from`, or nothing if the log cannot tell and everything must be read. */
export async function readTail(
  transaction: Transaction,
  name: string,
  from: Position,
): Promise<{ position: Position; entries: Entry[] } | undefined> {
  const [head, saves] = await Promise.all([
    transaction.objectStore('heads').get(name),
    transaction.objectStore('log').getAll(IDBKeyRange.bound([name, from.last + 1], [name, Infinity])),
  ])
  const start = relocate(from, head)
  const isNext = (save: unknown, i: number): save is Save => isSave(save, from.last + 1 + i, from.head.primaryKey)
  if (!start || !saves.every(isNext)) return
  return { position: saves.reduce(after, start), entries: saves.flatMap((save) => save.entries) }
}

type Content = Omit<Save, 'number'>

/** `position` must be the end of the log. */
export function append(
  transaction: Transaction,
  name: string,
  position: Position,
  { entries, weight }: Content,
): Position {
  const save: Save = { number: position.last + 1, entries, weight }
  rawStore(transaction, 'log').add(save, [name, save.number])
  return after(position, save)
}

/**
 * Appends on the guess that `from` is still the end of the log, which spares the round trip of asking first. If it is
 * not, then either the save's number is taken or the head has moved on: nothing is written, and nothing returned.
 */
export async function tryAppend(
  transaction: Transaction,
  name: string,
  from: Position,
  { entries, weight }: Content,
): Promise<Position | undefined> {
  const save: Save = { number: from.last + 1, entries, weight }
  const log = rawStore(transaction, 'log')
  const reading = rawStore(transaction, 'heads').get(name)
  const adding = log.add(save, [name, save.number])
  // Requests end in order, so the head has been read by then.
  const isAdded = await new Promise<boolean>((resolve, reject) => {
    adding.onsuccess = () => resolve(true)
    adding.onerror = (event) => {
      if (!isNamed(adding.error, 'ConstraintError')) return reject(adding.error)
      // Keeps the transaction alive.
      event.preventDefault()
      resolve(false)
    }
  })
  if (!isAdded) return
  const position = relocate(from, reading.result)
  if (!position) log.delete([name, save.number])
  return position && after(position, save)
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
