import { randomId } from '@eddydb/core'
import type { Doc, Id } from '../edits/mutation'
import type { Ledger } from '../ledger/ledger'
import { type Entry, type LedgerRecord, type Waiting } from '../ledger/records'
import type { Replica } from './replica'

// The outbox holds the present user's edits alone. Those of anybody else wait in records of their own, where they are
// neither shown nor pushed.

function waitingRecord(ledger: Ledger, owner: string, entries: Entry[]): Waiting {
  const ids = new Set(entries.map(({ mutation }) => mutation.id))
  const bases = [...ids].flatMap((id) => ledger.bases.get(id) ?? [])
  return { id: `waiting:${randomId()}`, kind: 'waiting', owner, entries, bases }
}

/** Takes out the entries that a tab made before it had heard of a change of user. Returns the ids of their documents. */
export function parkOthers({ ledger }: Replica): Id[] {
  const { owner } = ledger.position
  const others = [...ledger.outbox.values()].filter((entry) => (entry.owner ?? owner) !== owner)
  // With no owner known, the ledger has lost its state, and the next pull says whose they are.
  if (owner === undefined) return []
  const records = [...new Set(others.map((entry) => entry.owner!))].map((other) =>
    waitingRecord(
      ledger,
      other,
      others.filter((entry) => entry.owner === other),
    ),
  )
  ledger.write(
    records,
    others.map(({ id }) => id),
  )
  return others.map(({ mutation }) => mutation.id)
}

/**
 * Puts the last user's edits by and takes their documents away, brings back the new user's edits, and starts the pull
 * afresh. `unvouched` are the documents that the backend may not have. The caller repairs afterwards.
 */
export function changeOwner(replica: Replica, owner: string, unvouched: Doc[]): void {
  const { ledger, confirmed } = replica
  const last = ledger.position.owner!
  const entries = ledger.entries().map((entry) => ({ ...entry, owner: last }))
  const parked = entries.length > 0 ? [waitingRecord(ledger, last, entries)] : []
  const held = [...confirmed.ids(), ...confirmed.strays(), ...ledger.pendingIds()]
  replica.commit({
    versions: new Map(held.map((id) => [id, undefined])),
    records: parked,
    drop: ledger.idsOf('entry', 'listed', 'adopted', 'migrated', 'rejections'),
    position: { owner, checkpoint: undefined, holds: undefined, listing: 'drop' },
    state: { lastStart: undefined, lastEnd: undefined },
    setAside: unvouched,
  })
  const returning = ledger.all('waiting').filter((record) => record.owner === owner)
  const records = returning.flatMap(({ entries, bases }): LedgerRecord[] => [...entries, ...bases])
  ledger.write(
    records,
    returning.map(({ id }) => id),
  )
  confirmed.forget()
}

/** How many edits wait for other users. */
export function countWaiting(ledger: Ledger): number {
  return ledger.all('waiting').reduce((sum, { entries }) => sum + entries.length, 0)
}
