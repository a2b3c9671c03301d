import { Collection, createIndex } from '@eddydb/core'
import reactivity from '@eddydb/preact'
import { effect } from '@preact/signals-core'
import { type Fields, indexedFields, type Row } from '../../data/shape'
import { throughSignalApi } from '../../memory/engines/signal-api'
import { listQuery, type LiveDatabase } from '../live-database'

export function load(rows: Row[], fields: Fields): LiveDatabase {
  const indices = indexedFields(fields).map((field) => createIndex(field))
  const collection = new Collection<Row>({ reactivity, indices })
  collection.insertMany(rows)
  return {
    ...throughSignalApi(collection, fields),
    openList(group, heard) {
      let shown: Row[] = []
      effect(() => {
        shown = collection.find(...listQuery(fields, group)).fetch()
        heard()
      })
      return () => shown
    },
  }
}
