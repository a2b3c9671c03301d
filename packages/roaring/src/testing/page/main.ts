import { Collection, createIndex } from '@eddydb/core'
import { roaring } from '../../index'

async function run() {
  const type = await roaring()
  const rows = new Collection<any>({ indices: [createIndex('a', { type }), createIndex('b', { type })] })
  rows.insertMany(Array.from({ length: 70_000 }, (_, id) => ({ id, a: id % 7, b: id % 10 })))
  rows.removeOne({ id: 28 })
  rows.rebuildIndex('b')
  const cursor = rows.find({ a: 0, b: { $gte: 8 } })
  const result = { count: cursor.count(), first: cursor.fetch()[0].id, examined: cursor.explain().examined }
  await rows.dispose()
  return result
}

const outcome = await run().catch(({ name, message }) => ({ name, message }))
document.querySelector('output')!.textContent = JSON.stringify(outcome)
