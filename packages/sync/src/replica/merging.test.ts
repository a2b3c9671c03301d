import { Collection, transaction } from '@eddydb/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { logBackend } from '../testing/backends'
import { startApp } from '../testing/setup'
import { createDisk, settle } from '../testing/storage'

async function synced(options = {}) {
  const backend = logBackend([{ id: 1, text: '', n: 0 }, { id: 2 }])
  const app = startApp(backend, { mergeEdits: true, ...options })
  await app.sync()
  return { backend, ...app }
}

it.each<[string, (todos, text) => unknown, number]>([
  ['alone', (todos, text) => todos.updateOne({ id: 1 }, { $set: { text } }), 3],
  ['with a counter', (todos, text) => todos.updateOne({ id: 1 }, { $set: { text }, $inc: { n: 1 } }), 30],
])('stores and sends about the final text of keystrokes %s, while pushes keep failing', async (_, type, factor) => {
  const disk = createDisk()
  const { backend, todos, sync, all } = await synced({ disk })
  const push = backend.push.getMockImplementation()!
  backend.push.mockRejectedValue(new Error('offline'))
  const length = 3000
  for (let i = 1; i <= length; i++) {
    type(todos, 'x'.repeat(i))
    if (i % 100 === 0) await sync().catch(() => {})
  }
  expect(disk.files.get('default-sync-manager-ledger-todos')!.length).toBeLessThan(factor * length)
  backend.push.mockImplementation(push)
  await sync()
  expect(JSON.stringify(backend.received).length).toBeLessThan(factor * length)
  expect([...backend.rows.values()]).toEqual(all())
  expect(backend.rows.get(1).text).toHaveLength(length)
})

it('sends a long text once though another document is edited between the keystrokes', async () => {
  const { backend, todos, sync } = await synced()
  for (let i = 0; i < 50; i++) {
    todos.updateOne({ id: 1 }, { $set: { text: 'x'.repeat(1000 + i) } })
    todos.updateOne({ id: 2 }, { $set: { at: i } })
  }
  await sync()
  expect(backend.received.filter(({ id }) => id === 1)).toHaveLength(1)
})

it('leaves alone what may have been sent, a transaction, other fields, and a backend that reads each change', async () => {
  const count = (todos) => todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  const { backend, todos, sync, status } = await synced()
  const push = backend.push.getMockImplementation()!
  backend.push.mockImplementationOnce((...given) => push(...given).then(() => Promise.reject(new Error('lost'))))
  for (let i = 0; i < 3; i++) count(todos)
  await expect(sync()).rejects.toThrow('lost')
  count(todos)
  transaction(() => [count(todos), count(todos)])
  count(todos)
  todos.updateOne({ id: 1 }, { $set: { text: 'a' } })
  await sync()
  expect(backend.received.map(({ inc }) => inc[0]?.[1])).toEqual([3, 1, 1, 1, 1, undefined])
  expect(new Set(backend.received.flatMap((mutation) => mutation.transaction ?? [])).size).toBe(1)
  expect([backend.rows.get(1).n, status().pending]).toEqual([7, 0])

  const plain = await synced({ mergeEdits: undefined })
  for (let i = 0; i < 3; i++) count(plain.todos)
  expect(plain.status().pending).toBe(3)
})

it('gives the backend what the same writes give a collection', async () => {
  const field = fc.constantFrom('a', 'b', 'c.x', 'c')
  const modifier = fc.oneof(
    field.chain((name) => fc.constantFrom(1, 'x'.repeat(300), [1], { x: 2 }).map((v) => ({ $set: { [name]: v } }))),
    field.map((name) => ({ $unset: { [name]: true } })),
    field.map((name) => ({ $inc: { [name]: 1 } })),
    fc
      .tuple(fc.constantFrom('$push', '$addToSet', '$pull'), field, fc.nat(2))
      .map(([op, name, v]) => ({ [op]: { [name]: v } })),
  )
  const write = fc.tuple(fc.constantFrom(1, 1, 1, 2), modifier, modifier)
  const holds = async (writes: any[]) => {
    const { backend, todos, sync } = await synced()
    const model = new Collection<any>({ memory: [...backend.rows.values()] })
    for (const [id, first, second] of writes) {
      for (const collection of [todos, model]) {
        try {
          collection.updateOne({ id }, { ...first, ...second })
        } catch {
          // Both refuse the same modifiers.
        }
      }
    }
    await settle()
    await sync()
    expect([...backend.rows.values()]).toEqual(model.find().fetch())
  }
  await fc.assert(fc.asyncProperty(fc.array(write, { maxLength: 12, size: 'max' }), holds), { seed: 5, numRuns: 400 })
})
