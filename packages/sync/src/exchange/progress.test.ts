import { expect, it, onTestFinished, vi } from 'vitest'
import { logBackend, lossy } from '../testing/backends'
import { restBackend, startApp } from '../testing/setup'
import { createDisk, settle } from '../testing/storage'

const rows = (length: number) => Array.from({ length }, (_, id) => ({ id, text: 'x'.repeat(50) }))
const succeeds = (sync: Promise<unknown>) => sync.then(() => true).catch(() => false)

it.each([
  ['a first sync', () => {}],
  ['a fresh pull', (disk) => disk.write('todos', [...rows(60), { id: 'unknown' }])],
])('gets %s of twelve pages through with a pending edit, though every fourth request is dropped', async (_, spoil) => {
  const [backend, disk] = [logBackend([], 10), createDisk()]
  const first = startApp(backend, { disk })
  await first.sync()
  first.todos.insert({ id: 'mine' })
  await first.manager.dispose()
  for (const row of rows(120)) backend.write(row.id, row)
  spoil(disk)
  const line = lossy(backend, 4)
  let starts = 0
  for (let isDone = false; !isDone && ++starts < 20;) {
    const app = startApp(line, { disk })
    isDone = await succeeds(app.sync())
    await app.manager.dispose()
  }
  expect(starts).toBeLessThan(7)
  expect([disk.read('todos').length, backend.rows.size, backend.push.mock.calls.length]).toEqual([121, 121, 1])
})

it('writes about ten times as much for a first sync of ten times the pages, and nothing for one without news', async () => {
  const written = async (pages: number) => {
    const disk = createDisk()
    const app = startApp(logBackend(rows(pages * 10), 10), { disk })
    await app.sync()
    const first = disk.written
    await app.sync()
    await settle()
    expect([app.all().length, disk.written]).toEqual([pages * 10, first])
    return first
  }
  expect(await written(200)).toBeLessThan(13 * (await written(20)))
})

it('keeps no copy of a document that has no pending edit', async () => {
  const disk = createDisk()
  const app = startApp(logBackend(rows(100)), { disk })
  await app.sync()
  app.todos.updateOne({ id: 1 }, { $set: { text: 'edited' } })
  await app.sync()
  expect(disk.read('default-sync-manager-ledger-todos').map(({ kind }) => kind)).toEqual(['state'])
})

it('sends the other documents past one that the backend always fails on, and names that one', async () => {
  const backend = restBackend()
  let isBroken = true
  backend.push.mockImplementation(async (_, { changes }) => {
    if (isBroken && changes.added.some(({ id }) => id === 7)) throw new Error('500')
    backend.store(changes)
  })
  const app = startApp(backend)
  app.todos.insertMany(rows(40))
  for (let i = 0; i < 4; i++) expect(await succeeds(app.sync())).toBe(false)
  expect([backend.rows.size, app.all().length]).toEqual([39, 40])
  expect(app.status()).toMatchObject({
    pending: 1,
    error: { value: [7], message: expect.stringMatching(/of 7 .*500/) },
  })
  app.todos.insert({ id: 'later' })
  await succeeds(app.sync())
  expect(backend.rows.has('later')).toBe(true)
  isBroken = false
  await app.sync()
  expect([backend.rows.size, app.status().pending]).toEqual([41, 0])
})

it('pushes though its storage is full, and says so', async () => {
  const [backend, disk] = [restBackend(), createDisk()]
  const app = startApp(backend, { disk })
  await app.sync()
  app.todos.on('persistence.error', () => {})
  disk.beforeSave = () => Promise.reject(new Error('full'))
  app.todos.insert({ id: 1 })
  await expect(app.sync()).rejects.toThrow('full')
  expect(backend.rows.has(1)).toBe(true)
})

it('believes a request that succeeds over a browser that claims to be offline', async () => {
  vi.stubGlobal('navigator', { onLine: false })
  onTestFinished(() => void vi.unstubAllGlobals())
  const app = startApp(restBackend(), { autostart: true })
  expect(app.status().state).toBe('offline')
  await app.sync()
  expect(app.status().state).toBe('idle')
})
