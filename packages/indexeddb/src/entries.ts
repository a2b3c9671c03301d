import type { Changeset } from '@eddydb/core'
import { applyPatch, type Patch } from '@eddydb/core/extend'
import type { Doc, Entry, LogRecord } from './format'

export function entriesOf({ entries, documents }: LogRecord, primaryKey: string): readonly Entry[] {
  return documents?.map((insert) => ({ id: insert[primaryKey], insert })) ?? entries
}

/** A Map keeps a changed document in its place and puts a new one last, which is insertion order. */
export function replay(documents: Map<unknown, Doc>, entries: readonly Entry[]): void {
  for (const entry of entries) {
    const document = 'replace' in entry ? entry.replace : applyPatch(documents.get(entry.id), entry)
    if (document) documents.set(entry.id, document)
    else documents.delete(entry.id)
  }
}

/** The same as replaying an insert of each, without making an entry for each. */
export function insertAll(documents: Map<unknown, Doc>, inserts: readonly Doc[], primaryKey: string): void {
  for (const insert of inserts) {
    const id = insert[primaryKey]
    const old = documents.get(id)
    documents.set(id, old ? applyPatch(old, { id, insert })! : insert)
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
