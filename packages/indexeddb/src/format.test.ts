import { openDB } from 'idb'
import { describe, expect, it } from 'vitest'
import { fakeDatabase, fillDisk, savesIn, spyOn } from './testing/fake-database'
import { format1, format1Documents } from './testing/format-1'
import { format2, format2Documents } from './testing/format-2'

const settings = { primaryKey: '_id', version: 2 }
const upgraded = { ...format1, 'log-1': format1.log, log: [], seals: [] }
const heavy = { _id: 'f', text: 'x'.repeat(300_000) }

describe('format 1', () => {
  it('opens without a change to any record, and takes saves', async () => {
    const { restore, stored, seed, dump, errors } = fakeDatabase()
    await restore(format1)
    expect(await stored(settings)).toEqual(format1Documents)
    expect(await dump()).toEqual(upgraded)
    await seed([{ _id: 'f' }], settings)
    expect(await stored(settings)).toEqual([...format1Documents, { _id: 'f' }])
    expect(errors).toEqual([])
  })

  it('goes with the first compaction, which leaves other collections as they are', async () => {
    const { restore, open, stored, dump, errors } = fakeDatabase()
    const renamed = (records) => records.map(([key, value]) => [Array.isArray(key) ? ['b', key[1]] : 'b', value])
    await restore(Object.fromEntries(Object.entries(format1).map(([store, all]) => [store, [...all, ...renamed(all)]])))
    ;(await open(settings)).insert(heavy)
    await expect.poll(async () => (await dump())['log-1']).toEqual(renamed(format1.log))
    expect(await stored(settings)).toEqual([...format1Documents, heavy])
    expect([await stored({ ...settings, name: 'b' }), errors]).toEqual([format1Documents, []])
  })

  it('is left whole by an upgrade that is interrupted', async () => {
    const { restore, open, stored, dump } = fakeDatabase()
    await restore(format1)
    const { createIndex } = IDBObjectStore.prototype
    const interruption = spyOn(IDBObjectStore.prototype, 'createIndex').mockImplementation(function (
      this: any,
      ...args
    ) {
      if (this.name === 'seals') queueMicrotask(() => this.transaction._abort('QuotaExceededError'))
      return createIndex.apply(this, args)
    })
    await expect(open(settings)).rejects.toThrow()
    interruption.mockRestore()
    expect(await dump()).toEqual(format1)
    expect(await stored(settings)).toEqual(format1Documents)
  })

  it.each(['pages', 'log'])('is left whole by a first compaction that is interrupted in %s', async (store) => {
    const { restore, open, stored, errors } = fakeDatabase()
    await restore(format1)
    const notes = await open(settings)
    notes.insert(heavy)
    await notes.flush()
    fillDisk((written) => written === store)
    await expect.poll(() => errors[0]?.cause.name).toBe('QuotaExceededError')
    expect(await stored(settings)).toEqual([...format1Documents, heavy])
  })

  it('is migrated', async () => {
    const { restore, stored } = fakeDatabase()
    await restore(format1)
    const newer = { primaryKey: '_id', version: 3, migrations: { 3: ({ _id }) => ({ _id }) } }
    for (let i = 0; i < 2; i++) expect(await stored(newer)).toEqual(format1Documents.map(({ _id }) => ({ _id })))
  })

  it('refuses another primary key untouched', async () => {
    const { restore, open, dump } = fakeDatabase()
    await restore(format1)
    await expect(open({ version: 2 })).rejects.toThrow('primary key "_id", not "id"')
    expect(await dump()).toEqual(upgraded)
  })
})

describe('format 2', () => {
  it('opens without a change, and takes saves', async () => {
    const { restoreCurrent, stored, seed, dump, errors } = fakeDatabase()
    await restoreCurrent(format2)
    expect([await stored(settings), await stored({ name: 'other' })]).toEqual([format2Documents, [{ id: 1 }]])
    expect(await dump()).toEqual(format2)
    await seed([{ _id: 'f' }], settings)
    const entries = [{ id: 'f', insert: { _id: 'f' } }]
    const record = { collection: 'notes', epoch: 'p5w1n8c4', weight: expect.any(Number), entries }
    expect([savesIn(await dump()).at(-1), errors]).toEqual([record, []])
  })

  it('refuses an encoding that it does not know, and sets nothing aside', async () => {
    const { restoreCurrent, open, dump } = fakeDatabase()
    const heads = [[['notes', 'h7'], { ...format2.heads[0]![1], encoding: { cipher: 'future' } }]]
    const stores = { ...format2, heads, pages: [[['notes', 4], { documents: new Uint8Array(9), weight: 9 }]] }
    await restoreCurrent(stores)
    await expect(open(settings)).rejects.toThrow('cannot read')
    expect(await dump()).toEqual(stores)
  })
})

it('refuses a newer format untouched', async () => {
  const { restore, start, dump, database } = fakeDatabase()
  await restore(format1)
  ;(await openDB(database, 3)).close()
  const notes = start(settings)
  notes.insert({})
  await expect(notes.flush()).rejects.toThrow('newer format')
  expect(await dump()).toEqual(format1)
})

it("refuses somebody else's database untouched", async () => {
  const { restore, open, dump, raw } = fakeDatabase()
  await restore({ other: [[1, 2]] })
  await expect(open()).rejects.toThrow("is not EddyDB's")
  expect([await dump(), await raw(async ({ version }) => version)]).toEqual([{ other: [[1, 2]] }, 1])
})
