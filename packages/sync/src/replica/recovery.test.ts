import { describe, expect, it } from 'vitest'
import { changes, gate, restBackend, startApp } from '../testing/setup'
import { createDisk, settle } from '../testing/storage'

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

const edits: [string, (todos) => unknown, unknown[]][] = [
  ['an insert', (todos) => todos.insert({ id: 3 }), [...start, { id: 3 }]],
  ['an increment', (todos) => todos.updateOne({ id: 1 }, { $inc: { n: 1 } }), [{ id: 1, n: 2 }, start[1]]],
  ['a removal', (todos) => todos.removeOne({ id: 1 }), [start[1]]],
]

it.each(edits)('redoes %s that only the outbox has stored', async (_, edit, result) => {
  const { backend, disk, todos, restart } = await synced()
  disk.hold(/^todos$/)
  edit(todos)
  const again = await restart()
  expect([again.all(), again.status().pending]).toEqual([result, 1])
  await again.sync()
  expect([[...backend.rows.values()], again.errors]).toEqual([result, []])
})

it.each(edits)('neither stores nor vouches for %s before the outbox has it', async (_, edit) => {
  const { disk, todos, restart } = await synced()
  let isFlushed = false
  disk.hold(/ledger/)
  edit(todos)
  void todos.flush().then(() => (isFlushed = true))
  const again = await restart()
  expect([again.all(), again.status().pending, isFlushed]).toEqual([start, 0, false])
})

describe.each([
  ['the outbox', /ledger/],
  ['the collection', /^todos$/],
])('a crash before %s is saved', (_, unsaved) => {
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

it('pulls a wiped collection afresh, and removes nothing from the backend', async () => {
  const { backend, disk, restart } = await synced()
  disk.files.delete('todos')
  const again = await restart()
  await again.sync()
  expect(backend.pull.mock.lastCall![1]).toEqual({})
  expect([again.all(), backend.push.mock.calls, again.errors]).toEqual([start, [], []])
})

it('fills a collection without storage from the ledger, whatever it was seeded with', async () => {
  const [backend, disk] = [restBackend(start), createDisk()]
  const first = startApp(backend, { disk, collection: { persistence: undefined } })
  await first.sync()
  await first.manager.dispose()
  const again = startApp(backend, { disk, collection: { persistence: undefined, memory: [{ id: 1, n: 0 }] } })
  await again.manager.isReady()
  expect([again.all(), again.status().pending]).toEqual([start, 0])
})

it('catches up when an older copy of the collection is put back, and leaves the backend alone', async () => {
  const { backend, disk, sync, restart } = await synced()
  const copy = disk.files.get('todos')!
  backend.store({ added: [{ id: 3 }], modified: [{ id: 1, n: 5 }], removed: [{ id: 2 }] })
  await sync()
  await settle()
  disk.files.set('todos', copy)
  const again = await restart()
  await again.sync()
  expect([again.all(), backend.push.mock.calls, again.errors]).toEqual([[{ id: 1, n: 5 }, { id: 3 }], [], []])
})

it('sets aside the edits that an older copy of the ledger has no record of', async () => {
  const { backend, disk, todos, restart } = await synced()
  todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  await todos.flush()
  await settle()
  const copy = disk.files.get(LEDGER)!
  todos.updateMany({}, { $set: { late: true } })
  todos.insert({ id: 3 })
  await todos.flush()
  await settle()
  disk.files.set(LEDGER, copy)
  const again = await restart()
  await again.sync()
  const result = [{ id: 1, n: 2 }, start[1]]
  const lost = [{ id: 1, n: 2, late: true }, { id: 2, n: 2, late: true }, { id: 3 }]
  expect([again.all(), [...backend.rows.values()]]).toEqual([result, result])
  expect(again.errors.flatMap(({ value }) => value)).toEqual(lost)
  const later = await restart()
  expect(later.manager.setAside('todos')).toEqual(lost)
  later.manager.clearSetAside('todos')
  expect(later.manager.setAside('todos')).toEqual([])
})

it('sets aside the edits that a ledger from before the first sync has no record of', async () => {
  const [backend, disk] = [restBackend(start), createDisk()]
  const app = startApp(backend, { disk })
  await app.manager.isReady()
  await settle()
  const copy = disk.files.get(LEDGER)!
  await app.sync()
  app.todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  await app.manager.dispose()
  disk.files.set(LEDGER, copy)
  const again = startApp(backend, { disk })
  await again.sync()
  expect([again.all(), again.manager.setAside('todos')]).toEqual([start, [{ id: 1, n: 2 }]])
})

it('leaves rows away that were removed without a manager, until a pull, and the backend keeps them', async () => {
  const { backend, manager, todos, restart } = await synced()
  await manager.dispose()
  todos.removeMany({})
  const again = await restart()
  backend.pull.mockRejectedValueOnce(new Error('offline'))
  await expect(again.sync()).rejects.toThrow('offline')
  expect(again.all()).toEqual([])
  await again.sync()
  expect([again.all(), backend.push.mock.calls]).toEqual([start, []])
})

it.each([true, false])('never pushes what receive brings (first sync: %s)', async (isFirst) => {
  const { backend, disk } = isFirst ? { backend: restBackend(start), disk: createDisk() } : await synced()
  disk.restart()
  const app = startApp(backend, { disk })
  app.todos.receive(changes({ added: [{ id: 1, n: 0 }, { id: 9 }] }))
  await app.sync()
  expect([app.all(), backend.push.mock.calls]).toEqual([start, []])
})

it('records an upsert that is made while loading as the increment that it was', async () => {
  const { backend, disk } = await synced()
  disk.restart()
  backend.rows.set(1, { id: 1, n: 10 })
  const app = startApp(backend, { disk })
  app.todos.updateOne({ id: 1 }, { $inc: { n: 1 } }, { upsert: true })
  expect(app.status().pending).toBe(1)
  await app.sync()
  expect([backend.rows.get(1), app.errors]).toEqual([{ id: 1, n: 11 }, []])
})

it('refuses a write whole if one document nests too deep for the outbox', async () => {
  const { todos, all, status } = await synced()
  const deep = Array.from({ length: 97 }).reduce((inner) => ({ inner }), {})
  expect(() => todos.insertMany([{ id: 3 }, { id: 4, deep }])).toThrow('may nest 90 levels')
  expect([all(), status().pending]).toEqual([start, 0])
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

it.each([
  [3, 'has format 3, but this code'],
  [2, '"state" is damaged'],
])('refuses stored state of format %i that it cannot read', async (format, message) => {
  const disk = createDisk()
  disk.write(LEDGER, [{ id: 'state', kind: 'state', format }])
  const stored = disk.files.get(LEDGER)
  await expect(startApp(restBackend(), { disk }).sync()).rejects.toThrow(message)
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

it('has an edit that undoes a fresh one safe once the collection has flushed, however late the outbox is', async () => {
  const { disk, todos, restart } = await synced()
  const saving = gate()
  let saves = 0
  disk.beforeSave = async (name) => name === LEDGER && saves++ > 0 && saving.opened
  todos.insert({ id: 3 })
  await settle()
  todos.removeOne({ id: 3 })
  let isFlushed = false
  const flushing = todos.flush().then(() => (isFlushed = true))
  await settle()
  expect(isFlushed).toBe(false)
  saving.open()
  await flushing
  disk.hold(/./)
  expect((await restart()).all()).toEqual(start)
})
