import { Collection as SignalCollection } from '@signaldb/core'
import { SyncManager as SignalManager } from '@signaldb/sync'
import { expect, it } from 'vitest'
import { changes, restBackend, startApp } from '../testing/setup'
import { createDisk, settle } from '../testing/storage'

const start = () => [
  { id: 'a', n: 1, meta: { x: 1, y: 2 }, list: [1] },
  { id: 'b', n: 2 },
]

function edit(todos) {
  todos.updateOne({ id: 'a' }, { $inc: { n: 1 }, $set: { 'meta.x': 5 }, $push: { list: 2 } })
  todos.removeOne({ id: 'b' })
  todos.insert({ id: 'c' })
  todos.updateOne({ id: 'c' }, { $set: { z: 1 } })
}

const edited = [
  { id: 'a', n: 2, meta: { x: 5, y: 2 }, list: [1, 2] },
  { id: 'c', z: 1 },
]

async function startSignalDB(backend, disk = createDisk()) {
  const todos = new SignalCollection<any>({ persistence: disk.adapter('todos') })
  const manager = new SignalManager<any>({ ...backend, persistenceAdapter: disk.adapter, autostart: false })
  manager.addCollection(todos, { name: 'todos' })
  await manager.sync('todos')
  return { todos, manager }
}

/** A disk as SignalDB leaves it with four edits that it has not pushed. */
async function leftBySignalDB(backend) {
  const disk = createDisk()
  const { todos } = await startSignalDB(backend, disk)
  edit(todos)
  await expect.poll(() => disk.read('default-sync-manager-changes').length).toBe(4)
  await expect.poll(() => disk.read('todos')).toEqual(edited)
  await expect.poll(() => disk.read('default-sync-manager-sync-operations')[0]?.status).toBe('done')
  disk.restart()
  return disk
}

it('calls pull and push as SignalDB does', async () => {
  const [theirs, ours] = [restBackend(start()), restBackend(start())]
  const signal = await startSignalDB(theirs)
  const app = startApp(ours)
  await app.sync()
  for (const { todos, manager } of [signal, app]) {
    edit(todos)
    await manager.sync('todos')
  }
  const pushes = ({ push }) =>
    push.mock.calls.map(([options, { changes, rawChanges }]) => [
      options,
      changes,
      rawChanges.map(({ type, data }) => [type, data]),
    ])
  const pulls = ({ pull }) =>
    pull.mock.calls.map(([options, given]) => [
      options,
      Object.entries(given).map(([key, value]) => [key, typeof value]),
    ])
  expect(pushes(ours)).toEqual(pushes(theirs))
  expect(pulls(ours)).toEqual(pulls(theirs))
  expect(app.all()).toEqual(edited)
})

it('pushes the edits that SignalDB left, and goes on from its last sync', async () => {
  const backend = restBackend(start())
  const disk = await leftBySignalDB(backend)
  const [{ start: lastStart }] = disk.read('default-sync-manager-sync-operations')
  backend.pull.mockClear().mockResolvedValue(changes())
  const app = startApp(backend, { disk })
  await app.manager.isReady()
  expect([app.all(), app.status().pending]).toEqual([edited, 4])
  await app.sync()
  expect([...backend.rows.values()]).toEqual(edited)
  expect(backend.pull.mock.calls[0]![1].lastFinishedSyncStart).toBe(lastStart)
  expect(disk.read('default-sync-manager-changes')).toEqual([])
})

it.each([[/ledger/], [/-changes$/]])('takes them over once despite a crash before %o is saved', async (unsaved) => {
  const backend = restBackend(start())
  const disk = await leftBySignalDB(backend)
  disk.hold(unsaved)
  startApp(backend, { disk })
  await settle()
  disk.restart()
  const app = startApp(backend, { disk })
  await app.manager.isReady()
  expect(app.status().pending).toBe(4)
  await app.sync()
  expect([...backend.rows.values()]).toEqual(edited)
})
