import type { MaybePromise } from '../harness/measure'
import type { Stored, TableName, Tables } from './tables'
import type { View, ViewRow } from './views'

/** One loaded engine. `Row` is a view's row in the form that the engine hands to its users. */
export interface Engine<Row = unknown> {
  /** Calls `show` with the whole array of rows, at once and after each change. Returns a function that closes the view. */
  open(view: View, show: (rows: readonly Row[]) => void): () => MaybePromise<unknown>
  /** Each write must reach `show` before it returns. A promise of it is awaited off the clock. */
  insert(table: TableName, row: Stored): MaybePromise<unknown>
  update(table: TableName, before: Stored, after: Stored, changes: Partial<Stored>): MaybePromise<unknown>
  remove(table: TableName, row: Stored): MaybePromise<unknown>
  /** Untimed. The result may have extra fields. */
  toViewRow(row: Row): ViewRow
}

/** What each engine's module exports. The engine may keep or change `tables`. */
export type Load<Row = unknown> = (tables: Tables) => MaybePromise<Engine<Row>>
