import type { Doc, Id } from '../edits/mutation'
import type { Entry, Position, StateRecord } from './records'

/** What an earlier sync left: format 1 of the ledger, or SignalDB. Both kept a copy of every document. */
export interface Inheritance {
  /** Absent if nothing was ever synced. */
  documents?: Map<Id, Doc> | undefined
  /** Those of them that the backend may never have had. */
  guesses?: Id[]
  /** Those of which the collection may hold an outdated version. */
  behind?: Set<Id>
  /** Entries that the ledger does not have yet. */
  entries: Entry[]
  state: Partial<StateRecord> & Pick<Position, 'checkpoint'>
}
