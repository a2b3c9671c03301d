import { Collection, createIndex } from '@signaldb/core'
import { indexedFields, type Row } from '../../data/shape'
import type { Load } from '../engine'
import { throughSignalApi } from './signal-api'

export const load: Load<Row> = (rows, fields) => {
  const indices = indexedFields(fields).map((field) => createIndex(field))
  // Handing over the array is several times faster than `insertMany`.
  const collection = new Collection<Row>({ memory: rows, indices })
  // Otherwise each list past the hundredth prints warnings, on the clock.
  collection.setMaxListeners(Infinity)
  return throughSignalApi(collection, fields)
}
