import { type Collection, modify, type Modifier } from '@eddydb/core'
import { applyMutation, describeEdit, type Doc, type Id } from '../edits/mutation'
import type { Replica } from '../replica/replica'
import type { RawChange } from '../types'
import type { Inheritance } from './inheritance'
import { type Entry, FORMAT } from './records'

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

/** What SignalDB left for a collection, without the changes that were taken over before. */
export function readSignalDB(
  { ledger, access, confirmed }: Replica,
  old: SignalDBState,
  collectionName: string,
  known: Map<Id, Doc> | undefined,
): Inheritance {
  const { imported } = ledger.get('state', 'state') ?? {}
  const stored = old.changes.find({ collectionName }).fetch()
  // An adapter may load them in any order. The sort is stable, so those of one millisecond keep theirs.
  const changes = stored.filter(({ id }) => !imported?.includes(id)).sort((a, b) => a.time - b.time)
  const snapshot = old.snapshots.findOne({ collectionName }, { sort: { time: -1 } })
  const last = snapshot && old.operations.findOne({ collectionName, status: 'done' }, { sort: { end: -1 } })
  const documents = snapshot && new Map(snapshot.items.map((item) => [item.id as Id, item]))
  const baseOf = (id: Id): Doc | undefined => (ledger.isEstablished ? confirmed.get(id) : (known ?? documents)?.get(id))

  // Derived from the changes alone, so that two tabs that both take them over write the same entries.
  const clientId = `signaldb-${String(changes[0]?.id).replace(/\W/g, '').slice(0, 40)}`
  const versions = new Map<Id, Doc | undefined>()
  const entries: Entry[] = []
  for (const [i, change] of changes.entries()) {
    const id = targetOf(change)
    const before = versions.has(id) ? versions.get(id) : baseOf(id)
    const after = versionAfter(change, before, access.get(id))
    if (change.type === 'update' && !after) continue
    const modifier = change.type === 'update' && before ? change.data.modifier : undefined
    const mutation = { clientId, number: i + 1, ...describeEdit(id, before, after, modifier) }
    const order = changes[0]!.time * 1000 + i
    const { time } = change
    entries.push({ id: `entry:${clientId}:${i + 1}`, kind: 'entry', format: FORMAT, mutation, order, time, modifier })
    versions.set(id, applyMutation(before, mutation))
  }
  const times = last && { lastStart: last.start, lastEnd: last.end }
  return { documents, entries, state: { ...times, imported: stored.map(({ id }) => id) } }
}
