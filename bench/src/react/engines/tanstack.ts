import { BasicIndex, createCollection, eq, type SyncConfig, useLiveQuery } from '@tanstack/react-db'
import type { Fields, Row } from '../../data/shape'
import { LIST_LENGTH } from '../../memory/engine'
import { newestFirst } from '../../memory/plain-array'
import type { LiveDatabase } from '../live-database'
import { createPage } from '../page'

/**
 * Writes go through the sync interface, which skips optimistic transactions. The component sorts its group, because a
 * thousand sorted, limited live queries would take longer to open than the whole run.
 */
export function load(rows: Row[], fields: Fields): LiveDatabase {
  let writer!: Parameters<SyncConfig<Row, string>['sync']>[0]
  const source = createCollection<Row, string>({
    getKey: (row) => row.id,
    startSync: true,
    defaultIndexType: BasicIndex,
    sync: { sync: (given) => void (writer = given) },
  })
  const commit = (type: 'insert' | 'update', values: Row[]): void => {
    writer.begin()
    for (const value of values) writer.write({ type, value })
    void writer.commit()
  }
  commit('insert', rows)
  writer.markReady()
  source.createIndex((row) => row[fields.group])

  return createPage({
    useList(group) {
      // An explicit key spares it from working out the query's identity in each render.
      const { data } = useLiveQuery({
        queryKey: [group],
        query: (q) => q.from({ row: source }).where(({ row }) => eq(row[fields.group], group)),
      })
      return newestFirst(data as Row[], fields).slice(0, LIST_LENGTH)
    },
    update: (id, patch) => commit('update', [{ id, ...patch }]),
  })
}
