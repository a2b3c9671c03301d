import { expect, it } from 'vitest'
import { logBackend } from '../testing/backends'
import { startApp } from '../testing/setup'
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
