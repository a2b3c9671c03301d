import { expect, it } from 'vitest'
import { Collection, transaction } from '../index'
import { textStorage } from '../testing/storage'

function open(storage) {
  const notes = new Collection<any>({ persistence: storage.adapter })
  return Object.assign(notes, { all: () => notes.find({}, { sort: { id: 1 } }).fetch() })
}

async function storedIn(storage) {
  const again = open(storage)
  await again.isReady()
  return again.all()
}

it('shows hydrated rows at once, lets stored ones win, and stores none', async () => {
  const storage = textStorage([{ id: 1, text: 'stored' }])
  const notes = open(storage)
  notes.hydrate([{ id: 1, text: 'rendered', extra: true }, { id: 2 }])
  expect(notes.all()).toEqual([{ id: 1, text: 'rendered', extra: true }, { id: 2 }])
  notes.insert({ id: 3 })
  await notes.flush()
  await notes.resetData()
  notes.hydrate([{ id: 1, text: 'rendered again' }])
  expect(notes.all()).toEqual([{ id: 1, text: 'stored' }, { id: 2 }, { id: 3 }])
  expect(await storedIn(storage)).toEqual([{ id: 1, text: 'stored' }, { id: 3 }])
})

it('makes an edit of a hydrated row on the stored document, or else stores the edited row', async () => {
  const storage = textStorage([{ id: 1, n: 5, text: 'stored' }, { id: 3 }])
  const notes = open(storage)
  notes.hydrate([{ id: 1, n: 0, text: 'rendered' }, { id: 2, n: 0 }, { id: 3 }])
  for (const id of [1, 2]) notes.updateOne({ id }, { $inc: { n: 1 } })
  notes.removeMany({ n: { $exists: false } })
  await notes.flush()
  expect(await storedIn(storage)).toEqual([
    { id: 1, n: 6, text: 'stored' },
    { id: 2, n: 1 },
  ])
})

it('takes a newer row, and brings back none that was removed', () => {
  const notes = new Collection<any>()
  notes.hydrate([{ id: 1, n: 1 }, { id: 2 }])
  notes.removeOne({ id: 2 })
  notes.hydrate([{ id: 1, n: 2 }, { id: 2 }])
  expect(notes.find().fetch()).toEqual([{ id: 1, n: 2 }])
})

it('stores a row that `receive` confirms unchanged', async () => {
  const storage = textStorage([])
  const notes = open(storage)
  await notes.isReady()
  notes.hydrate([{ id: 1 }])
  notes.receive({ changes: { added: [{ id: 1 }], modified: [], removed: [] } })
  await notes.flush()
  expect(await storedIn(storage)).toEqual([{ id: 1 }])
})

it('refuses bad rows whole, and can be rolled back', () => {
  const notes = new Collection<any>()
  expect(() => notes.hydrate([{ id: 1 }, {}])).toThrow('needs a string or a number')
  expect(() => notes.hydrate({ id: 1 } as any)).toThrow('an array of documents')
  const failing = () => {
    notes.hydrate([{ id: 1 }])
    throw new Error('no')
  }
  expect(() => transaction(failing)).toThrow('no')
  expect(notes.find().count()).toBe(0)
  notes.hydrate([{ id: 1 }])
  expect(notes.find().count()).toBe(1)
})
