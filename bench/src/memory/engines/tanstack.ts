import { BasicIndex, BTreeIndex, concat, createCollection, eq, type SyncConfig } from '@tanstack/db'
import type { Row } from '../../data/shape'
import { LIST_LENGTH, PAGE_LENGTH, type Load } from '../engine'
import { newestFirst } from '../plain-array'

type Writer = Parameters<SyncConfig<Row, string>['sync']>[0]

/**
 * Uses the public layer beneath TanStack DB's query builder, which is many times faster for these cases: writes go
 * through the sync interface and skip optimistic transactions, and reads ask the indexes directly. An index over
 * `concat` stands in for a compound one.
 */
export const load: Load<Row> = (rows, fields) => {
  const { status, level, owner, group, unindexed, order } = fields
  let writer!: Writer
  const collection = createCollection<Row, string>({
    getKey: (row) => row.id,
    startSync: true,
    gcTime: 0,
    defaultIndexType: BasicIndex,
    defaultStringCollation: { stringSort: 'lexical' },
    sync: {
      sync(given) {
        writer = given
      },
    },
  })
  writer.begin()
  for (const value of rows) writer.write({ type: 'insert', value })
  writer.commit()
  writer.markReady()

  const byStatusOwner = collection.createIndex((row) => concat(row[status], '|', row[owner]))
  const byStatusLevel = collection.createIndex((row) => concat(row[status], '|', row[level]))
  const byGroup = collection.createIndex((row) => row[group])
  // A basic index would shift an array as long as the collection for each new sort key.
  const byOrder = collection.createIndex((row) => row[order], { indexType: BTreeIndex })

  const stored = collection.base
  const read = (id: string): Row => stored.get(id)!
  const list = (value: string): Row[] =>
    newestFirst([...byGroup.equalityLookup(value)].map(read), fields).slice(0, LIST_LENGTH)

  return {
    update(id, patch) {
      writer.begin()
      writer.write({ type: 'update', value: { id, ...patch } })
      return writer.commit()
    },
    filter: (query) =>
      [...byStatusOwner.inArrayLookup(query.owners.map((value) => `${query.status}|${value}`))]
        .map(read)
        .filter((row) => (row[level] as number) >= query.minLevel && (row[level] as number) <= query.maxLevel),
    count: (query) => byStatusLevel.equalityLookup(`${query.status}|${query.level}`).size,
    newest: (value) => byOrder.takeReversedFromEnd(PAGE_LENGTH, (id) => read(id)[status] === value).map(read),
    unindexed(value) {
      const found: Row[] = []
      for (const row of stored.values()) if (row[unindexed] === value) found.push(row)
      return found
    },
    // A sorted, limited live query collection takes so long to open that a thousand would outlast the whole run.
    openList(value, heard) {
      let shown = list(value)
      collection.subscribeChanges(
        () => {
          shown = list(value)
          heard()
        },
        { where: (row) => eq(row[group], value) },
      )
      return () => shown
    },
    toRow: (row) => row,
    close: () => collection.cleanup(),
  }
}
