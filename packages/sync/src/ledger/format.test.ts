import { expect, it } from 'vitest'
import ledger1 from '../testing/fixtures/ledger-1.json'
import ledger2 from '../testing/fixtures/ledger-2.json'
import { changes, restBackend, startApp } from '../testing/setup'
import { createDisk, settle } from '../testing/storage'

// The fixtures are what released versions left on users' devices. Add new ones; never edit one.

const LEDGER = 'default-sync-manager-ledger-todos'

it('opens a ledger of format 1, and pushes its outbox in order', async () => {
  const a = { id: 'a', n: 3, tags: ['x', 'y'], at: new Date('2023-11-14'), meta: { by: 'ann' } }
  const shown = [a, { id: 'b' }, { id: 'guess' }, { id: 'pinned', n: 5 }]
  const [backend, disk] = [restBackend(), createDisk()]
  disk.files.set(LEDGER, JSON.stringify(ledger1))
  // The crash came before the collection had stored the removal.
  disk.write('todos', [...shown, { id: 2 }])
  backend.pull.mockResolvedValue(changes())
  const app = startApp(backend, { disk })
  await app.manager.isReady()
  expect([app.all(), app.status().pending]).toEqual([shown, 4])

  await app.sync()
  expect(backend.pull.mock.calls[0]![1]).toEqual({
    checkpoint: 'page-7',
    lastFinishedSyncStart: 1_700_000_000_000,
    lastFinishedSyncEnd: 1_700_000_000_040,
  })
  const { mutations, changes: pushed } = backend.push.mock.calls[0]![1]
  expect(mutations.slice(0, 4).map(({ clientId, number }) => clientId + number)).toEqual(['c11', 'c12', 'c13', 'c14'])
  expect(pushed).toMatchObject({ added: [{ id: 'b' }, { id: 'guess' }], modified: [a], removed: [{ id: 2 }] })
  expect([app.all(), app.status().pending, app.errors]).toEqual([shown, 0, []])
})

it('names its format in the ledger and in each entry of the outbox', async () => {
  const disk = createDisk()
  const app = startApp(restBackend(), { disk })
  await app.manager.isReady()
  app.todos.insert({ id: 1 })
  await app.manager.dispose()
  const formats = disk.read(LEDGER).flatMap(({ kind, format }) => (kind === 'base' ? [] : `${kind} ${format}`))
  expect(formats).toEqual(['state 2', 'entry 2'])
})

it('refuses an entry of a newer format, leaves it as it is, and still records edits', async () => {
  const [backend, disk] = [restBackend(), createDisk()]
  const newer = { id: 'entry:c:1', kind: 'entry', format: 3, steps: [] }
  disk.write(LEDGER, [ledger1[0], newer])
  const app = startApp(backend, { disk })
  await expect(app.sync()).rejects.toThrow('has format 3')
  app.todos.insert({ id: 1 })
  await app.manager.dispose()
  const entries = disk.read(LEDGER).filter(({ kind }) => kind === 'entry')
  expect(entries).toEqual([newer, expect.objectContaining({ format: 2 })])
  expect(backend.pull).not.toHaveBeenCalled()
})

it('stops syncing, and keeps its documents, when a newer tab rewrites the ledger', async () => {
  const [backend, disk] = [restBackend([{ id: 1 }]), createDisk()]
  let reload!: () => Promise<void>
  const persistenceAdapter = (name: string) => ({
    ...disk.adapter(name),
    register: async (onChange) => void (name === LEDGER && (reload = onChange)),
  })
  const app = startApp(backend, { disk, persistenceAdapter })
  await app.sync()
  await settle()
  disk.write(LEDGER, [{ id: 'state', kind: 'state', format: 3 }])
  await reload()
  backend.pull.mockClear()
  await expect(app.sync()).rejects.toThrow('has format 3')
  expect([app.all(), backend.pull.mock.calls]).toEqual([[{ id: 1 }], []])
})

it('opens a ledger of format 2 beside its collection, and goes on from its checkpoint', async () => {
  const [backend, disk] = [restBackend(), createDisk()]
  disk.files.set(LEDGER, JSON.stringify(ledger2.ledger))
  disk.files.set('todos', JSON.stringify(ledger2.todos))
  backend.pull.mockResolvedValue({ ...changes(), caller: 'bob' })
  const app = startApp(backend, { disk })
  await app.sync()
  expect(backend.pull.mock.calls[0]![1].checkpoint).toBe('page-7')
  const { changes: pushed, owner } = backend.push.mock.calls[0]![1]
  expect([owner, pushed.added, pushed.modified]).toEqual(['bob', [{ id: 'c' }], [{ id: 'a', n: 3 }]])
  expect([app.all().length, app.manager.setAside('todos')]).toEqual([3, [{ id: 'stray' }]])

  backend.pull.mockResolvedValue({ items: [], caller: 'ann' })
  await app.sync()
  expect(backend.push.mock.lastCall![1]).toMatchObject({ owner: 'ann', changes: { added: [{ id: 'of ann' }] } })
})

it.each([[/ledger/], [/^todos$/]])('upgrades format 1 again after a crash before %o is saved', async (unsaved) => {
  const [backend, disk] = [restBackend(), createDisk()]
  disk.files.set(LEDGER, JSON.stringify(ledger1))
  disk.write('todos', [{ id: 2 }, { id: 'guess' }])
  disk.hold(unsaved)
  startApp(backend, { disk })
  await settle()
  disk.restart()
  backend.pull.mockResolvedValue(changes())
  const app = startApp(backend, { disk })
  await app.sync()
  expect(app.all().map(({ id }) => id)).toEqual(['a', 'b', 'guess', 'pinned'])
  expect([backend.rows.get('a').n, backend.rows.has('guess'), app.errors]).toEqual([3, true, []])
})

it('pushes an edit that a tab of format 1 records after the upgrade', async () => {
  const [backend, disk] = [restBackend([{ id: 1, n: 1 }]), createDisk()]
  const first = startApp(backend, { disk })
  await first.sync()
  await first.manager.dispose()
  const mutation = { clientId: 'old', number: 1, type: 'update', id: 1, inc: [[['n'], 1]], set: [], unset: [] }
  const entry = { id: 'entry:old:1', kind: 'entry', format: 1, order: 1, time: 1, mutation }
  disk.write(LEDGER, [...disk.read(LEDGER), entry, { id: 'unsaved:old:1', kind: 'unsaved', versions: [] }])
  disk.write('todos', [{ id: 1, n: 2 }])
  const app = startApp(backend, { disk })
  await app.sync()
  expect([app.all(), backend.rows.get(1), app.errors]).toEqual([[{ id: 1, n: 2 }], { id: 1, n: 2 }, []])
})
