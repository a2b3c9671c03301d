import { randomId } from '@eddydb/core'
import createSignalAdapter from '@signaldb/indexeddb'
import { expect, it } from 'vitest'
import { createIndexedDBAdapter } from './index'
import { fakeDatabase } from './testing/fake-database'

const documents = [
  { id: 1, at: new Date(5) },
  { id: 'b', tags: ['x'] },
]

async function writeWithSignalDB(name, added: any[], options?) {
  const adapter = createSignalAdapter(name, options)
  await adapter.save(added, { added, modified: [], removed: [] })
  return adapter
}

it("takes SignalDB's data over once, and leaves it as it was", async () => {
  const [{ open, stored }, name] = [fakeDatabase(), randomId()]
  const theirs = await writeWithSignalDB(name, documents)
  const tabs = await Promise.all([open({ name }), open({ name })])
  for (const tab of tabs) expect(tab.find().fetch()).toEqual(documents)
  tabs[0].removeMany({})
  await tabs[0].flush()
  expect(await stored({ name })).toEqual([])
  expect(await theirs.load()).toEqual({ items: documents })
})

it('keeps the data of different prefixes apart, as SignalDB does', async () => {
  const [{ stored }, name] = [fakeDatabase(), randomId()]
  const prefixes = [undefined, '', 'ann-', 'bob-']
  for (const [id, prefix] of prefixes.entries()) await writeWithSignalDB(name, [{ id }], { prefix })
  for (const [id, prefix] of prefixes.entries())
    expect(await stored({ persistence: createIndexedDBAdapter(name, { prefix }) })).toEqual([{ id }])
})

it('migrates it from version 1, and tries again after a failure', async () => {
  const [{ stored }, name] = [fakeDatabase(), randomId()]
  await writeWithSignalDB(name, documents)
  await expect(stored({ name, primaryKey: '_id' })).rejects.toThrow('as its _id')
  const migrations = { 2: ({ id }) => ({ _id: id }) }
  expect(await stored({ name, primaryKey: '_id', version: 2, migrations })).toEqual([{ _id: 1 }, { _id: 'b' }])
})

it('creates no database by looking for one', async () => {
  const name = randomId()
  await fakeDatabase().open({ name })
  expect((await indexedDB.databases()).filter((database) => database.name!.includes(name))).toEqual([])
})
