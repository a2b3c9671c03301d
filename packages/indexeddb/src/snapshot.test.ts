import { Collection } from '@eddydb/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fakeDatabase, rows, savesIn, spyOn } from './testing/fake-database'
import { format1 } from './testing/format-1'
import { format2 } from './testing/format-2'

const settings = { primaryKey: '_id', version: 2 }
const save = (number, ...entries) => ({ number, entries, weight: 1 })

describe('damage', () => {
  const ids = (documents) => documents.map((document) => document._id)

  it.each([
    ['pages', ['notes', 4], 'noise', ['c', 'e']],
    ['pages', ['notes', 4], { documents: [{ _id: 1 }, null, { id: 2 }, { _id: 1 }], weight: 1 }, [1, 'c', 'e']],
    ['pages', ['notes', 5], { documents: [{ _id: 'stray' }], weight: 1 }, ['a', 1, 'c', 'e']],
    ['log', ['notes', 8], save(8, { id: 'e', insert: { _id: 'e' } }, { id: 'a' }), ['a', 1, 'c']],
    ['log', ['notes', 8], save(8, { id: 'a', set: [[['_id'], 'z']], unset: [] }), ['a', 1, 'c']],
    ['log', ['notes', 7], save(7, { id: 'a', remove: true }), ['a', 1, 'c', 'e']],
    ['heads', 'notes', { version: 2 }, []],
  ])('in %s at %j is set aside and reported once, and the rest works', async (store, key, value, left) => {
    const { restore, raw, seed, stored, dump, errors } = fakeDatabase()
    await restore(format1)
    await raw((database) => database.put(store, value, key))
    await seed([{ _id: 'new' }], settings)
    expect(ids(await stored(settings))).toEqual([...left, 'new'])
    expect(errors.map((error) => error.message)).toEqual([expect.stringContaining('was damaged')])
    const aside = (await dump()).damaged.map(([, record]) => record)
    expect(aside[0]).toEqual({
      collection: 'notes',
      at: expect.any(Date),
      store: store === 'log' ? 'log-1' : store,
      key,
      value,
    })
    expect(aside).toHaveLength(store === 'heads' ? 5 : 1)
  })

  it.each([
    ['pages', ['notes', 2]],
    ['log', ['notes', 8]],
  ])('by a record missing from %s is reported', async (store, key) => {
    const { restore, raw, stored, errors } = fakeDatabase()
    await restore(format1)
    await raw((database) => database.delete(store, key))
    expect(ids(await stored(settings))).toContain('a')
    expect(errors[0].message).toContain('Records missing: 1')
  })

  it.each([
    ['log', 13, { ...format2.log[3]![1], entries: [{ id: 'a' }] }, ['a', 1, 'c', 'd', 'e']],
    ['heads', ['notes', 'h7'], { version: 2 }, []],
  ])('in %s of format 2 at %j is set aside too', async (store, key, value, left) => {
    const { restoreCurrent, raw, stored, dump, errors } = fakeDatabase()
    await restoreCurrent(format2)
    await raw((database) => database.put(store, value, key))
    for (let i = 0; i < 2; i++) expect(ids(await stored(settings))).toEqual(left)
    expect(errors.map((error) => error.message)).toEqual([expect.stringContaining('was damaged')])
    expect((await dump()).damaged[0][1]).toEqual({ collection: 'notes', at: expect.any(Date), store, key, value })
    expect(await stored({ name: 'other' })).toEqual([{ id: 1 }])
  })

  it('by a log that has lost its end is reported, and later saves count', async () => {
    const { restoreCurrent, seed, stored, errors } = fakeDatabase()
    await restoreCurrent({ ...format2, log: [] })
    await seed([{ _id: 'new' }], settings)
    expect(ids(await stored(settings))).toEqual(['a', 1, 'c', 'd', 'new'])
    expect(errors.map((error) => error.message)).toEqual([expect.stringContaining('Records missing: 1')])
  })

  it('is not overwritten by a compaction', async () => {
    const { open, raw, dump, stored } = fakeDatabase()
    const notes = await open()
    notes.insertMany(rows(300))
    await expect.poll(async () => (await dump()).pages).toHaveLength(1)
    await raw((database) => database.put('pages', 'noise', ['notes', 1]))
    notes.updateMany({}, { $set: { text: 'y'.repeat(1000) } })
    await notes.flush()
    await expect.poll(async () => (await dump()).damaged.map(([, record]) => record.value)).toEqual(['noise'])
    await expect.poll(() => notes.find().fetch()).toEqual(await stored())
  })

  it('in data of a newer version is left to the newer code', async () => {
    const { restore, open, dump } = fakeDatabase()
    const stores = { ...format1, log: [[['notes', 8], 'noise']] }
    await restore(stores)
    await expect(open({ primaryKey: '_id' })).rejects.toThrow('version 2')
    expect(await dump()).toEqual({ ...stores, 'log-1': stores.log, log: [], seals: [] })
  })
})

describe('compaction', () => {
  it('costs a small save one log record, and no read', async () => {
    const { seed, open } = fakeDatabase()
    await seed(rows(1000))
    const notes = await open()
    const spies = ['get', 'getAll', 'add', 'put'].map((method) => spyOn(IDBObjectStore.prototype, method))
    notes.updateOne({ id: 5 }, { $set: { done: true } })
    await notes.flush()
    expect(spies.map((spy) => spy.mock.contexts.map((store) => store.name))).toEqual([[], [], ['log'], []])
    expect(spies[2].mock.calls[0][0].entries).toEqual([{ id: 5, set: [[['done'], true]], unset: [] }])
  })

  it('empties the log into only the pages that it touches', async () => {
    const { open, dump, stored } = fakeDatabase()
    const notes = await open()
    notes.insertMany(rows(380, 10_000))
    await notes.flush()
    await expect.poll(async () => savesIn(await dump())).toEqual([])
    const before = (await dump()).heads[0][1].pages
    for (const letter of 'abcdef') {
      notes.updateOne({ id: 200 }, { $set: { text: letter.repeat(200_000) } })
      await notes.flush()
    }
    await expect.poll(async () => savesIn(await dump())).toEqual([])
    const after = (await dump()).heads[0][1].pages
    expect(before.length).toBeGreaterThan(8)
    expect(before.slice(0, -1).filter((page) => !after.includes(page))).toHaveLength(1)
    expect(await stored()).toEqual(notes.find().fetch())
  })

  it('writes a very large insert once', async () => {
    const { open, dump, stored } = fakeDatabase()
    const [notes, follower] = [await open(), await open()]
    notes.insertMany(rows(50, 100_000))
    await notes.flush()
    await new Promise((resolve) => setTimeout(resolve, 600))
    const stores = await dump()
    expect([stores.pages, savesIn(stores).flatMap(({ documents }) => documents)]).toEqual([[], rows(50, 100_000)])
    expect([await stored(), follower.find().fetch()]).toEqual([rows(50, 100_000), rows(50, 100_000)])
  })

  it('frees the space of removed documents', async () => {
    const { seed, open, dump } = fakeDatabase()
    await seed(rows(5, 100_000))
    const notes = await open()
    notes.removeMany({})
    await notes.flush()
    await expect.poll(async () => savesIn(await dump())).toEqual([])
    expect((await dump()).pages).toEqual([])
  })

  it('gives the documents of a collection in memory, in their order, after any writes', async () => {
    const step = fc.record({
      kind: fc.constantFrom('put', 'put', 'edit', 'remove'),
      from: fc.nat(60),
      count: fc.nat(40),
      length: fc.constantFrom(1, 10_000, 60_000),
    })
    const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
      const { open, stored, errors } = fakeDatabase()
      const [notes, follower, model] = [await open(), await open(), new Collection<any>()]
      for (const { kind, from, count, length } of steps) {
        const [range, text] = [{ id: { $gte: from, $lt: from + count } }, 'x'.repeat(length)]
        for (const target of [notes, model]) {
          if (kind === 'remove') target.removeMany(range)
          else if (kind === 'edit') target.updateMany(range, { $set: { text }, $inc: { edits: 1 } })
          else
            for (let id = from; id < from + count; id++) target.updateDocument({ id, text }, { insertIfAbsent: true })
        }
        await notes.flush()
      }
      expect(await stored()).toEqual(model.find().fetch())
      const sorted = (collection) => collection.find({}, { sort: { id: 1 } }).fetch()
      await expect.poll(() => sorted(follower)).toEqual(sorted(model))
      expect(errors).toEqual([])
    })
    await fc.assert(property, { seed: 1, numRuns: 25 })
  })
})
