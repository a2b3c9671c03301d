import { expect, it, onTestFinished, vi } from 'vitest'
import { fakeDatabase, rows, spyOn } from './testing/fake-database'

/** Takes over the timers that are set from now on, and gives a function that fires the next. */
function holdTimers() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => void vi.useRealTimers())
  return () => vi.advanceTimersToNextTimer()
}

it('looks again after a look has failed', async () => {
  const fireTimer = holdTimers()
  const { open, openElsewhere, seed } = fakeDatabase()
  await seed([])
  const writer = await openElsewhere()
  const reader = await open()
  const { getAll } = IDBObjectStore.prototype
  spyOn(IDBObjectStore.prototype, 'getAll').mockImplementationOnce(function (this: any, range) {
    queueMicrotask(() => this.transaction._abort('UnknownError'))
    return getAll.call(this, range)
  })
  const failure = new Promise((resolve) => reader.once('persistence.error', resolve))
  writer.insert({ id: 1 })
  expect(await failure).toMatchObject({ cause: { name: 'UnknownError' } })
  expect(reader.find().fetch()).toEqual([])
  fireTimer()
  await expect.poll(() => reader.find().fetch()).toEqual([{ id: 1 }])
})

it("sets no timer in Angular's zone, where it would keep the app from becoming stable", async () => {
  const zone = (name) => ({
    name,
    wrap: (callback) => () => Zone.current.run.call(app, callback),
    run(work) {
      const outer = Zone.current
      Zone.current = this
      try {
        return work()
      } finally {
        Zone.current = outer
      }
    },
  })
  const app = zone('app')
  const Zone = { root: zone('root'), current: app }
  vi.stubGlobal('Zone', Zone)
  onTestFinished(() => void vi.unstubAllGlobals())
  const zones: string[] = []
  for (const method of ['setInterval', 'setTimeout']) {
    const set = globalThis[method]
    spyOn(globalThis, method).mockImplementation(
      (...args) => (zones.push(`${method} ${Zone.current.name}`), set(...args)),
    )
  }
  const notes = await fakeDatabase().open()
  notes.insertMany(rows(300))
  await notes.flush()
  expect(new Set(zones)).toEqual(new Set(['setInterval root', 'setTimeout root']))
})

it('costs an idle database one read with no documents in it, and tells the collections nothing', async () => {
  const fireTimer = holdTimers()
  const { open, seed } = fakeDatabase()
  await seed([{ id: 1 }])
  const collections = await Promise.all([open(), open({ name: 'other' })])
  const transactions = spyOn(IDBDatabase.prototype, 'transaction')
  const reads = spyOn(IDBObjectStore.prototype, 'getAll')
  const received = vi.fn()
  for (const collection of collections) collection.on('persistence.received', received)
  fireTimer()
  // Disposal takes its turn after the look.
  await Promise.all(collections.map((collection) => collection.dispose()))
  expect(transactions.mock.calls.map(([, mode]) => mode)).toEqual(['readonly'])
  expect(reads.mock.results.map(({ value }) => value.result)).toEqual([[]])
  expect(received).not.toHaveBeenCalled()
  expect(vi.getTimerCount()).toBe(0)
})
