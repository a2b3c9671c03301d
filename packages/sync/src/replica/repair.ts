import { isEqual } from '@eddydb/core'
import { undoAppend } from '../edits/list-edit'
import { applyMutation, type Doc, type Edit, type Id, valueAt } from '../edits/mutation'
import { digestOf, fingerprintOf } from '../ledger/fingerprint'
import { baseRecord, type Entry, type LedgerRecord, replay, withEdit } from '../ledger/records'
import { parkOthers } from './owners'
import type { Recorder } from './recorder'
import type { Replica } from './replica'

// The outbox is a write-ahead log, and these functions redo it. They only ever change the collection to suit the
// ledger. What that would destroy is set aside; it never becomes an edit.

/** A stand-in for a base that is missing: the document without what would count twice if the edits were replayed. */
export function withoutRepeats(document: Doc | undefined, entries: Entry[]): Doc | undefined {
  if (!document || entries[0]?.mutation.type === 'insert') return undefined
  return entries.reduceRight((now, { mutation }) => {
    if (mutation.type !== 'update') return now
    const inc = mutation.inc.map(([path, amount]) => [path, -amount] as const)
    const set = (mutation.lists ?? [])
      .filter(([path, action]) => action === 'append' && Array.isArray(valueAt(now, path)))
      .map(([path, , values]) => [path, undoAppend(valueAt(now, path), values)] as const)
    return applyMutation(now, { type: 'update', id: mutation.id, inc, set, unset: [] })!
  }, document)
}

/** Notes what a migration started from, while that is still known. Any tab may be the one that saw it. */
export function noteMigration(replica: Replica, recorder: Recorder): void {
  const { ledger, access } = replica
  const { migration } = recorder
  const { version } = ledger.position
  recorder.migration = undefined
  if (version >= ledger.version || !ledger.adapter) return
  const documents = new Map<Id, Doc | undefined>(migration?.version === version ? migration.documents : [])
  if (access.hasStorage && documents.size === 0) return
  for (const [id, { held }] of ledger.bases) if (held[0] === version) documents.set(id, held[1])
  if (documents.size === 0) return
  const fingerprints = [...documents].map(([id, document]): [Id, number] => [id, fingerprintOf(document)])
  const origin = { version, digest: digestOf(documents.values()), fingerprints }
  const except = [...new Set([...ledger.bases.keys(), ...ledger.pendingIds()])]
  const result = { digest: digestExcept(replica, except), except }
  ledger.write([{ id: 'migrated', kind: 'migrated', origin: [origin], result: [result] }])
}

/** The digest of the backend's documents as this device holds them, but for some. */
export function digestExcept({ confirmed }: Replica, except: readonly Id[]): number {
  const passedOver = new Set(except)
  return digestOf(confirmed.ids().map((id) => (passedOver.has(id) ? undefined : confirmed.get(id))))
}

/**
 * An edit is translated by the difference that it makes, so it needs a document to make one to. The device may hold
 * none, as for a hydrated row, or one that has the edit's values already.
 */
function startOf(edit: Edit, document: Doc = {}): Doc {
  if (edit.type !== 'update') return document
  const unset = edit.set.filter(([path, value]) => isEqual(valueAt(document, path), value)).map(([path]) => path)
  return applyMutation(document, { type: 'update', id: edit.id, inc: [], set: [], unset })!
}

/** A document's base and entries in this version's shape, as far as they have an older one or the base is missing. */
function upgraded({ ledger, shapes, confirmed, access }: Replica, id: Id): LedgerRecord[] {
  const { version } = ledger
  const base = ledger.bases.get(id)
  const entries = ledger.entries(id)
  const records: LedgerRecord[] = []
  let document = base?.held[1]
  if (base && base.held[0] < version) {
    records.push(baseRecord(id, version, document && shapes.upgrade(document, base.held[0]), base.aheadBy))
  } else if (!base && entries.length > 0) {
    document = confirmed.isTracking ? confirmed.get(id) : withoutRepeats(access.get(id), entries)
    records.push(baseRecord(id, version, document))
  }
  for (const entry of entries) {
    const from = ledger.versionOf(entry)
    if (from < version) {
      const upgrade = (edit: Edit): Edit => shapes.upgradeEdit(edit, startOf(edit, document), from)
      const pinned = entry.pinned && upgrade(entry.pinned)
      records.push({ ...withEdit(entry, upgrade(entry.mutation)), pinned, version })
    }
    document = replay(document, [entry])
  }
  return records
}

/** Whether the collection holds a version of the document that the ledger passes through. */
function isExplained({ ledger, access, confirmed }: Replica, id: Id): boolean {
  const shown = fingerprintOf(access.get(id))
  let document = confirmed.get(id)
  if (!shown || ledger.bases.get(id)?.aheadBy) return true
  if (shown === fingerprintOf(replay(document, ledger.entries(id)))) return true
  for (const entry of ledger.entries(id)) {
    if (shown === fingerprintOf(document)) return true
    document = replay(document, [entry])
  }
  return false
}

/** Makes the collection show what the ledger says of these documents. Only the tab that leads may call it. */
export function repair(replica: Replica, touched: Iterable<Id>, setAside: Doc[] = []): void {
  const { ledger, access, confirmed } = replica
  const parked = parkOthers(replica)
  // A pull takes its documents off the list of those touched, and an entry that stayed older would block the outbox.
  const older = [...ledger.outbox.values()].filter((entry) => ledger.versionOf(entry) < ledger.version)
  const candidates = new Set([...touched, ...older.map(({ mutation }) => mutation.id)])
  const ids = [...candidates].filter((id) => ledger.isPending(id) || ledger.bases.has(id))
  ledger.write(
    ids.flatMap((id) => upgraded(replica, id)),
    ledger.idsOf('server', 'unsaved'),
  )
  const isWrong = (id: Id): boolean => {
    const { held, aheadBy } = ledger.bases.get(id)!
    const isNeeded = ledger.isPending(id) || ledger.state.keepsDocuments
    if (!isNeeded || (aheadBy && aheadBy !== ledger.clientId)) return true
    const pairs = [
      [held[1], confirmed.get(id)],
      [access.get(id), replica.expected(id)],
    ] as const
    return pairs.some(([one, other]) => !isEqual(one, other))
  }
  const wrong = [...ids.filter(isWrong), ...parked]
  if (wrong.length > 0) replica.commit({ ids: wrong, setAside })
  replica.showProvisional(ids)
}

/** The repair after loading, when the stores may also differ because one was restored or written without sync. */
export async function redo(replica: Replica): Promise<void> {
  const { ledger, access } = replica
  const all = (): Set<Id> => new Set([...ledger.bases.keys(), ...ledger.pendingIds()])
  // With no note of the migration, the ledger may be a copy from before it. Setting too much aside is the lesser harm.
  if (!ledger.get('migrated', 'migrated')) ledger.write([...ledger.bases.keys()].flatMap((id) => upgraded(replica, id)))
  // What a migration made of a document cannot be compared: it may draw an id or read the clock.
  const isComparable = (id: Id): boolean => access.hasStorage && ledger.bases.get(id)?.held[0] === ledger.version
  const unexplained = (): Id[] => [...all()].filter((id) => isComparable(id) && !isExplained(replica, id))
  // The two were loaded at different moments, and another tab may have written in between.
  if (unexplained().length > 0) await replica.reload()
  const setAside = unexplained().map((id) => access.get(id)!)
  repair(replica, all(), setAside)
}
