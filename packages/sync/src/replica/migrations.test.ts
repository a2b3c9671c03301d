import { describe, expect, it } from 'vitest'
import ledger1 from '../testing/fixtures/ledger-1.json'
import { logBackend } from '../testing/backends'
import { restBackend, startApp } from '../testing/setup'
import { createDisk } from '../testing/storage'

// With backends that know no versions. The ready server's are in `@eddydb/server`.

const collection = { version: 2, migrations: { 2: ({ n, ...rest }) => ({ ...rest, count: n, tags: [] }) } }

describe.each([
  ['whole documents', restBackend],
  ['mutations', logBackend],
])('a backend that takes %s', (_, create) => {
  async function twoDevices() {
    const backend = create([1, 2].map((id) => ({ id, n: id })))
    const disks = [createDisk(), createDisk()]
    const [home, away] = disks.map((disk) => startApp(backend, { disk }))
    for (const app of [home!, away!]) await app.sync()
    const update = async (app, index: number) => {
      await app.manager.dispose()
      return startApp(backend, { disk: disks[index], collection })
    }
    return { backend, home: home!, away: away!, update }
  }

  it.each([false, true])('keeps another device’s edit from a migration (pulled before it: %s)', async (hasPulled) => {
    const { backend, home, away, update } = await twoDevices()
    const first = await update(home, 0)
    await first.sync()
    first.todos.updateOne({ id: 1 }, { $set: { tags: ['urgent'] } })
    await first.sync()
    if (hasPulled) await away.sync()
    const second = await update(away, 1)
    await second.sync()
    const result = [
      { id: 1, count: 1, tags: ['urgent'] },
      { id: 2, count: 2, tags: [] },
    ]
    expect([[...backend.rows.values()], second.all(), second.errors]).toEqual([result, result, []])
  })

  it('sends a pending increment of a renamed field, after the migration', async () => {
    const { backend, home, update } = await twoDevices()
    home.todos.updateOne({ id: 1 }, { $inc: { n: 10 } })
    const app = await update(home, 0)
    app.todos.updateOne({ id: 1 }, { $inc: { count: 100 } })
    await app.manager.isReady()
    expect(app.todos.findOne(1)).toEqual({ id: 1, count: 111, tags: [] })
    await app.sync()
    expect([backend.rows.get(1), app.errors]).toEqual([{ id: 1, count: 111, tags: [] }, []])
    expect(app.all()).toEqual([...backend.rows.values()])
  })

  it('withdraws a migration’s result if the document changes before it gets through', async () => {
    const { backend, home, away, update } = await twoDevices()
    const app = await update(home, 0)
    backend.push.mockRejectedValueOnce(new Error('down'))
    await expect(app.sync()).rejects.toThrow('down')
    away.todos.updateOne({ id: 1 }, { $set: { n: 7 } })
    await away.sync()
    await app.sync()
    expect([...backend.rows.values()]).toEqual([
      { id: 1, n: 7 },
      { id: 2, count: 2, tags: [] },
    ])
  })
})

it('migrates the pending edits of a ledger of format 1 in the same start', async () => {
  const [backend, disk] = [restBackend(), createDisk()]
  const records = ledger1.filter(({ id }) => ['state', 'string:a', 'entry:c1:1'].includes(id))
  disk.files.set('default-sync-manager-ledger-todos', JSON.stringify(records))
  const at = new Date('2023-11-14')
  disk.write('todos', [{ id: 'a', n: 3, tags: ['x', 'y'], at, meta: { by: 'ann' } }])
  backend.rows.set('a', { id: 'a', n: 1, tags: ['x'], old: true, at })
  const renaming = { version: 2, migrations: { 2: ({ n, ...rest }) => ({ ...rest, count: n }) } }
  const app = startApp(backend, { disk, collection: renaming })
  await app.sync()
  const result = [{ id: 'a', count: 3, tags: ['x', 'y'], at, meta: { by: 'ann' } }]
  expect([app.all(), [...backend.rows.values()], app.errors]).toEqual([result, result, []])
})
