import { conformanceCases } from '@eddydb/adapter-conformance'
import { StorageError } from '@eddydb/core'
import { Collection as SignalCollection } from '@signaldb/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createIndexedDBAdapter } from './index'
import { fakeDatabase, rows, spyOn } from './testing/fake-database'

describe('the conformance suite', () => {
  const options = { merges: true, follows: true, versions: true, values: 'all', timeout: 120_000 } as const
  for (const { name, run } of conformanceCases({ createAdapter: createIndexedDBAdapter, ...options })) it(name, run)
})

describe('options', () => {
  it.each([[undefined], ['a', null], ['a', { database: 1 }], ['a', { prefix: null }], ['a', { durability: 'hard' }]])(
    'refuses %o with %o',
    (...args) => expect(() => (createIndexedDBAdapter as any)(...args)).toThrow(StorageError),
  )

  it('asks for strict durability when a collection of the round does, or when pages are rewritten', async () => {
    const { open, adapter } = fakeDatabase()
    const relaxed = await open()
    const strict = await open({ persistence: adapter('strict', { durability: 'strict' }) })
    const transactions = spyOn(IDBDatabase.prototype, 'transaction')
    relaxed.insert({})
    await relaxed.flush()
    for (const collection of [relaxed, strict]) collection.insert({})
    await relaxed.flush()
    relaxed.insertMany(rows(300))
    await relaxed.flush()
    expect(transactions.mock.calls.map((call) => call[2].durability)).toEqual(['relaxed', 'strict', 'strict'])
  })

  it('refuses to serve two collections at once, but serves one after another', async () => {
    const { open, adapter } = fakeDatabase()
    const persistence = adapter()
    const first = await open({ persistence })
    await expect(open({ persistence })).rejects.toThrow('already serves')
    first.insert({ id: 1 })
    await first.dispose()
    expect((await open({ persistence })).find().fetch()).toEqual([{ id: 1 }])
  })
})

describe('values', () => {
  class Money {
    cents = 1
  }
  it.each([
    [{ a: [1, { b: () => {} }] }, 'a.1.b', 'a function'],
    [{ a: Symbol() }, 'a', 'a symbol'],
    [{ a: new Money() }, 'a', 'an instance of Money'],
    [{ a: new Map([[new Money(), 1]]) }, 'a.*', 'an instance of Money'],
    [{ a: new Set([new URL('https://example.com')]) }, 'a.*', 'an instance of URL'],
    [{ a: new SharedArrayBuffer(1) }, 'a', 'an instance of SharedArrayBuffer'],
  ])('refuses %o at the write, and goes on saving', async (fields, path, problem) => {
    const { open, stored } = fakeDatabase()
    const notes = await open()
    notes.insert({ id: 1 })
    const refusal = expect.objectContaining({ code: 'STORAGE', path, message: expect.stringContaining(problem) })
    expect(() => notes.insert(fields)).toThrow(refusal)
    expect(() => notes.updateOne({ id: 1 }, { $set: fields })).toThrow(refusal)
    await notes.flush()
    expect(await stored()).toEqual([{ id: 1 }])
  })

  it('stores nothing of a migration whose result has a cycle', async () => {
    const { seed, open, dump } = fakeDatabase()
    await seed([{ id: 1 }])
    const before = await dump()
    const migrations = { 2: (note) => Object.assign(note, { self: note }) }
    await expect(open({ version: 2, migrations })).rejects.toThrow('a cycle')
    expect(await dump()).toEqual(before)
  })
})

describe('behind a wrapper written for SignalDB', () => {
  const wrap = (inner) => ({
    register: (onChange) => inner.register(onChange),
    unregister: () => inner.unregister(),
    load: () => inner.load(),
    save: (items, changes) => inner.save(items, changes),
  })

  it('stores whole documents in their places, and others follow', async () => {
    const { open, adapter, stored } = fakeDatabase()
    const [wrapped, plain] = await Promise.all([open({ persistence: wrap(adapter()) }), open()])
    wrapped.insertMany([{ id: 1, gone: true }, { id: 2 }, { id: 3 }])
    await wrapped.flush()
    wrapped.replaceOne({ id: 1 }, { here: true })
    wrapped.removeOne({ id: 2 })
    await wrapped.flush()
    const expected = [{ id: 1, here: true }, { id: 3 }]
    expect(await stored()).toEqual(expected)
    await expect.poll(() => plain.find().fetch()).toEqual(expected)
  })

  it('agrees with a collection that edits the same document at the same time', async () => {
    const { open, adapter, stored, seed } = fakeDatabase()
    await seed([{ id: 1 }])
    const inner = adapter()
    const tabs = await Promise.all([
      open(),
      open({ persistence: wrap(adapter()) }),
      open({ persistence: { ...wrap(inner), register: inner.register } }),
    ])
    tabs.forEach((tab, i) => tab.updateOne({ id: 1 }, { $set: { [`field${i}`]: true } }))
    await Promise.all(tabs.map((tab) => tab.flush()))
    const expected = await stored()
    for (const tab of tabs) await expect.poll(() => tab.find().fetch()).toEqual(expected)
  })

  it('does not take an instance that got past the check for damage', async () => {
    const { open, adapter, stored, errors } = fakeDatabase()
    const notes = await open({ persistence: wrap(adapter()) })
    notes.insert({
      id: 1,
      shirt: new (class Shirt {
        size = 'large'
      })(),
    })
    await notes.flush()
    expect([await stored(), errors]).toEqual([[{ id: 1, shirt: { size: 'large' } }], []])
  })

  it('refuses documents whose key it was not told', async () => {
    const { open, adapter } = fakeDatabase()
    const notes = await open({ persistence: wrap(adapter()), primaryKey: '_id' })
    notes.insert({ _id: 1 })
    await expect(notes.flush()).rejects.toThrow('as its id')
  })

  it("serves SignalDB's own Collection", async () => {
    const { open, adapter } = fakeDatabase()
    const theirs = new SignalCollection({ persistence: adapter() as any })
    onTestFinished(() => theirs.dispose())
    const [ours] = await Promise.all([open(), theirs.isReady()])
    theirs.insert({ id: 'theirs' })
    await expect.poll(() => ours.find().count()).toBe(1)
    ours.insert({ id: 'ours' })
    await expect.poll(() => theirs.find().fetch()).toEqual([{ id: 'theirs' }, { id: 'ours' }])
  })
})

it('is named as its data is, for a collection that has no name', () => {
  expect(createIndexedDBAdapter('notes').name).toBe('notes')
})

it('warns once of an unknown option', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const options = { database: 'app', durability: 'strict', prefix: 'app-', databaseName: 'app' } as const
  for (const name of ['notes', 'tags']) expect(createIndexedDBAdapter(name, options).name).toBe(name)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"databaseName". Did you mean "database"?')]])
})
