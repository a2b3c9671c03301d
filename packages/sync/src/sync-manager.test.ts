import { Collection, watch } from '@eddydb/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { CollectionSync } from './collection-sync'
import { SyncManager } from './index'
import { changes, gate, restBackend, startApp } from './testing/setup'
import { createDisk, settle } from './testing/storage'

function useFakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  onTestFinished(() => void vi.useRealTimers())
}

function withRemote(backend, options = {}) {
  const remote = { notify: undefined as any, registered: 0, cleaned: 0 }
  const registerRemoteChange = (_, onChange) => {
    remote.notify = onChange
    remote.registered++
    return () => void remote.cleaned++
  }
  return { remote, ...startApp(backend, { autostart: true, registerRemoteChange, ...options }) }
}

describe('scheduling', () => {
  it('starts once, not over and over, after a failed load', async () => {
    const persistence = {
      register: async () => {},
      load: () => Promise.reject(new Error('gone')),
      save: async () => {},
    }
    const { todos, manager } = startApp(restBackend(), { retry: false, collection: { persistence } })
    todos.on('persistence.error', () => {})
    await settle()
    const start = vi.spyOn(CollectionSync.prototype, 'start')
    onTestFinished(() => start.mockRestore())
    await manager.startSync('todos')
    expect(start).toHaveBeenCalledTimes(1)
  })

  it('pushes a burst of edits once, and does not starve under steady editing', async () => {
    useFakeClock()
    const backend = restBackend()
    const { todos } = startApp(backend, { autostart: true, debounceTime: 100 })
    for (let id = 0; id < 19; id++) {
      todos.insert({ id })
      await vi.advanceTimersByTimeAsync(50)
    }
    expect(backend.push).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(50)
    expect([backend.push.mock.calls.length, backend.rows.size]).toEqual([1, 19])
  })

  it('retries with doubling, jittered and bounded pauses until it succeeds', async () => {
    useFakeClock()
    const backend = restBackend()
    const times: number[] = []
    backend.push.mockImplementation(async (_, { changes }) => {
      if (times.push(Date.now()) <= 8) throw new Error('down')
      backend.store(changes)
    })
    const { todos, status } = startApp(backend, { autostart: true })
    todos.insert({ id: 1 })
    await vi.advanceTimersByTimeAsync(600_000)
    const limits = [1, 2, 4, 8, 16, 30, 30, 30]
    const shares = limits.map((seconds, i) => (times[i + 1]! - times[i]!) / (seconds * 1000))
    expect(times).toHaveLength(9)
    expect(shares.every((share) => share >= 0.499 && share <= 1.001)).toBe(true)
    expect(new Set(shares).size).toBeGreaterThan(2)
    expect(status()).toEqual({ state: 'idle', pending: 0, error: undefined, isComplete: true })
  })

  it('pushes a change again after the error handler has paused and the app resumes', async () => {
    useFakeClock()
    const backend = restBackend()
    backend.push.mockRejectedValueOnce(new Error('down'))
    const app = withRemote(backend, { onError: () => app.manager.pauseSync('todos') })
    app.todos.insert({ id: 1 })
    await vi.advanceTimersByTimeAsync(600_000)
    expect([backend.push.mock.calls.length, app.status().state, app.remote.cleaned]).toEqual([1, 'paused', 1])
    await app.manager.startSync('todos')
    await vi.advanceTimersByTimeAsync(1)
    expect([backend.rows.size, app.remote.registered]).toEqual([1, 2])
  })

  it('runs a remote notice and a sync of one tick in turn', async () => {
    const backend = restBackend()
    const log: string[] = []
    backend.pull.mockImplementation(async () => {
      log.push('start')
      await settle()
      log.push('end')
      return changes()
    })
    const { remote, manager, sync } = withRemote(backend)
    await manager.startAll()
    await Promise.all([remote.notify(), remote.notify(), sync()])
    expect(log).toEqual(['start', 'end', 'start', 'end'])
    expect(remote.registered).toBe(1)
  })

  it('takes the data of a remote notice without a pull or a push', async () => {
    const backend = restBackend()
    const { remote, manager, all, status } = withRemote(backend)
    await manager.startAll()
    await remote.notify(changes({ added: [{ id: 1 }] }))
    await expect(remote.notify({ changes: 5 })).rejects.toThrow('malformed')
    expect([all(), status().pending, backend.pull.mock.calls]).toEqual([[{ id: 1 }], 0, []])
  })

  it('reports a failed registration, and tries it again', async () => {
    const registerRemoteChange = vi.fn().mockRejectedValueOnce(new Error('no socket'))
    const { errors } = startApp(restBackend(), { autostart: true, registerRemoteChange, retry: { minDelay: 1 } })
    await expect.poll(() => registerRemoteChange.mock.calls.length).toBe(2)
    expect(errors).toMatchObject([{ message: 'no socket' }])
  })

  it('pushes what an earlier session left, without being told to', async () => {
    const [backend, disk] = [restBackend(), createDisk()]
    const first = startApp(backend, { disk })
    await first.manager.isReady()
    first.todos.insert({ id: 1 })
    await first.manager.dispose()
    startApp(backend, { disk, autostart: true })
    await expect.poll(() => backend.rows.size).toBe(1)
  })

  it('skips a sync that is only for changes when there are none, unless forced', async () => {
    const backend = restBackend()
    const { manager } = startApp(backend)
    await manager.pushChanges('todos')
    expect(backend.pull).not.toHaveBeenCalled()
    await manager.sync('todos', { onlyWithChanges: true, force: true })
    expect(backend.pull).toHaveBeenCalledOnce()
  })
})

describe('status', () => {
  it('follows an edit through a failure to the backend', async () => {
    const backend = restBackend()
    const { todos, manager, sync } = startApp(backend, { autostart: true, debounceTime: 1e6, retry: false })
    const seen: string[] = []
    watch(
      () => manager.status(),
      ({ state, pending, error }) => seen.push([state, pending, error?.message].join()),
    )
    todos.insert({ id: 1 })
    backend.push.mockRejectedValueOnce(new Error('down'))
    await sync().catch(() => {})
    await sync()
    expect([...new Set(seen)].slice(0, 4)).toEqual(['idle,0,', 'idle,1,', 'syncing,1,', 'error,1,down'])
    expect(seen.at(-1)).toBe('idle,0,')
  })

  it('tells a reactivity adapter when isSyncing changes', async () => {
    const notify = vi.fn()
    const [backend, pulling] = [restBackend(), gate()]
    backend.pull.mockImplementation(() => pulling.opened.then(() => changes()))
    const { manager, sync } = startApp(backend, { reactivity: { create: () => ({ depend() {}, notify }) } })
    expect(manager.isSyncing('todos')).toBe(false)
    const syncing = sync()
    await expect.poll(() => notify.mock.calls.length).toBe(1)
    expect([manager.isSyncing(), manager.isSyncing('other')]).toEqual([true, false])
    pulling.open()
    await syncing
    expect(manager.isSyncing()).toBe(false)
  })
})

describe('errors', () => {
  it('syncs the other collections when one fails', async () => {
    const backend = restBackend([{ id: 1 }])
    const { manager } = startApp(backend)
    const notes = new Collection<any>()
    manager.addCollection(notes, { name: 'notes' })
    backend.pull.mockRejectedValueOnce(new Error('down'))
    await expect(manager.syncAll()).rejects.toThrow('Error while syncing collections:\ntodos: down')
    expect(notes.find().count()).toBe(1)
  })

  it('refuses bad options and names', async () => {
    const { pull, push } = restBackend()
    expect(() => new SyncManager({ pull } as any)).toThrow('needs a push function')
    expect(() => new SyncManager({ pull, push, debounceTime: -1 })).toThrow('debounceTime')
    const { manager, todos } = startApp({ pull, push })
    expect(() => manager.addCollection(new Collection(), { name: 'todos' })).toThrow('added already')
    expect(() => manager.addCollection(todos, { name: 'again' })).toThrow('added already')
    expect(() => manager.status('nope')).toThrow("Collection with id 'nope' not found")
    await expect(manager.sync('nope')).rejects.toThrow("Collection with id 'nope' not found")
  })

  it('stops at dispose, even in the middle of a pull', async () => {
    const [backend, pulling] = [restBackend(), gate()]
    backend.pull.mockImplementation(() => pulling.opened.then(() => ({ items: [{ id: 1 }] })))
    const { manager, sync, remote, todos, errors } = withRemote(backend)
    const syncing = sync()
    await settle()
    await manager.dispose()
    pulling.open()
    await expect(syncing).rejects.toThrow('SyncManager is disposed')
    todos.insert({ id: 2 })
    expect([todos.find().fetch(), remote.cleaned, errors]).toEqual([[{ id: 2 }], 1, []])
    expect(() => manager.addCollection(new Collection(), { name: 'x' })).toThrow('SyncManager is disposed')
  })

  it('reports a listener that throws on pulled data, and still finishes the sync', async () => {
    const { todos, sync, errors, all } = startApp(restBackend([{ id: 1 }]))
    todos.onCommit(() => {
      throw new Error('my bug')
    })
    await sync()
    expect([all(), errors.map(String)]).toEqual([[{ id: 1 }], ['Error: my bug']])
  })

  it('hands a storage error to the handler that the adapter registered', async () => {
    const [disk, handler] = [createDisk(), vi.fn()]
    const persistenceAdapter = (name, register) => (register(handler), disk.adapter(name))
    const { manager, todos } = startApp(restBackend(), { persistenceAdapter })
    await manager.isReady()
    disk.beforeSave = () => Promise.reject(new Error('full'))
    todos.insert({ id: 1 })
    await expect.poll(() => handler.mock.lastCall?.[0].message).toContain('full')
  })
})

it('tells a reader which documents have pending edits', async () => {
  const app = startApp(restBackend([{ id: 1 }]))
  await app.sync()
  const seen: unknown[] = []
  const stop = watch(
    () => app.manager.pendingIds('todos').join(),
    (ids) => ids !== seen.at(-1) && seen.push(ids),
  )
  app.todos.insert({ id: 2 })
  app.todos.updateMany({}, { $set: { done: true } })
  await app.sync()
  stop()
  expect(seen).toEqual(['', '2', '2,1', ''])
})

it('refuses a pause that is too long for a timer, which would fire at once', () => {
  expect(() => startApp(restBackend(), { retry: { maxDelay: 2 ** 31 } })).toThrow('maxDelay must be')
})

it('records an edit once when a hot reload gives the collection a second manager', async () => {
  const backend = restBackend([{ id: 1, n: 0 }])
  const old = startApp(backend)
  await old.sync()
  const manager = new SyncManager<any, any>({ pull: backend.pull, push: backend.push, autostart: false })
  manager.addCollection(old.todos, { name: 'todos' })
  await manager.isReady()
  old.todos.updateOne({ id: 1 }, { $inc: { n: 1 } })
  await manager.sync('todos')
  await old.sync()
  expect([old.all(), backend.rows.get(1), old.errors]).toEqual([[{ id: 1, n: 1 }], { id: 1, n: 1 }, []])
})

it('keeps its own stores out of the app’s list of collections', async () => {
  const before = new Set(Collection.getCollections())
  const { todos, sync } = startApp(restBackend(), { disk: createDisk() })
  await sync()
  expect(Collection.getCollections().filter((one) => !before.has(one))).toEqual([todos])
})
