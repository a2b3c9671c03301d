import { transaction, watch } from '@eddydb/core'
import { forceCloseDatabase } from 'fake-indexeddb'
import { describe, expect, it, onTestFinished } from 'vitest'
import { fakeDatabase, fillDisk, rows, spyOn } from './testing/fake-database'

describe('a full disk', () => {
  it('rejects flush with the cause when the error arrives only as an abort, and keeps the write', async () => {
    const { open, stored } = fakeDatabase()
    const notes = await open()
    const disk = fillDisk(() => true)
    notes.insert({ id: 1 })
    await expect(notes.flush()).rejects.toMatchObject({
      message: expect.stringMatching(/^notes: .* is full/),
      cause: { name: 'QuotaExceededError' },
    })
    expect(await stored()).toEqual([])
    disk.isFull = false
    await notes.flush()
    expect(await stored()).toEqual([{ id: 1 }])
  })

  it('does not set off an effect that inserts a row when it is absent', async () => {
    const { open, errors } = fakeDatabase()
    const notes = await open()
    const disk = fillDisk(() => true)
    let inserts = 0
    const stop = watch(
      () => notes.findOne({ id: 1 }),
      (note) => void (note ?? (inserts++, notes.insert({ id: 1 }))),
    )
    onTestFinished(stop)
    const began = Date.now()
    await expect.poll(() => errors.length).toBeGreaterThanOrEqual(3)
    expect(inserts).toBe(1)
    expect(disk.refusals).toBeLessThanOrEqual(1 + (Date.now() - began) / 100)
  })

  it('stores a transaction over two collections whole or not at all', async () => {
    const { open, stored, errors } = fakeDatabase()
    const [a, b] = await Promise.all([open({ name: 'a' }), open({ name: 'b' })])
    const both = () => Promise.all([stored({ name: 'a' }), stored({ name: 'b' })])
    const disk = fillDisk((_, { collection }) => collection === 'b')
    transaction(() => [a.insert({ id: 1 }), b.insert({ id: 2 })])
    await expect(a.flush()).rejects.toThrow('is full')
    expect(await both()).toEqual([[], []])
    expect(errors.slice(0, 2).map((error) => error.collection)).toEqual(['a', 'b'])
    disk.isFull = false
    await a.flush()
    expect(await both()).toEqual([[{ id: 1 }], [{ id: 2 }]])
  })

  it('reports a failed compaction, loses nothing, and compacts later', async () => {
    const { open, stored, dump, errors } = fakeDatabase()
    const notes = await open()
    const disk = fillDisk((store) => store === 'pages')
    const write = async (count) => {
      for (const { text } of rows(count, 100_000)) await (notes.insert({ text }), notes.flush())
    }
    await write(3)
    await expect.poll(() => errors[0]?.cause.name).toBe('QuotaExceededError')
    expect(await stored()).toEqual(notes.find().fetch())
    disk.isFull = false
    await write(4)
    await expect.poll(async () => (await dump()).pages).not.toEqual([])
    expect(await stored()).toEqual(notes.find().fetch())
  })
})

describe('a lost connection', () => {
  it.each([
    ['with an event', forceCloseDatabase],
    ['without notice', (connection) => connection.close()],
  ])('closed %s is opened again', async (_, close) => {
    const { open, stored, errors } = fakeDatabase()
    const transactions = spyOn(IDBDatabase.prototype, 'transaction')
    const notes = await open()
    close(transactions.mock.contexts.at(-1))
    notes.insert({ id: 1 })
    await notes.flush()
    expect(await stored()).toEqual([{ id: 1 }])
    expect(errors).toEqual([])
  })

  it('is reported if the browser says that it discarded the database', async () => {
    const { open, errors } = fakeDatabase()
    const original = indexedDB.open.bind(indexedDB)
    spyOn(indexedDB, 'open').mockImplementationOnce((...args: [string, number]) => {
      const request = original(...args)
      const loss = { dataLoss: 'total', dataLossMessage: 'checksum mismatch' }
      request.addEventListener('upgradeneeded', (event) => Object.assign(event, loss))
      return request
    })
    await open()
    expect(errors.map((error) => error.message)).toEqual([expect.stringContaining('discarded it: checksum mismatch')])
  })

  it('is closed when the last collection is disposed', async () => {
    const { open } = fakeDatabase()
    const [a, b] = await Promise.all([open(), open()])
    const close = spyOn(IDBDatabase.prototype, 'close')
    await a.dispose()
    expect(close).not.toHaveBeenCalled()
    await b.dispose()
    expect(close).toHaveBeenCalledOnce()
  })
})

describe('saves', () => {
  const writes = (spy) => spy.mock.calls.filter(([, mode]) => mode === 'readwrite').length

  it('begin in the task of the write, while earlier ones and a reload are under way', async () => {
    const { open, stored } = fakeDatabase()
    const notes = await open()
    const commits = spyOn(IDBTransaction.prototype, 'commit')
    const committed = () => commits.mock.contexts.filter(({ mode }) => mode === 'readwrite').length
    const reloading = notes.resetData()
    for (const id of [1, 2, 3]) {
      notes.insert({ id })
      for (let i = 0; i < 200; i++) await undefined
      expect(committed()).toBe(id)
    }
    await reloading
    expect([notes.find().fetch(), await stored()]).toEqual(Array(2).fill([{ id: 1 }, { id: 2 }, { id: 3 }]))
  })

  it('share a transaction when only microtasks lie between them', async () => {
    const { open, stored } = fakeDatabase()
    const notes = await open()
    const transactions = spyOn(IDBDatabase.prototype, 'transaction')
    for (let id = 0; id < 500; id++) await notes.insert({ id })
    await notes.flush()
    expect([writes(transactions), (await stored()).length]).toEqual([1, 500])
  })

  it('do not pile up when they come faster than the store commits', async () => {
    const { open, stored } = fakeDatabase()
    const notes = await open()
    const transactions = spyOn(IDBDatabase.prototype, 'transaction')
    for (let id = 0; id < 100; id++) {
      notes.insert({ id })
      for (let i = 0; i < 200; i++) await undefined
    }
    await notes.flush()
    expect([writes(transactions), (await stored()).length]).toEqual([9, 100])
  })

  it('work without a load, in their order', async () => {
    const { adapter, stored } = fakeDatabase()
    const bare = adapter()
    const save = (added) => bare.save([], { added, modified: [], removed: [] })
    await Promise.all([save([{ id: 1, n: 1 }]), save([{ id: 1, n: 2 }])])
    expect(await stored()).toEqual([{ id: 1, n: 2 }])
  })
})

describe('a migration', () => {
  const newer = { version: 2, migrations: { 2: (note) => ({ ...note, isNew: true }) } }

  it('includes a save that the old code makes while it runs', async () => {
    const { openElsewhere, open, seed, stored } = fakeDatabase()
    await seed([{ id: 1 }])
    const old = await openElsewhere()
    const { transaction: begin } = IDBDatabase.prototype
    let flushed: Promise<void> | undefined
    // After the log has been read, and before the pages are.
    spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(function (this: any, ...args) {
      if (args[0].includes('pages')) flushed ??= (old.insert({ id: 2 }), old.flush())
      return begin.apply(this, args)
    })
    await open(newer)
    await flushed
    expect(await stored(newer)).toEqual([1, 2].map((id) => ({ id, isNew: true })))
  })

  it('that is interrupted after it has stopped the old code is finished by the next start', async () => {
    const { open, seed, stored } = fakeDatabase()
    await seed([{ id: 1 }])
    const disk = fillDisk((store) => store === 'pages')
    await expect(open(newer)).rejects.toThrow('is full')
    await expect(open()).rejects.toThrow('version 2')
    disk.isFull = false
    expect(await stored(newer)).toEqual([{ id: 1, isNew: true }])
  })

  it.each([1, 2])('takes nothing of a save of %i collections by a tab that has not heard of it', async (count) => {
    const { openElsewhere, stored } = fakeDatabase()
    spyOn(BroadcastChannel.prototype, 'postMessage').mockImplementation(() => {})
    const old = [await openElsewhere(), await openElsewhere({ name: 'other' })]
    await stored(newer)
    transaction(() => old.slice(0, count).map((collection) => collection.insert({ id: 1 })))
    await expect(old[0]!.flush()).rejects.toThrow('version 2')
    expect([await stored(newer), await stored({ name: 'other' })]).toEqual([[], []])
  })
})

describe('after a migration by newer code', () => {
  const newer = { version: 2, migrations: { 2: (note) => ({ ...note, isNew: true }) } }

  it('stores no part of a transaction that includes the outdated collection', async () => {
    const { open, start, stored } = fakeDatabase()
    const [old, other] = await Promise.all([open(), open({ name: 'other' })])
    const migrating = start(newer)
    migrating.once('persistence.received', () => transaction(() => [old.insert({ id: 1 }), other.insert({ id: 2 })]))
    await migrating.isReady()
    await expect(other.flush()).rejects.toThrow('version 2')
    expect([await stored(newer), await stored({ name: 'other' })]).toEqual([[], []])
  })

  it("goes on saving the old tab's other collections", async () => {
    const { open, stored } = fakeDatabase()
    const [old, other] = await Promise.all([open(), open({ name: 'other' })])
    await open(newer)
    old.insert({ id: 1 })
    other.insert({ id: 2 })
    await expect.poll(() => stored({ name: 'other' })).toEqual([{ id: 2 }])
    expect(await stored(newer)).toEqual([])
  })
})
