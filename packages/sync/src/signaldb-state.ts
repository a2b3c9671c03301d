import { type Collection, modify, type Modifier } from '@eddydb/core'
import { type Entry, FORMAT, type LedgerRecord, serverRecord } from './ledger'
import { applyMutation, describeEdit, type Doc, type Id } from './mutation'
import { adopt } from './recovery'
import type { Replica } from './replica'
import type { RawChange } from './types'

type Stored<T> = Collection<T & { id: string; collectionName: string }, string>

/** The three collections in which SignalDB's SyncManager keeps its state. */
export interface SignalDBState {
  changes: Stored<RawChange<Doc, Id>>
  snapshots: Stored<{ time: number; items: Doc[] }>
  operations: Stored<{ status: string; start: number; end: number }>
}

export function openSignalDBState(open: (suffix: string) => object): SignalDBState {
  return {
    changes: open('changes'),
    snapshots: open('snapshots'),
    operations: open('sync-operations'),
  } as SignalDBState
}

function targetOf(change: RawChange<Doc, Id>): Id {
  return change.type === 'remove' ? change.data : (change.data.id as Id)
}

/** `shown` is the document in the collection, where the change has already had its effect. */
function versionAfter(change: RawChange<Doc, Id>, before: Doc | undefined, shown: Doc | undefined): Doc | undefined {
  if (change.type !== 'update') return change.type === 'insert' ? change.data : undefined
  const { id, modifier } = change.data
  try {
    return before ? { ...modify(before, modifier as Modifier), id } : shown
  } catch {
    // A positional modifier cannot be replayed without its selector, which was not stored.
    return shown ?? before
  }
}

/**
 * Starts a new ledger, from what SignalDB left for this collection if anything, and takes over its pending changes.
 * They leave the old place only once they are stored in the new one. Returns whether there was anything to do.
 */
export async function takeOver(replica: Replica, old: SignalDBState, collectionName: string): Promise<boolean> {
  const { ledger } = replica
  const isNew = !ledger.notes.has('state')
  const state = { ...ledger.state }
  const stored = old.changes.find({ collectionName }).fetch()
  // An adapter may load them in any order. The sort is stable, so those of one millisecond keep theirs.
  const changes = stored.filter(({ id }) => !state.imported?.includes(id)).sort((a, b) => a.time - b.time)
  const records: LedgerRecord[] = []
  const versions = new Map<Id, Doc | undefined>()

  if (isNew) {
    const snapshot = old.snapshots.findOne({ collectionName }, { sort: { time: -1 } })
    const last = old.operations.findOne({ collectionName, status: 'done' }, { sort: { end: -1 } })
    if (snapshot && last) Object.assign(state, { lastStart: last.start, lastEnd: last.end })
    for (const item of snapshot?.items ?? []) {
      versions.set(item.id as Id, item)
      records.push(serverRecord(item.id as Id, item))
    }
    const known = new Set([...versions.keys(), ...changes.map(targetOf)])
    for (const record of adopt(replica, known, !!ledger.adapter && !snapshot)) records.push(record)
  }

  const shown = changes.length > 0 ? replica.documents() : undefined
  // Derived from the changes alone, so that two tabs that both take them over write the same entries.
  const clientId = `signaldb-${String(changes[0]?.id).replace(/\W/g, '').slice(0, 40)}`
  for (const [i, change] of changes.entries()) {
    const id = targetOf(change)
    const before = versions.has(id) ? versions.get(id) : ledger.onServer(id)
    const after = versionAfter(change, before, shown!.get(id))
    if (change.type === 'update' && !after) continue
    const modifier = change.type === 'update' && before ? change.data.modifier : undefined
    const mutation = { clientId, number: i + 1, ...describeEdit(id, before, after, modifier) }
    const order = changes[0]!.time * 1000 + i
    const entry: Entry = {
      id: `entry:${clientId}:${i + 1}`,
      kind: 'entry',
      format: FORMAT,
      mutation,
      order,
      time: change.time,
      modifier,
    }
    records.push(entry)
    versions.set(id, applyMutation(before, mutation))
  }

  const hasNews = isNew || changes.length > 0
  if (changes.length > 0) state.imported = stored.map(({ id }) => id)
  if (hasNews) await replica.commit({ records: [...records, state], drop: [], ids: versions.keys() })
  for (const one of Object.values(old) as Stored<object>[]) {
    if (one.removeMany({ collectionName }) > 0) await one.flush()
  }
  return hasNews
}
