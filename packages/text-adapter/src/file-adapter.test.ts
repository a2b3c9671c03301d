import { Collection, EddyError } from '@eddydb/core'
import { afterEach, expect, it, onTestFinished, vi } from 'vitest'
import { createFileAdapter, createTextAdapter } from './index'

afterEach(() => vi.useRealTimers())

function open(text, options?) {
  const read = () => new TextEncoder().encode(file.text)
  const file = {
    text,
    read: async () => read(),
    async update(change) {
      const replacement = change(read())
      if (replacement) file.text = new TextDecoder().decode(replacement.bytes)
    },
    watch: () => () => {},
  }
  const persistence = createFileAdapter<any, any>('the file', file, options)
  const notes = new Collection<any>({ persistence })
  return { file, persistence, notes: notes.on('persistence.error', () => {}) }
}

it('waits for an editor that has emptied the file in order to write it', async () => {
  vi.useFakeTimers()
  const { file, notes } = open('[{"id":1}]')
  await notes.isReady()
  file.text = ''
  notes.insert({ id: 2 })
  await vi.advanceTimersByTimeAsync(100)
  expect(file.text).toBe('')
  file.text = '[{"id":1,"edited":true}]'
  await vi.advanceTimersByTimeAsync(1000)
  expect([JSON.parse(file.text), notes.find().fetch()]).toEqual(Array(2).fill([{ id: 1, edited: true }, { id: 2 }]))
})

it('shows what others changed by the time a save ends, even with no watcher', async () => {
  const { file, notes } = open('[{"id":1},{"id":2}]')
  await notes.isReady()
  file.text = '[{"id":1,"theirs":1},{"id":3}]'
  notes.updateOne({ id: 1 }, { $set: { mine: 1 } })
  await notes.flush()
  expect(notes.find().fetch()).toEqual([{ id: 1, theirs: 1, mine: 1 }, { id: 3 }])
})

it.each([
  [async () => '[]', 'must return a string'],
  [() => '\ud800', 'surrogate'],
])('keeps the file when serialize returns what cannot be stored (%#)', async (serialize, reason) => {
  const { file, notes } = open('[]', { serialize })
  notes.insert({ id: 1 })
  await expect(notes.flush()).rejects.toThrow(reason)
  expect(file.text).toBe('[]')
  await notes.dispose({ discard: true })
})

it('refuses a Blob at the write, naming its path', () => {
  expect(() => open('').notes.insert({ a: { photo: new Blob([]) } })).toThrow('at "a.photo"')
})

it.each([null, 'pretty', { serialize: JSON }, { deserialize: true }])('refuses the options %j at once', (options) => {
  expect(() => open('', options)).toThrow('The options for the file must be')
})

it('warns once of an unknown option, and opens the file', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  for (const { notes } of [1, 2].map(() => open('[{"id":1}]', { serialise: JSON.stringify }))) {
    await notes.isReady()
    expect(notes.find().count()).toBe(1)
  }
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"serialise". Did you mean "serialize"?')]])
})

it('says that deserialize must be synchronous', async () => {
  const { notes } = open('[]', { deserialize: async (text) => JSON.parse(text) })
  await expect(notes.isReady()).rejects.toThrow('deserialize must return an array, synchronously')
})

it.each([
  ['Pass serialize too', () => open('', { deserialize: JSON.parse }).notes.insert({ n: 1n })],
  ['needs a file', () => createFileAdapter('the file', undefined as any)],
  ['needs a function', () => createTextAdapter('the store', undefined as any)],
])('throws a TypeError that is an EddyError: %s', (message, misuse) => {
  for (const expected of [TypeError, EddyError, message]) expect(misuse).toThrow(expected)
})

it('refuses to serve two collections at once, but serves one after another', async () => {
  const { notes, persistence } = open('[]')
  const second = new Collection<any>({ persistence }).on('persistence.error', () => {})
  await expect(second.isReady()).rejects.toThrow('already serves a collection')
  notes.insert({ id: 1 })
  await notes.dispose()
  await second.flush()
  expect(second.find().fetch()).toEqual([{ id: 1 }])
})
