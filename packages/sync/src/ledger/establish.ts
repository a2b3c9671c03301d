import { isEqual, randomId } from '@eddydb/core'
import type { Doc, Id } from '../edits/mutation'
import type { Recorder } from '../replica/recorder'
import type { Replica } from '../replica/replica'
import { digestOf } from './fingerprint'
import type { Inheritance } from './inheritance'
import type { Ledger } from './ledger'
import { baseRecord, type Entry, FORMAT, type LedgerRecord, type Position, replay } from './records'
import { readSignalDB, type SignalDBState } from './signaldb-state'

function readFormat1(ledger: Ledger): Inheritance | undefined {
  const state = ledger.get('state', 'state') as Inheritance['state'] | undefined
  if (!state) return undefined
  const records = ledger.all('server')
  return {
    documents: new Map(records.map(({ key, document }) => [key, document[0]])),
    guesses: records.filter(({ isGuess }) => isGuess).map(({ key }) => key),
    behind: new Set(ledger.all('unsaved').flatMap(({ versions }) => versions.map(([id]) => id))),
    entries: [],
    state,
  }
}

/** Inherited records name no version. Unless this tab saw the migration, a document with pending edits may tell. */
function inheritedVersion({ ledger, shapes }: Replica, pairs: [expected: Doc, stored: Doc][]): number {
  const differing = pairs.filter(([expected, stored]) => !isEqual(expected, stored))
  const explains = (from: number): boolean => {
    try {
      return differing.some(([expected, stored]) => isEqual(shapes.upgrade(expected, from), stored))
    } catch {
      // The migration was written for another shape.
      return false
    }
  }
  for (let from = ledger.version - 1; from >= 1; from--) if (explains(from)) return from
  return ledger.version
}

/** The first records of this format. All are written in one tick, so an upgrade that is cut short changes nothing. */
function firstRecords(replica: Replica, recorder: Recorder, inherited: Inheritance): LedgerRecord[] {
  const { ledger, access, collection } = replica
  const { documents = new Map<Id, Doc>(), behind } = inherited
  const { checkpoint, ...state } = inherited.state
  const stored = (id: Id): Doc | undefined =>
    recorder.firstVersions?.has(id) ? recorder.firstVersions.get(id) : access.get(id)
  const inheritedEntries = (id: Id): Entry[] =>
    ledger.entries(id).filter(({ mutation }) => mutation.clientId !== ledger.clientId)
  const pending = ledger.pendingIds().filter((id) => inheritedEntries(id).length > 0)
  const pairs = pending.map((id) => [replay(documents.get(id), inheritedEntries(id)), stored(id)])
  const isPair = (pair: (Doc | undefined)[]): pair is [Doc, Doc] => pair.every(Boolean)
  const version = inherited.documents
    ? (recorder.migration?.version ?? inheritedVersion(replica, pairs.filter(isPair)))
    : ledger.version

  const keepsDocuments = !!ledger.adapter && !access.hasStorage
  const needsBase = (id: Id): boolean => keepsDocuments || ledger.isPending(id) || !stored(id)
  const based = inherited.documents ? [...[...documents.keys()].filter(needsBase), ...pending, ...(behind ?? [])] : []
  const records: LedgerRecord[] = based.map((id) =>
    baseRecord(id, version, documents.get(id), behind?.has(id) ? 'format 1' : undefined),
  )

  // When sync is first added, stored documents that the first pull lacks are pushed. No others ever are.
  const idOf = (document: Doc): Id => document[collection.primaryKey] as Id
  const isOwn = (id: Id): boolean => !!stored(id) && !access.wasReceived(stored(id)!)
  const isFirst = !inherited.documents && !!ledger.adapter
  const adopted = isFirst ? access.list().map(idOf).filter(isOwn) : (inherited.guesses ?? [])
  const unvouched = new Set(adopted)
  const vouched = [...documents.keys()].filter((id) => !unvouched.has(id))
  if (adopted.length > 0) records.push({ id: 'adopted', kind: 'adopted', keys: adopted })
  if (adopted.length > 0 && vouched.length > 0) records.push({ id: 'listed:first', kind: 'listed', keys: vouched })

  const held = (): Iterable<Doc | undefined> =>
    inherited.documents?.values() ?? [...new Set([...access.list().map(idOf), ...ledger.pendingIds()])].map(stored)
  const position: Position = {
    stamp: randomId(),
    checkpoint,
    digest: ledger.adapter ? digestOf(held()) : 0,
    earlier: [],
    version,
    listing: isFirst ? 'drop' : adopted.length > 0 ? 'set aside' : undefined,
  }
  const first = { id: 'state', kind: 'state', format: FORMAT, firstVersion: version, keepsDocuments } as const
  return [...records, { ...state, ...first, position: [position] }]
}

/**
 * Gives a ledger its first state, from what an earlier sync left if anything, and takes over SignalDB's pending
 * changes. Those leave their old place only once they are stored in the new one. Only the tab that leads may call it.
 */
export async function establish(replica: Replica, recorder: Recorder, old: SignalDBState, name: string): Promise<void> {
  const { ledger } = replica
  const format1 = ledger.isEstablished ? undefined : readFormat1(ledger)
  const signal = readSignalDB(replica, old, name, format1?.documents)
  ledger.write(signal.entries)
  if (!ledger.isEstablished) {
    const inherited = format1 ? { ...format1, state: { ...format1.state, imported: signal.state.imported } } : signal
    ledger.write(firstRecords(replica, recorder, inherited), ledger.idsOf('server', 'unsaved', 'request', 'failure'))
  } else if (signal.entries.length > 0) ledger.write([{ ...ledger.state, imported: signal.state.imported }])

  for (const store of Object.values(old) as SignalDBState['changes'][]) {
    if (!store.findOne({ collectionName: name })) continue
    await ledger.store.flush()
    store.removeMany({ collectionName: name })
    await store.flush()
  }
}
