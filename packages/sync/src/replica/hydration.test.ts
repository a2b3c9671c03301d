import { expect, it } from 'vitest'
import { logBackend } from '../testing/backends'
import { gate, restBackend, startApp } from '../testing/setup'
import { createDisk, settle } from '../testing/storage'

const rendered = () => [1, 2, 3].map((id) => ({ id, n: 0 }))

it.each([logBackend, restBackend])('loses no edit to stale rows, and pushes none of them (%#)', async (create) => {
  const [backend, disk] = [create(rendered()), createDisk()]
  const first = startApp(backend, { disk })
  await first.sync()
  first.todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  first.todos.removeOne({ id: 2 })
  await first.manager.dispose()
  const other = startApp(backend)
  await other.sync()
  other.todos.updateOne({ id: 3 }, { $inc: { n: 5 } })
  await other.sync()

  const app = startApp(backend, { disk })
  app.todos.hydrate([...rendered(), { id: 'gone' }])
  expect(app.all()).toHaveLength(4)
  await app.manager.isReady()
  expect(app.all()).toEqual([{ id: 1, n: 1 }, { id: 3, n: 0 }, { id: 'gone' }])
  await app.sync()
  const result = [
    { id: 1, n: 1 },
    { id: 3, n: 5 },
  ]
  expect([app.all(), [...backend.rows.values()], disk.read('todos'), app.errors]).toEqual([result, result, result, []])
})

it('records an edit of a hydrated row as that edit, also across a restart before the first sync', async () => {
  const [backend, disk] = [logBackend([{ id: 1, n: 10, text: 'newer' }]), createDisk()]
  const first = startApp(backend, { disk })
  first.todos.hydrate([{ id: 1, n: 0, text: 'rendered' }])
  first.todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  await first.todos.flush()
  expect([first.all(), disk.read('todos')]).toEqual([[{ id: 1, n: 1, text: 'rendered' }], []])
  disk.restart()

  const app = startApp(backend, { disk })
  await app.manager.isReady()
  app.todos.hydrate([{ id: 1, n: 0, text: 'rendered' }])
  expect(app.all()).toEqual([{ id: 1, n: 1, text: 'rendered' }])
  await app.sync()
  expect([app.all(), backend.received.length]).toEqual([[{ id: 1, n: 11, text: 'newer' }], 1])
})

it('keeps a row through a failed sync, and through one that began before it came', async () => {
  const backend = logBackend()
  const app = startApp(backend)
  const pulling = gate()
  app.todos.hydrate([{ id: 1 }])
  backend.pull.mockRejectedValueOnce(new Error('down'))
  await expect(app.sync()).rejects.toThrow('down')
  backend.pull.mockImplementationOnce(() => pulling.opened.then(() => ({ items: [] })))
  const syncing = app.sync()
  await settle()
  app.todos.hydrate([{ id: 2 }])
  expect(app.all()).toHaveLength(2)
  pulling.open()
  await syncing
  expect(app.all()).toEqual([{ id: 2 }])
})

it('checks rows that come after the first sync by itself', async () => {
  const app = startApp(logBackend(), { autostart: true })
  await app.sync()
  app.todos.hydrate([{ id: 'removed since' }])
  await expect.poll(app.all).toEqual([])
})
