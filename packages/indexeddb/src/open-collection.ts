import { randomId, type StorageContext, StorageError } from '@eddydb/core'
import { type Doc, type Head, isId, type Transaction } from './format'
import { rawStore } from './log'
import { readSnapshot, type Snapshot, writeSnapshot } from './snapshot'

/** What the running code expects of the documents. */
export type Shape = Pick<StorageContext<Doc>, 'version' | 'primaryKey' | 'migrate'>

export interface Opened extends Snapshot {
  /** Whether it was created, migrated or repaired just now. */
  readonly isRewritten: boolean
  /** To be reported once the transaction is committed. */
  readonly damage?: StorageError | undefined
}

/**
 * Reads a collection and makes it fit `shape`: it is created from `seed`, migrated or repaired as needed. The
 * transaction is what makes that happen once among all tabs, and whole or not at all.
 */
export async function openCollection(
  transaction: Transaction,
  name: string,
  shape: Shape,
  seed: readonly unknown[] = [],
): Promise<Opened> {
  const { position, documents, pages, damaged, missing } = await readSnapshot(transaction, name)
  const head = position?.head
  const { version, primaryKey } = shape
  const isDamaged = damaged.length > 0 || missing > 0
  if (position && head?.version === version) {
    if (head.primaryKey !== primaryKey) {
      const message = `The stored documents have the primary key "${head.primaryKey}", not "${primaryKey}". They were left untouched; change the key in a migration.`
      throw new StorageError(message, { path: primaryKey })
    }
    if (!isDamaged) return { position, documents, pages, isRewritten: false }
  }

  // Before the migrations run, since they may change what they are given.
  const at = new Date()
  for (const record of damaged) rawStore(transaction, 'damaged').add({ collection: name, at, ...record })

  const stored = head ? [...documents.values()] : seed
  const items = head?.version === version ? (stored as Doc[]) : shape.migrate(stored, head?.version ?? 1)
  const byId = new Map(items.map((item) => [item[primaryKey], item]))
  if (![...byId.keys()].every(isId)) {
    throw new StorageError(`Every document needs a string or a number as its ${primaryKey}.`, { path: primaryKey })
  }
  const fresh: Head = { epoch: randomId(), version, primaryKey, pages: [], folded: 0, pagesWeight: 0 }
  const message = `The stored data was damaged, and documents or edits may be absent. Records set aside in the "damaged" store: ${damaged.length}. Records missing: ${missing}.`
  return {
    ...writeSnapshot(transaction, name, {
      position: { head: fresh, last: 0, logWeight: 0 },
      documents: byId,
      pages: new Map(),
    }),
    isRewritten: true,
    damage: isDamaged ? new StorageError(message, { value: damaged }) : undefined,
  }
}
