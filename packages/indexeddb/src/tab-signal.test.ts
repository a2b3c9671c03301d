import { expect, it, onTestFinished, vi } from 'vitest'
import { fakeDatabase, spyOn } from './testing/fake-database'

/** Takes over the timers that are set from now on, and gives a function that fires the next. */
function holdTimers() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => void vi.useRealTimers())
  return () => vi.advanceTimersToNextTimer()
}

it('looks again after a look has failed', async () => {
  const fireTimer = holdTimers()
  const { open, seed } = fakeDatabase()
  await seed([])
  const [writer, reader] = await Promise.all([open(), open()])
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
  expect(reads.mock.results.map(({ value }) => value.result)).toEqual([[], []])
  expect(received).not.toHaveBeenCalled()
  expect(vi.getTimerCount()).toBe(0)
})
