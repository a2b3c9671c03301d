import { isEqual } from '@eddydb/core'
import { type Entry, type LedgerRecord, replay, serverRecord, type UnsavedRecord } from './ledger'
import { undoAppend } from './list-edit'
import { applyMutation, describeEdit, type Doc, type Edit, type Id, valueAt } from './mutation'
import type { Replica, SyncedCollection } from './replica'

// After loading, a collection can differ from its ledger, because a crash came between their saves.
//
// - The ledger is ahead. It then has an `unsaved` record that lists the version which the collection still holds.
// - The collection is ahead. It can only be so by an edit, since news from the backend goes to the ledger first.
//
// So a version that the ledger lists is outdated, and any other is an edit that still needs its mutation.
//
// One case cannot be told apart: an edit that returns to a listed version, and that only the collection has stored.
// It passes for outdated, so only the manager's `flush`, which waits for both saves, vouches for every edit.

function sizeOf(edit: Edit): number {
  return edit.type === 'update' ? edit.set.length + edit.unset.length : Number.MAX_SAFE_INTEGER
}

/** Loads a collection again, and tells whether it has storage to load from. */
async function reload(collection: SyncedCollection): Promise<boolean> {
  try {
    await collection.resetData()
    return true
  } catch (error) {
    if (collection.status().error) throw error
    return false
  }
}

interface Differences {
  /** All documents that the collection has otherwise than expected. */
  ids: Id[]
  /** For those that no listed version explains, the smallest edit that does. */
  edits: Edit[]
  /** Whether the collection holds any document that the ledger knew before this start. */
  isFamiliar: boolean
}

function compare(replica: Replica): Differences {
  const { ledger } = replica
  const isNew = (entry: Entry): boolean => entry.mutation.clientId === ledger.clientId
  const listed = new Map<Id, (Doc | undefined)[]>()
  for (const note of ledger.notes.values()) {
    if (note.kind !== 'unsaved' || note.id.includes(ledger.clientId)) continue
    for (const [id, version] of note.versions) listed.set(id, [...(listed.get(id) ?? []), version ?? undefined])
  }

  const documents = replica.documents()
  const found: Differences = { ids: [], edits: [], isFamiliar: false }
  for (const id of new Set([...ledger.ids(), ...documents.keys()])) {
    const [actual, expected, entries] = [documents.get(id), ledger.expected(id), ledger.entries(id)]
    if (actual) found.isFamiliar ||= ledger.server.has(id) || !entries.every(isNew)
    if (isEqual(actual, expected)) continue
    found.ids.push(id)
    const known = [expected, ...(listed.get(id) ?? []).map((version) => replay(version, entries.filter(isNew)))]
    if (known.some((version) => isEqual(version, actual))) continue
    const edits = known.map((version) => describeEdit(id, version, actual))
    found.edits.push(edits.reduce((best, edit) => (sizeOf(edit) < sizeOf(best) ? edit : best)))
  }
  return found
}

/** Brings a collection and its ledger to agree. Unless `isAlone`, a difference may be another tab's write on its way. */
export async function recover(replica: Replica, isAlone: boolean): Promise<void> {
  const { ledger, collection } = replica
  let found = compare(replica)
  if (!isAlone) {
    const documents = replica.documents()
    return replica.show(found.ids.filter((id) => !documents.has(id)))
  }

  let isStored = true
  if (found.edits.length > 0) {
    // The two were loaded at different moments, and a tab that has closed since may have written in between.
    ;[isStored] = await Promise.all([reload(collection), ledger.store.resetData()])
    found = compare(replica)
  }
  // A collection that was wiped, or never stored, is filled again. It must not empty the backend.
  const trustsRemovals = isStored && found.isFamiliar && replica.savesApart
  const edits = found.edits.filter(({ type }) => type === 'insert' || (type === 'update' ? isStored : trustsRemovals))
  const marks = [...ledger.notes.values()].filter((note): note is UnsavedRecord => note.kind === 'unsaved')
  await replica.commit({ records: edits.map((edit) => ledger.createEntry(edit)), drop: [], ids: found.ids })
  replica.unmark(marks.map(({ id }) => id))
}

/**
 * The first records of a new ledger: the documents that the collection has already. With `areGuesses`, those that
 * the first pull does not list are pushed.
 */
export function adopt(replica: Replica, known: ReadonlySet<Id>, areGuesses: boolean): LedgerRecord[] {
  const { ledger } = replica
  return [...replica.documents()]
    .filter(([id]) => !known.has(id) && ledger.entries(id)[0]?.mutation.type !== 'insert')
    .map(([id, document]) => ({
      ...serverRecord(id, undoUnrepeatable(document, ledger.entries(id))),
      isGuess: areGuesses,
    }))
}

/** Edits since `addCollection` are replayed on the adopted documents, where increments and appends would count twice. */
function undoUnrepeatable(document: Doc, entries: Entry[]): Doc {
  return entries.reduceRight((now, { mutation }) => {
    if (mutation.type !== 'update') return now
    const inc = mutation.inc.map(([path, amount]) => [path, -amount] as const)
    const set = (mutation.lists ?? [])
      .filter(([path, action]) => action === 'append' && Array.isArray(valueAt(now, path)))
      .map(([path, , values]) => [path, undoAppend(valueAt(now, path), values)] as const)
    return applyMutation(now, { type: 'update', id: mutation.id, inc, set, unset: [] })!
  }, document)
}
