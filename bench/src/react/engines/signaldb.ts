import { effect, tick } from '@maverick-js/signals'
import { Collection, createIndex } from '@signaldb/core'
import reactivity from '@signaldb/maverickjs'
import { createUseReactivityHook } from '@signaldb/react'
import { type Fields, indexedFields, type Row } from '../../data/shape'
import { listQuery, type LiveDatabase } from '../live-database'
import { createPage } from '../page'

const useReactivity = createUseReactivityHook(effect)

/** Set up as SignalDB's React guide does, with Maverick signals. */
export function load(rows: Row[], fields: Fields): LiveDatabase {
  const indices = indexedFields(fields).map((field) => createIndex(field))
  const collection = new Collection<Row>({ memory: rows, reactivity, indices })
  collection.setMaxListeners(Infinity)
  return createPage({
    useList: (group) => useReactivity(() => collection.find(...listQuery(fields, group)).fetch(), [group]),
    update(id, patch) {
      collection.updateOne({ id }, { $set: patch })
      tick()
    },
  })
}
