import { expect, it, onTestFinished, vi } from 'vitest'
import { version } from '../../package.json'
import { createPrivateCollection } from '../extend'
import { Collection, watch } from '../index'
import { shared, VERSION } from './shared'

const KEY = Symbol.for('eddydb.shared')

async function secondCopy() {
  vi.resetModules()
  return { ...(await import('../index')), ...(await import('../extend')) }
}

it('knows its own version', () => {
  expect(VERSION).toBe(version)
})

it('tracks and rolls back one copy’s collection through another copy', async () => {
  const other = await secondCopy()
  const notes = new Collection<any>()
  const counts: number[] = []
  other.watch(
    () => notes.find().count(),
    (count) => counts.push(count),
  )
  const failing = () => {
    notes.insert({ id: 1 })
    throw new Error('no')
  }
  expect(() => other.transaction(failing)).toThrow('no')
  notes.insert({ id: 2 })
  expect(other.Collection).not.toBe(Collection)
  expect([counts, other.readStored(notes.find()).map(({ after }) => after)]).toEqual([[0, 1], [{ id: 2 }]])
  expect([other.isCollection(notes), other.Collection.getCollections().includes(notes)]).toEqual([true, true])
})

it('names both versions if another copy’s state does not fit', async () => {
  globalThis[KEY] = { layout: 0, version: '9.9.9' }
  onTestFinished(() => void (globalThis[KEY] = shared))
  await expect(secondCopy()).rejects.toThrow(`EddyDB 9.9.9 and ${version} are both loaded`)
})

it('keeps a private collection from the app', () => {
  const created: unknown[] = []
  Collection.onCreation((collection) => created.push(collection))
  const own = createPrivateCollection({ name: 'own' })
  expect([created, Collection.getCollections().includes(own)]).toEqual([[], false])
})

it('names an unnamed collection after its adapter', () => {
  const persistence = {
    name: 'notes.json',
    register: async () => {},
    load: async () => ({ items: [] }),
    save: async () => {},
  }
  expect(() => new Collection<any>({ persistence }).insert({ id: null })).toThrow(/^notes\.json: /)
})

it('shares no live result between an expression with undefined and one with null', () => {
  const notes = new Collection<any>({ memory: [{ id: 1, a: null }, { id: 2 }] })
  const read = (value) => notes.find({ $expr: { $eq: ['$a', value] } }).map(({ id }) => id)
  const watched: unknown[] = []
  for (const value of [undefined, null]) {
    watch(
      () => read(value),
      (ids) => watched.push(ids),
    )
  }
  expect(read(undefined)).not.toEqual(read(null))
  expect(watched).toEqual([read(undefined), read(null)])
})
