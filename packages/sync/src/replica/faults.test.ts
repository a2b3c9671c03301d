import { expect, it } from 'vitest'
import { logBackend } from '../testing/backends'
import { gate, startApp } from '../testing/setup'
import { createDisk, type Disk, settle } from '../testing/storage'

// The smallest cases of faults that the server's simulation has found.

const LEDGER = 'default-sync-manager-ledger-todos'
const renamed = { version: 2, migrations: { 2: ({ n, ...rest }) => ({ ...rest, count: n }) } }

async function synced() {
  const [backend, disk] = [logBackend([{ id: 1, n: 1 }]), createDisk()]
  const app = startApp(backend, { disk })
  await app.sync()
  await settle()
  return { backend, disk, ...app }
}

/** Changes the stored ledger as another tab would. */
const editLedger = (disk: Disk, change: (records: any[]) => any[]) => disk.write(LEDGER, change(disk.read(LEDGER)))

it('translates an older app’s edit of a document that the device does not hold', async () => {
  const [backend, disk] = [logBackend(), createDisk()]
  const old = startApp(backend, { disk })
  await old.sync()
  old.todos.hydrate([{ id: 1, n: 1 }])
  old.todos.updateOne({ id: 1 }, { $inc: { n: 10 } })
  await old.manager.dispose()
  backend.write(1, { id: 1, count: 1 })
  await startApp(backend, { disk, collection: renamed }).sync()
  expect(backend.rows.get(1)).toEqual({ id: 1, count: 11 })
})

it('translates an older app’s edit whose value the stored base has already', async () => {
  const { backend, disk, todos, manager } = await synced()
  todos.updateOne({ id: 1 }, { $set: { n: 5 } })
  await manager.dispose()
  editLedger(disk, (records) =>
    records.map((one) => (one.kind === 'base' ? { ...one, held: [1, { id: 1, n: 5 }] } : one)),
  )
  backend.write(1, { id: 1, count: 1 })
  await startApp(backend, { disk, collection: renamed }).sync()
  expect(backend.rows.get(1)).toEqual({ id: 1, count: 5 })
})

/** Starts an app whose ledger can be changed as another tab would change it. */
function startWithCompany(backend, disk: Disk, options = {}) {
  let onChange!: (news: unknown) => Promise<void>
  const persistenceAdapter = (name: string) => {
    const adapter = disk.adapter(name)
    return name === LEDGER ? { ...adapter, register: async (given) => void (onChange = given) } : adapter
  }
  const app = startApp(backend, { disk, persistenceAdapter, ...options })
  const asOtherTab = (change: (record: any) => any) => {
    editLedger(disk, (records) => records.map(change))
    return onChange({ items: disk.read(LEDGER) })
  }
  return { ...app, asOtherTab }
}

async function syncedAsAnn() {
  const [log, disk] = [logBackend([{ id: 1, n: 1 }]), createDisk()]
  const backend = {
    ...log,
    caller: 'ann',
    pull: async (_, at) => ({ ...(await log.pull(_, at)), caller: backend.caller }),
  }
  const app = startApp(backend, { disk })
  await app.sync()
  await app.manager.dispose()
  return { backend, disk }
}

const signInBob = (record) =>
  record.kind === 'state' ? { ...record, position: [{ ...record.position[0], owner: 'bob', stamp: 'new' }] } : record

it('keeps an edit made while loading for its user, if another tab changes the user meanwhile', async () => {
  const { backend, disk } = await syncedAsAnn()
  const loading = gate()
  disk.beforeLoad = async (name) => name === 'todos' && loading.opened
  const { todos, sync, status, asOtherTab } = startWithCompany(backend, disk)
  todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  await settle()
  backend.caller = 'bob'
  await asOtherTab(signInBob)
  loading.open()
  await sync()
  expect([backend.received, status().pending]).toEqual([[], 1])
})

it('does not merge one user’s edit into the next user’s', async () => {
  const { backend, disk } = await syncedAsAnn()
  const { todos, manager, sync, status, asOtherTab } = startWithCompany(backend, disk, { mergeEdits: true })
  await manager.isReady()
  todos.updateOne({ id: 1 }, { $set: { n: 5 } })
  await todos.flush()
  backend.caller = 'bob'
  await asOtherTab(signInBob)
  todos.updateOne({ id: 1 }, { $set: { n: 6 } })
  await sync()
  expect([backend.rows.get(1).n, status().pending]).toEqual([6, 1])
})

it('sets nothing aside when a user comes back to edits that have waited', async () => {
  const { backend, disk } = await syncedAsAnn()
  const { todos, manager, sync } = startApp(backend, { disk })
  await manager.isReady()
  todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  backend.caller = 'bob'
  backend.push.mockResolvedValueOnce({ caller: 'bob' })
  await sync()
  backend.caller = 'ann'
  backend.write(1, { id: 1, n: 10 })
  await sync()
  expect([todos.findOne(1), manager.setAside('todos')]).toEqual([{ id: 1, n: 11 }, []])
})

it('stores the base of an edit made while loading along with its entry', async () => {
  const { backend, disk } = await synced()
  disk.restart()
  // Sync opens only when all that it stores has loaded, and the page does not live that long.
  disk.beforeLoad = async (name) => name !== 'todos' && name !== LEDGER && gate().opened
  const { todos } = startApp(backend, { disk })
  todos.updateOne({ id: 1 }, { $set: { n: 5 } })
  await todos.flush()
  disk.restart()
  disk.beforeLoad = async () => {}
  backend.write(1, { id: 1, n: 1, by: 'another' })
  const again = startApp(backend, { disk })
  await again.sync()
  expect([again.all(), again.manager.setAside('todos')]).toEqual([[{ id: 1, n: 5, by: 'another' }], []])
})

it('does not push as its own version what a newer tab has translated in the meantime', async () => {
  const { backend, disk, todos, manager } = await synced()
  todos.insert({ id: 2, n: 2 })
  await manager.dispose()
  const { sync, asOtherTab, manager: old } = startWithCompany(backend, disk, { mergeEdits: true })
  await old.isReady()
  const translate = (record) =>
    record.kind === 'entry'
      ? { ...record, version: 2, mutation: { ...record.mutation, document: { id: 2, count: 2 } } }
      : record
  // The push waits for its entries to be stored as sent, and a save is when a tab hears of others.
  disk.beforeSave = async (name) => name === LEDGER && asOtherTab(translate)
  await sync()
  expect(backend.received).toEqual([])
})

it('translates an older tab’s edit that arrives together with a pull of its document', async () => {
  const { backend, disk, manager } = await synced()
  await manager.dispose()
  const { sync, asOtherTab, status } = startWithCompany(backend, disk, { collection: renamed })
  await sync()
  const mutation = { clientId: 'old', number: 1, type: 'update', id: 1, inc: [[['n'], 10]], set: [], unset: [] }
  const entry = { id: 'entry:old:1', kind: 'entry', format: 2, version: 1, order: 1, time: 1, mutation }
  const pull = backend.pull.getMockImplementation()!
  backend.write(1, { id: 1, count: 2 })
  backend.pull.mockImplementationOnce(async (...request) => {
    editLedger(disk, (records) => [...records, entry])
    await asOtherTab((record) => record)
    return pull(...request)
  })
  await sync()
  await sync()
  expect([backend.rows.get(1), status().pending]).toEqual([{ id: 1, count: 12 }, 0])
})

it('sets aside what a ledger from before a migration would overwrite', async () => {
  const { backend, disk, todos, manager } = await synced()
  todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  await manager.dispose()
  const copy = disk.read(LEDGER)
  const updated = startApp(backend, { disk, collection: renamed })
  await updated.sync()
  updated.todos.updateOne({ id: 1 }, { $set: { text: 'unsent' } })
  await updated.manager.dispose()
  disk.write(LEDGER, copy)
  const again = startApp(backend, { disk, collection: renamed })
  await again.manager.isReady()
  expect(again.manager.setAside('todos')).toEqual([{ id: 1, count: 2, text: 'unsent' }])
})
