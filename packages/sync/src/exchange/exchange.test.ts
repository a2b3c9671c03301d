import { SyncError, transaction, watch } from '@eddydb/core'
import { describe, expect, it } from 'vitest'
import { applyMutation } from '../index'
import { changes, gate, restBackend, startApp } from '../testing/setup'
import { createDisk, settle } from '../testing/storage'

async function synced(items: any[], options = {}) {
  const backend = restBackend(items)
  const app = startApp(backend, options)
  await app.sync()
  return { backend, ...app }
}

describe('pulls', () => {
  it('changes nothing for empty changes, and keeps only unpushed rows for empty items', async () => {
    const { backend, todos, sync, all } = await synced([{ id: 'a' }])
    backend.pull.mockResolvedValue(changes())
    await sync()
    expect(all()).toEqual([{ id: 'a' }])
    todos.insert({ id: 'new' })
    backend.pull.mockResolvedValue({ items: [] })
    backend.push.mockRejectedValue(new Error('down'))
    await expect(sync()).rejects.toThrow('down')
    expect(all()).toEqual([{ id: 'new' }])
  })

  const cycle: any = { id: 'c' }
  cycle.self = cycle
  it.each([
    [undefined],
    [[{ id: 'b' }]],
    [{}],
    [{ items: 'no' }],
    [{ items: [{ id: 'b' }, { title: 'no id' }] }],
    [{ items: [{ id: 'b' }, null] }],
    [{ items: [{ id: 'b' }, cycle] }],
    [{ changes: [{ id: 'b' }] }],
    [{ changes: { inserted: [{ id: 'b' }] } }],
    [{ changes: { added: [{ id: 'b' }], removed: ['a'] } }],
    [{ items: [], hasMore: true, checkpoint: undefined }],
  ])('refuses the malformed reply %# and changes nothing', async (reply) => {
    const { backend, sync, all, errors } = await synced([{ id: 'a' }])
    backend.pull.mockResolvedValueOnce(reply && Object.assign(reply, { checkpoint: 7, ...reply }))
    await expect(sync()).rejects.toBeInstanceOf(SyncError)
    expect(errors).toHaveLength(1)
    expect(all()).toEqual([{ id: 'a' }])
    await sync()
    expect(backend.pull.mock.lastCall![1].checkpoint).toBeUndefined()
  })

  it('follows pages, and goes on from the last one that it got', async () => {
    const backend = restBackend()
    const { sync, all } = startApp(backend)
    backend.pull
      .mockResolvedValueOnce({ ...changes({ added: [{ id: 1 }] }), checkpoint: { page: 1 }, hasMore: true })
      .mockRejectedValueOnce(new Error('down'))
      .mockResolvedValueOnce({ ...changes({ added: [{ id: 2 }] }), checkpoint: { page: 2 } })
    await expect(sync()).rejects.toThrow('down')
    expect(all()).toEqual([{ id: 1 }])
    await sync()
    expect(all()).toEqual([{ id: 1 }, { id: 2 }])
    expect(backend.pull.mock.calls.map(([, given]) => given.checkpoint)).toEqual([undefined, { page: 1 }, { page: 1 }])
  })

  it('takes a paged list of items as one', async () => {
    const { backend, todos, sync } = await synced([{ id: 1 }, { id: 2 }, { id: 3 }])
    const seen: unknown[] = []
    watch(
      () => todos.find().map(({ id }) => id),
      (ids) => seen.push(ids),
    )
    backend.pull
      .mockResolvedValueOnce({ items: [{ id: 1 }], checkpoint: 1, hasMore: true })
      .mockResolvedValueOnce({ items: [{ id: 3 }], checkpoint: 2 })
    await sync()
    expect(seen).toEqual([
      [1, 2, 3],
      [1, 3],
    ])
  })

  it('stops a backend that always has more at the same checkpoint', async () => {
    const { backend, sync } = await synced([])
    backend.pull.mockResolvedValue({ ...changes(), checkpoint: 1, hasMore: true })
    await expect(sync()).rejects.toThrow('hasMore needs a new checkpoint')
  })

  it('replays pending edits field by field, and never shows the old value again', async () => {
    const { backend, todos, sync, all } = await synced([{ id: 1, title: 'old', meta: { a: 1, b: 1 }, n: 1 }])
    const titles = new Set()
    const pulling = gate()
    backend.rows.set(1, { id: 1, title: 'old', meta: { a: 1, b: 2 }, n: 5 })
    backend.pull.mockImplementationOnce(() => pulling.opened.then(() => ({ items: [backend.rows.get(1)] })))
    const syncing = sync()
    await settle()
    todos.updateOne({ id: 1 }, { $set: { title: 'new', 'meta.a': 2 }, $inc: { n: 1 } })
    todos.onCommit(({ changes }) => titles.add(changes[0]!.after.title))
    pulling.open()
    await syncing
    expect(all()).toEqual([{ id: 1, title: 'new', meta: { a: 2, b: 2 }, n: 6 }])
    expect([...backend.rows.values()]).toEqual(all())
    expect([...titles]).toEqual(['new'])
  })

  it('stores and reads only what changed, however many documents there are', async () => {
    const saved: unknown[] = []
    const persistenceAdapter = () => ({
      changesOnly: true,
      register: async () => {},
      load: async () => ({ items: [] }),
      save: async (_items, _changes, patches) => void saved.push(...patches),
    })
    const cost = async (length: number) => {
      const items = Array.from({ length }, (_, id) => ({ id, n: 0 }))
      const { backend, todos, sync } = await synced(items, { persistenceAdapter })
      backend.pull.mockResolvedValue(changes({ modified: [{ id: 2, n: 2 }] }))
      await settle()
      saved.length = 0
      todos.updateOne({ id: 1 }, { $set: { n: 1 } })
      await sync()
      await settle()
      return saved.length
    }
    const small = await cost(10)
    expect(small).toBeGreaterThan(0)
    // The record of the sync times is saved only if the clock has moved.
    expect(await cost(3000)).toBeLessThanOrEqual(small + 1)
  })
})

describe('pushes', () => {
  it('keeps a removed row removed when pulls bring no changes, also after a reload', async () => {
    const disk = createDisk()
    const { backend, todos, sync, all, manager } = await synced([{ id: 'a' }, { id: 'b' }], { disk })
    backend.pull.mockResolvedValue(changes())
    todos.removeOne({ id: 'a' })
    await sync()
    await sync()
    expect(all()).toEqual([{ id: 'b' }])
    await manager.dispose()
    const again = startApp(backend, { disk })
    await again.sync()
    expect(again.all()).toEqual([{ id: 'b' }])
    expect(backend.push).toHaveBeenCalledOnce()
  })

  it('does not push an insert again that a pull lists, even if the reply to the push was lost', async () => {
    const { backend, todos, sync, all, status } = await synced([])
    todos.insert({ id: 'x' })
    backend.push.mockRejectedValueOnce(new Error('lost'))
    await expect(sync()).rejects.toThrow('lost')
    backend.pull.mockResolvedValue(changes({ added: [{ id: 'x' }] }))
    await sync()
    expect(all()).toEqual([{ id: 'x' }])
    expect(backend.push).toHaveBeenCalledOnce()
    expect(status().pending).toBe(0)
  })

  it('counts an increment once on a plain backend whose reply was lost', async () => {
    const { backend, todos, sync, all } = await synced([{ id: 1, n: 1 }])
    todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
    backend.push.mockImplementationOnce(async (_, { changes }) => {
      backend.store(changes)
      throw new Error('lost')
    })
    await expect(sync()).rejects.toThrow('lost')
    await sync()
    expect([all(), backend.rows.get(1)]).toEqual([[{ id: 1, n: 2 }], { id: 1, n: 2 }])
  })

  it('drains a queue with edits that cancel out, and calls push only for what is left', async () => {
    const { backend, todos, sync, status } = await synced([])
    todos.insert({ id: 'x' })
    todos.removeOne({ id: 'x' })
    await sync()
    expect(backend.push).not.toHaveBeenCalled()
    todos.insert({ id: 'x' })
    todos.removeOne({ id: 'x' })
    todos.insert({ id: 'y' })
    await sync()
    expect([...backend.rows.keys()]).toEqual(['y'])
    expect(status().pending).toBe(0)
  })

  it('records nothing of a transaction that is rolled back', async () => {
    const { todos, status } = await synced([])
    const failing = () => {
      todos.insert({ id: 1 })
      throw new Error('no')
    }
    expect(() => transaction(failing)).toThrow('no')
    expect(status().pending).toBe(0)
  })

  it('keeps the numbers of mutations through a retry and a restart', async () => {
    const disk = createDisk()
    const { backend, todos, sync, manager } = await synced([], { disk })
    todos.insertMany([{ id: 1 }, { id: 2 }])
    backend.push.mockRejectedValueOnce(new Error('down'))
    await expect(sync()).rejects.toThrow('down')
    await manager.dispose()
    await startApp(backend, { disk }).sync()
    const [first, second] = backend.push.mock.calls.map(([, { mutations }]) => mutations)
    expect(first.map(({ number }) => number)).toEqual([1, 2])
    expect(second).toEqual(first)
  })

  it('keeps an edit that is made during a push', async () => {
    const { backend, todos, sync, all, status } = await synced([{ id: 1, n: 0 }])
    todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
    backend.push.mockImplementationOnce(async (_, { changes }) => {
      todos.updateOne({ id: 1 }, { $inc: { n: 10 } })
      backend.store(changes)
    })
    await sync()
    expect([all(), status().pending]).toEqual([[{ id: 1, n: 11 }], 1])
    await sync()
    expect(backend.rows.get(1).n).toBe(11)
  })

  it.each([[{ id: 1 }], [{ number: 1 }]])('rolls back and reports a rejection by %o, and goes on', async (which) => {
    const { backend, todos, sync, all, errors, status } = await synced([{ id: 1, n: 0 }])
    todos.updateOne({ id: 1 }, { $set: { n: -1 } })
    todos.insert({ id: 2 })
    backend.pull.mockResolvedValue(changes())
    backend.push.mockResolvedValueOnce({ rejected: [{ ...which, reason: 'too low' }] })
    await sync()
    expect(all()).toEqual([{ id: 1, n: 0 }, { id: 2 }])
    expect(errors).toMatchObject([{ code: 'SYNC', message: expect.stringContaining('too low'), value: { id: 1 } }])
    expect(status()).toEqual({ state: 'paused', pending: 0, error: errors[0], isComplete: true })
  })

  it.each([[{ rejected: 'all' }], [{ rejected: [{ number: 9 }] }], [{ rekeyed: [{ from: 1 }] }]])(
    'keeps the queue when a push answers %o',
    async (reply) => {
      const { backend, todos, sync, status, all } = await synced([])
      todos.insert({ id: 1 })
      backend.push.mockResolvedValueOnce(reply)
      await expect(sync()).rejects.toBeInstanceOf(SyncError)
      expect([status().pending, all()]).toEqual([1, [{ id: 1 }]])
    },
  )

  it('moves a document and its later edits to the id that the backend gave it', async () => {
    const { backend, todos, sync, all } = await synced([])
    const counts = new Set()
    todos.insert({ id: 'tmp', title: 'a' })
    watch(
      () => todos.find().count(),
      (count) => counts.add(count),
    )
    backend.push.mockImplementationOnce(async (_, { changes }) => {
      todos.updateOne({ id: 'tmp' }, { $set: { done: true } })
      backend.rows.set(88, Object.assign(changes.added[0], { id: 88 }))
      return { rekeyed: [{ from: 'tmp', to: 88 }] }
    })
    await sync()
    await sync()
    expect(all()).toEqual([{ id: 88, title: 'a', done: true }])
    expect([...backend.rows.values()]).toEqual(all())
    expect([...counts]).toEqual([1])
  })

  it('works with another primary key and a transform', async () => {
    const backend = restBackend()
    backend.pull.mockResolvedValue(changes({ added: [{ _id: 1, n: 1 }] }))
    const collection = { primaryKey: '_id', transform: (item) => ({ ...item, extra: true }) }
    const { todos, sync } = startApp(backend, { collection })
    await sync()
    todos.updateOne({ _id: 1 }, { $inc: { n: 1 } })
    await sync()
    expect(backend.push.mock.lastCall![1].changes.modified).toEqual([{ _id: 1, n: 2 }])
    expect(backend.pull.mock.lastCall![1].primaryKey).toBe('_id')
  })
})

it('shows an increment once while an exactlyOnce backend loses a reply and pages its pull', async () => {
  let [document, applied]: any[] = [{ id: 1, n: 0 }, 0]
  const backend = restBackend()
  let page = 0
  backend.pull.mockImplementation(async () => {
    const hasMore = ++page % 2 === 1
    return { ...changes({ modified: hasMore ? [document] : [] }), checkpoint: page, hasMore, exactlyOnce: true }
  })
  backend.push.mockImplementation(async (_, { mutations: [mutation] }) => {
    if (mutation.number <= applied) return
    ;[document, applied] = [applyMutation(document, mutation), mutation.number]
    throw new Error('lost')
  })
  const { todos, sync, status } = startApp(backend)
  await sync()
  const seen: number[] = []
  todos.onCommit(({ changes }) => seen.push(changes[0]!.after.n))
  todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  await expect(sync()).rejects.toThrow('lost')
  await sync()
  expect([seen, document.n, status().pending]).toEqual([[1], 1, 0])
})

it('appends beside what the backend has gained, and once though the reply is lost', async () => {
  const backend = restBackend([{ id: 1, list: ['a'] }])
  const app = startApp(backend)
  await app.sync()
  app.todos.updateOne({ id: 1 }, { $push: { list: 'mine' } })
  backend.rows.set(1, { id: 1, list: ['a', 'theirs'] })
  backend.push.mockImplementationOnce(async (_, { changes }) => {
    backend.store(changes)
    throw new Error('lost')
  })
  await expect(app.sync()).rejects.toThrow('lost')
  await app.sync()
  for (const rows of [app.all(), [...backend.rows.values()]]) {
    expect(rows).toEqual([{ id: 1, list: ['a', 'theirs', 'mine'] }])
  }
})

it('describes array edits as a modifier after their document has changed its id', async () => {
  const backend = restBackend()
  const app = startApp(backend)
  app.todos.insert({ id: 'tmp', a: [], b: [], c: [1] })
  backend.pull.mockResolvedValue(changes())
  const modifier = { $push: { a: { $each: [1] } }, $addToSet: { b: { $each: [2] } }, $pullAll: { c: [1] } }
  backend.push.mockImplementationOnce(async () => {
    app.todos.updateOne({ id: 'tmp' }, modifier)
    return { rekeyed: [{ from: 'tmp', to: 88 }] }
  })
  await app.sync()
  await app.sync()
  expect(backend.push.mock.calls[1]![1].rawChanges.map(({ data }) => data)).toEqual([{ id: 88, modifier }])
})
