import {
  BasicIndex,
  count,
  createCollection,
  createLiveQueryCollection,
  eq,
  max,
  sum,
  type SyncConfig,
} from '@tanstack/db'
import type { Row } from '../../data/shape'
import type { Line, Load } from '../engine'

/** Writes go through the sync interface, which spares them an optimistic transaction. */
function table(rows: Row[]) {
  let writer!: Parameters<SyncConfig<Row, string>['sync']>[0]
  const collection = createCollection<Row, string>({
    getKey: (row) => row.id,
    startSync: true,
    defaultIndexType: BasicIndex,
    defaultStringCollation: { stringSort: 'lexical' },
    sync: { sync: (given) => void (writer = given) },
  })
  const commit = (type: 'insert' | 'update', values: Row[]) => {
    writer.begin()
    for (const value of values) writer.write({ type, value })
    return writer.commit()
  }
  commit('insert', rows)
  writer.markReady()
  return { collection, commit }
}

export const load: Load = (tables, { owner, group, unindexed, order }) => {
  const sides = { rows: table(tables.rows), groups: table(tables.groups) }
  const [rows, groups] = [sides.rows.collection, sides.groups.collection]
  // A join asks for an index on each side's key.
  rows.createIndex((row) => row[group])
  groups.createIndex((row) => row.id)

  const grouped = () =>
    createLiveQueryCollection((q) =>
      q
        .from({ row: rows })
        .groupBy(({ row }) => row[owner])
        .select(({ row }) => ({
          key: row[owner],
          count: count(row.id),
          sum: sum(row[unindexed] as unknown as number),
          top: max(row[order]),
        })),
    )
  const joined = () =>
    createLiveQueryCollection((q) =>
      q
        .from({ row: rows })
        .innerJoin({ joined: groups }, ({ row, joined }) => eq(row[group], joined.id))
        .select(({ row, joined }) => ({ id: row.id, amount: row[unindexed], name: joined.name })),
    )

  return {
    update: (side, id, patch) => sides[side].commit('update', [{ id, ...patch }]),
    async open(query, heard) {
      const result = (query === 'group' ? grouped() : joined()) as unknown as typeof rows
      const lineOf = (row: Row): Line =>
        query === 'group' ? [row.key!, row.count!, row.sum!, row.top!] : [row.id, row.amount!, row.name!]
      await result.preload()
      result.subscribeChanges(
        (changes) => {
          for (const { type, value } of changes) if (type !== 'delete') heard(lineOf(value))
        },
        { includeInitialState: false },
      )
      return () => result.toArray.map(lineOf)
    },
  }
}
