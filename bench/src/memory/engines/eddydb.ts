import { Collection, createIndex } from '@eddydb/core'
import { indexedFields, type Row } from '../../data/shape'
import type { Load } from '../engine'
import { throughSignalApi } from './signal-api'

/** Default options and one plain index a field: no compound index, no index type, no hint. */
export const load: Load<Row> = (rows, fields) => {
  const collection = new Collection<Row>({ indices: indexedFields(fields).map((field) => createIndex(field)) })
  collection.insertMany(rows)
  return throughSignalApi(collection, fields)
}
