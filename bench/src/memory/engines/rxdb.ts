import { createRxDatabase, type RxCollection, type RxDocument, type RxJsonSchema } from 'rxdb'
import { getRxStorageMemory } from 'rxdb/plugins/storage-memory'
import type { Fields, Row } from '../../data/shape'
import { nextTurn } from '../../harness/measure'
import { LIST_LENGTH, PAGE_LENGTH, type Load } from '../engine'
import { createSelectors } from './selectors'

let databases = 0

function schemaFor({ label, status, level, owner, group, unindexed, order }: Fields): RxJsonSchema<Row> {
  const text = { type: 'string', maxLength: 16 }
  const properties = {
    id: text,
    [label]: { type: 'string' },
    [status]: text,
    [level]: { type: 'integer', minimum: 0, maximum: 9, multipleOf: 1 },
    [owner]: text,
    [group]: text,
    [unindexed]: { type: 'integer' },
    [order]: { type: 'integer', minimum: 0, maximum: 1e13, multipleOf: 1 },
  }
  return {
    version: 0,
    primaryKey: 'id',
    type: 'object',
    properties,
    required: Object.keys(properties),
    indexes: [
      [status, owner, level],
      [status, level],
      [status, order],
      [group, order],
    ],
  }
}

export const load: Load<RxDocument<Row>> = async (rows, fields) => {
  const { status, level, owner, group, order } = fields
  const database = await createRxDatabase<{ rows: RxCollection<Row> }>({
    name: `bench${databases++}`,
    storage: getRxStorageMemory(),
    multiInstance: false,
    // Lets a query that was asked before catch up from the writes since, which is much faster than running it again.
    eventReduce: true,
  })
  const { rows: collection } = await database.addCollections({ rows: { schema: schemaFor(fields) } })
  const { error } = await collection.bulkInsert(rows)
  if (error.length > 0) throw new Error(`RxDB refused ${error.length} documents.`)
  const select = createSelectors(fields)
  const sort = [{ [order]: 'desc' as const }]

  return {
    async update(id, patch) {
      const doc = await collection.findOne(id).exec(true)
      await doc.patch(patch)
    },
    // One query an owner reads five narrow ranges of the index, and is many times faster than `$in`.
    async filter(query) {
      const index = [status, owner, level]
      const range = { $gte: query.minLevel, $lte: query.maxLevel }
      const found = query.owners.map((value) =>
        collection.find({ selector: { [status]: query.status, [owner]: value, [level]: range }, index }).exec(),
      )
      return (await Promise.all(found)).flat()
    },
    count: (query) => collection.count({ selector: select.count(query), index: [status, level] }).exec(),
    newest: (value) =>
      collection.find({ selector: select.status(value), sort, limit: PAGE_LENGTH, index: [status, order] }).exec(),
    unindexed: (value) => collection.find({ selector: select.unindexed(value) }).exec(),
    openList: (value, heard) =>
      new Promise((resolve, reject) => {
        let shown: RxDocument<Row>[]
        collection
          .find({ selector: select.group(value), sort, limit: LIST_LENGTH, index: [group, order] })
          .$.subscribe({
            next(docs) {
              shown = docs
              resolve(() => shown)
              heard()
            },
            error: reject,
          })
      }),
    toRow: (doc) => doc.toJSON(),
    settle: () => nextTurn(),
    close: () => database.remove(),
  }
}
