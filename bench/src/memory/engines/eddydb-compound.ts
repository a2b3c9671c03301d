import { Collection, createIndex } from '@eddydb/core'
import { indexedFields, type Row } from '../../data/shape'
import type { Load } from '../engine'
import { throughSignalApi } from './signal-api'

/** The plain indexes, and a compound one on the two fields of the count, as TanStack DB has. */
export const load: Load<Row> = (rows, fields) => {
  const plain = indexedFields(fields).map((field) => createIndex(field))
  const collection = new Collection<Row>({ indices: [...plain, createIndex([fields.status, fields.level])] })
  collection.insertMany(rows)
  return throughSignalApi(collection, fields)
}
