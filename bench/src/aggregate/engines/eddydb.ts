import { aggregate, type Pipeline } from '@eddydb/aggregate'
import { Collection } from '@eddydb/core'
import type { Row } from '../../data/shape'
import type { Line, Load } from '../engine'

export const load: Load = (tables, { owner, group, unindexed, order }) => {
  const collections = { rows: new Collection<Row>(), groups: new Collection<Row>() }
  collections.rows.insertMany(tables.rows)
  collections.groups.insertMany(tables.groups)

  const pipelines: Record<string, Pipeline> = {
    group: [
      {
        $group: { _id: `$${owner}`, count: { $count: {} }, sum: { $sum: `$${unindexed}` }, top: { $max: `$${order}` } },
      },
    ],
    join: [
      { $lookup: { from: collections.groups, localField: group, foreignField: 'id', as: 'joined' } },
      { $unwind: '$joined' },
      { $project: { amount: `$${unindexed}`, name: '$joined.name' } },
    ],
  }

  return {
    update: (side, id, patch) => collections[side].updateOne({ id }, { $set: patch }),
    open(query, heard) {
      const lineOf = (row: Row): Line =>
        query === 'group' ? [row._id!, row.count!, row.sum!, row.top!] : [row.id, row.amount!, row.name!]
      const result = aggregate<Row>(collections.rows, pipelines[query]!)
      const report = (row: Row): void => heard(lineOf(row))
      result.observeChanges({ added: report, changed: report }, true)
      return () => result.map(lineOf)
    },
  }
}
