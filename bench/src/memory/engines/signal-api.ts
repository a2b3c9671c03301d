import type { Fields, Row } from '../../data/shape'
import { LIST_LENGTH, PAGE_LENGTH, type Database, type Patch } from '../engine'
import { newestFirst } from '../plain-array'
import { createSelectors } from './selectors'

type Callbacks = Record<'added' | 'changed' | 'removed', (row: Row) => void>

/** The calls that EddyDB and SignalDB have in common. */
export interface SignalCollection {
  updateOne(selector: { id: string }, modifier: { $set: Patch }): unknown
  find(
    selector: object,
    options?: { sort: Record<string, -1>; limit: number },
  ): { fetch(): Row[]; count(): number; observeChanges(callbacks: Callbacks, skipInitial?: boolean): unknown }
  dispose(): Promise<void>
}

export function throughSignalApi(collection: SignalCollection, fields: Fields): Database<Row> {
  const select = createSelectors(fields)
  const sort = { [fields.order]: -1 } as const
  return {
    update: (id, patch) => collection.updateOne({ id }, { $set: patch }),
    filter: (query) => collection.find(select.filter(query)).fetch(),
    count: (query) => collection.find(select.count(query)).count(),
    newest: (status) => collection.find(select.status(status), { sort, limit: PAGE_LENGTH }).fetch(),
    unindexed: (value) => collection.find(select.unindexed(value)).fetch(),
    openList(group, heard) {
      const shown = new Map<string, Row>()
      function show(row: Row): void {
        shown.set(row.id, row)
        heard()
      }
      collection.find(select.group(group), { sort, limit: LIST_LENGTH }).observeChanges({
        added: show,
        changed: show,
        removed(row) {
          shown.delete(row.id)
          heard()
        },
      })
      return () => newestFirst(shown.values(), fields)
    },
    toRow: (row) => row,
    close: () => collection.dispose(),
  }
}
