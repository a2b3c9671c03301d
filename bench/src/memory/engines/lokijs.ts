import Loki from 'lokijs'
import { indexedFields, type Row } from '../../data/shape'
import { LIST_LENGTH, PAGE_LENGTH, type Load } from '../engine'

/**
 * LokiJS has no compound index, and a query uses an index for its first condition only. So each query leads with its
 * narrowest condition and tests the rest with a function, which LokiJS runs faster than a selector.
 */
export const load: Load<Row> = (rows, fields) => {
  const { status, level, owner, group, unindexed, order } = fields
  const collection = new Loki('bench').addCollection<Row>('rows', { unique: ['id'], disableMeta: true })
  collection.insert(rows)
  // Indexing afterwards sorts once, where indexes declared up front are kept in order through the insert.
  for (const field of indexedFields(fields)) collection.ensureIndex(field)
  let views = 0

  return {
    update: (id, patch) => collection.update(Object.assign(collection.by('id', id)!, patch)),
    // One lookup an owner is faster than `$in`.
    filter: (query) =>
      query.owners.flatMap((value) =>
        collection
          .chain()
          .find({ [owner]: value })
          .where(
            (row) =>
              row[status] === query.status &&
              (row[level] as number) >= query.minLevel &&
              (row[level] as number) <= query.maxLevel,
          )
          .data(),
      ),
    count: (query) =>
      collection
        .chain()
        .find({ [status]: query.status })
        .where((row) => row[level] === query.level)
        .count(),
    // Sorting before filtering is faster, but gives the wrong documents.
    newest: (value) =>
      collection
        .chain()
        .find({ [status]: value })
        .simplesort(order, { desc: true })
        .limit(PAGE_LENGTH)
        .data(),
    unindexed: (value) => collection.where((row) => row[unindexed] === value),
    openList(value, heard) {
      const view = collection.addDynamicView(`list${views++}`)
      view.applyFind({ [group]: value }).applySimpleSort(order, true)
      let shown: Row[] = view.data().slice(0, LIST_LENGTH)
      // The view's own `rebuild` event comes on a timer, a millisecond after the collection's.
      collection.on('update', (row: Row) => {
        if (row[group] !== value && !shown.includes(row)) return
        shown = view.data().slice(0, LIST_LENGTH)
        heard()
      })
      return () => shown
    },
    toRow: (row) => row,
    close: () => collection.clear(),
  }
}
