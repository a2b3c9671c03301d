import { describe, expect, it } from 'vitest'
import { changes, gate, restBackend, startApp } from './testing/setup'
import { createDisk, settle } from './testing/storage'

const LEDGER = 'default-sync-manager-ledger-todos'
const start = [
  { id: 1, n: 1 },
  { id: 2, n: 2 },
]

async function synced() {
  const [backend, disk] = [restBackend(start), createDisk()]
  const app = startApp(backend, { disk })
  await app.sync()
  await settle()
  const restart = async (options = {}) => {
    await settle()
    disk.restart()
    const again = startApp(backend, { disk, ...options })
    await again.manager.isReady()
    return again
  }
  return { backend, disk, restart, ...app }
}

describe.each([
  ['the outbox', /ledger/],
  ['the collection', /^todos$/],
])('a crash before %s is saved', (_, unsaved) => {
  it.each([
    ['an insert', (todos) => todos.insert({ id: 3 }), [...start, { id: 3 }]],
    ['an increment', (todos) => todos.updateOne({ id: 1 }, { $inc: { n: 1 } }), [{ id: 1, n: 2 }, start[1]]],
    ['a removal', (todos) => todos.removeOne({ id: 1 }), [start[1]]],
  ])('loses nothing of %s', async (_, edit, result) => {
    const { backend, disk, todos, restart } = await synced()
    disk.hold(unsaved)
    edit(todos)
    const again = await restart()
    expect([again.all(), again.status().pending]).toEqual([result, 1])
    await again.sync()
    expect([...backend.rows.values()]).toEqual(result)
  })

  it('does not take what a pull brought for an edit', async () => {
    const { backend, disk, sync, restart } = await synced()
    backend.store({ added: [{ id: 3 }], modified: [{ id: 1, n: 5 }], removed: [{ id: 2 }] })
    disk.hold(unsaved)
    void sync()
    const again = await restart()
    expect(again.status().pending).toBe(0)
    await again.sync()
    expect(again.all()).toEqual([{ id: 1, n: 5 }, { id: 3 }])
    expect(backend.push).not.toHaveBeenCalled()
  })
})

it('keeps an unrecorded edit that undoes a pending one', async () => {
  const { disk, todos, restart } = await synced()
  todos.updateOne({ id: 1 }, { $set: { n: 9 } })
  await settle()
  disk.hold(/ledger/)
  todos.updateOne({ id: 1 }, { $set: { n: 1 } })
  expect((await restart()).all()).toEqual(start)
})

it('fills a collection again that was wiped, and removes nothing from the backend', async () => {
  const { disk, restart } = await synced()
  disk.files.delete('todos')
  const again = await restart()
  expect([again.all(), again.status().pending]).toEqual([start, 0])
})

it('fills a collection without storage, whatever it was seeded with', async () => {
  const { restart } = await synced()
  const again = await restart({ collection: { persistence: undefined, memory: [{ id: 1, n: 0 }] } })
  expect([again.all(), again.status().pending]).toEqual([start, 0])
})

it('gives a pull the earlier checkpoint and times, and keeps early edits, when storage is slow', async () => {
  const { backend, disk, sync, manager } = await synced()
  backend.pull.mockResolvedValue({ ...changes(), checkpoint: 'c1' })
  await sync()
  await manager.dispose()
  const loading = gate()
  disk.beforeLoad = () => loading.opened
  const again = startApp(backend, { disk })
  again.todos.insert({ id: 3 })
  backend.pull.mockClear()
  const syncing = again.sync()
  await settle()
  loading.open()
  await syncing
  const time = expect.any(Number)
  expect(backend.pull.mock.calls[0]![1]).toEqual({
    checkpoint: 'c1',
    lastFinishedSyncStart: time,
    lastFinishedSyncEnd: time,
  })
  expect(backend.push.mock.calls.map(([, { mutations }]) => mutations.length)).toEqual([1])
  expect(again.all()).toEqual([...start, { id: 3 }])
})

it('uploads the documents of an app that had no sync before, unless the backend has them', async () => {
  const [backend, disk] = [restBackend([{ id: 1, n: 7 }]), createDisk()]
  disk.write('todos', start)
  const app = startApp(backend, { disk })
  await app.todos.isReady()
  app.todos.updateOne({ id: 2 }, { $inc: { n: 1 } })
  await app.sync()
  expect(app.all()).toEqual([
    { id: 1, n: 7 },
    { id: 2, n: 3 },
  ])
  expect([...backend.rows.values()]).toEqual(app.all())
})

it('takes stored documents for an old copy of the backend’s when the manager has no storage', async () => {
  const [backend, disk] = [restBackend([start[0]]), createDisk()]
  disk.write('todos', start)
  const app = startApp(backend, { disk, persistenceAdapter: undefined })
  await app.sync()
  expect([app.all(), backend.push.mock.calls]).toEqual([[start[0]], []])
})

it('does not sync while its state cannot be read, and does once it can', async () => {
  const { backend, disk, manager } = await synced()
  await manager.dispose()
  backend.pull.mockClear()
  disk.beforeLoad = async (name) => name === LEDGER && Promise.reject(new Error('locked'))
  const again = startApp(backend, { disk })
  await expect(again.sync()).rejects.toThrow('locked')
  expect(backend.pull).not.toHaveBeenCalled()
  disk.beforeLoad = async () => {}
  await again.sync()
  expect(again.all()).toEqual(start)
})

it('refuses stored state of a newer format', async () => {
  const disk = createDisk()
  disk.write(LEDGER, [{ id: 'state', kind: 'state', format: 2 }])
  const stored = disk.files.get(LEDGER)
  await expect(startApp(restBackend(), { disk }).sync()).rejects.toThrow('has format 2')
  expect(disk.files.get(LEDGER)).toBe(stored)
})

it('refuses a write that its own storage could not hold', async () => {
  const disk = createDisk()
  const check = (document) => {
    if (document.blob) throw new Error('no blobs')
  }
  const { todos, all } = startApp(restBackend(), { persistenceAdapter: (name) => ({ ...disk.adapter(name), check }) })
  expect(() => todos.insert({ blob: new Blob() })).toThrow('no blobs')
  expect(all()).toEqual([])
})

it('appends once to a document that it adopts', async () => {
  const [backend, disk] = [restBackend(), createDisk()]
  const loading = gate()
  disk.write('todos', [{ id: 1, list: ['a'] }])
  disk.beforeLoad = async (name) => name === LEDGER && loading.opened
  const app = startApp(backend, { disk })
  await app.todos.isReady()
  app.todos.updateOne({ id: 1 }, { $push: { list: 'a' } })
  loading.open()
  await app.sync()
  expect([...backend.rows.values()]).toEqual([{ id: 1, list: ['a', 'a'] }])
})

it('does not undo the backend’s changes after a sync of a collection that was disposed', async () => {
  const [backend, disk, group] = [restBackend(start), createDisk(), {}]
  const options = { disk: { ...disk, adapter: (name: string) => ({ ...disk.adapter(name), group }) } }
  const app = startApp(backend, options)
  await app.sync()
  await app.todos.dispose()
  backend.store({ added: [], modified: [{ id: 1, n: 5 }], removed: [{ id: 2 }] })
  const failure = await app.sync().catch((error) => error)
  await app.manager.dispose()
  const again = startApp(backend, options)
  await again.sync()
  expect([again.all(), backend.push.mock.calls]).toEqual([[{ id: 1, n: 5 }], []])
  expect(failure.message).toContain('Collection is disposed')
})

it('has an edit that undoes a fresh one safe once the manager has flushed, however late the outbox is', async () => {
  const { disk, todos, manager, restart } = await synced()
  const saving = gate()
  let saves = 0
  disk.beforeSave = async (name) => name === LEDGER && saves++ > 0 && saving.opened
  todos.insert({ id: 3 })
  await settle()
  todos.removeOne({ id: 3 })
  let isFlushed = false
  const flushing = manager.flush().then(() => (isFlushed = true))
  await todos.flush()
  await settle()
  expect(isFlushed).toBe(false)
  saving.open()
  await flushing
  disk.hold(/./)
  expect((await restart()).all()).toEqual(start)
})
