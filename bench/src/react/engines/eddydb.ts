import { Collection, createIndex } from '@eddydb/core'
import { useLiveQuery } from '@eddydb/react'
import { type Fields, indexedFields, type Row } from '../../data/shape'
import { listQuery, type LiveDatabase } from '../live-database'
import { createPage } from '../page'

export function load(rows: Row[], fields: Fields): LiveDatabase {
  const collection = new Collection<Row>({ indices: indexedFields(fields).map((field) => createIndex(field)) })
  collection.insertMany(rows)
  return createPage({
    useList: (group) => useLiveQuery(() => collection.find(...listQuery(fields, group)), [group]),
    update: (id, patch) => collection.updateOne({ id }, { $set: patch }),
  })
}
