import { expect, it } from 'vitest'
import { Collection, transaction } from '../index'
import { textStorage } from '../testing/storage'

const stored = () => [{ id: 1, visits: 5, tags: ['a'], name: 'home' }, { id: 2 }]
const reopen = async (storage) => {
  const again = new Collection<any>({ persistence: storage.adapter })
  await again.isReady()
  return again.find({}, { sort: { id: 1 } }).fetch()
}

it.each<[string, (pages: Collection<any>) => unknown]>([
  ['an upsert that counts', (pages) => pages.updateOne({ id: 1 }, { $inc: { visits: 1 } }, { upsert: true })],
  ['an update that matched nothing', (pages) => pages.updateOne({ id: 1 }, { $push: { tags: 'b' } })],
  ['defaults', (pages) => pages.updateOne({ id: 1 }, { $setOnInsert: { visits: 0 } }, { upsert: true })],
  ['a further condition', (pages) => pages.updateMany({ id: 1, visits: 4 }, { $set: { name: 'x' } })],
  ['a positional update', (pages) => pages.updateOne({ id: 1, tags: 'a' }, { $set: { 'tags.$': 'z' } })],
  ['a replacement', (pages) => pages.replaceOne({ id: 1 }, { only: true }, { upsert: true })],
  ['a removal', (pages) => pages.removeOne({ id: 2 })],
  ['a merge', (pages) => pages.updateDocument({ id: 1, name: 'x' }, { insertIfAbsent: true })],
  [
    'a series',
    (pages) => {
      for (const id of [1, 3, 1, 3]) pages.updateOne({ id }, { $inc: { visits: 1 } }, { upsert: true })
      pages.removeOne({ id: 2 })
      pages.updateOne({ id: 2 }, { $set: { isNew: true } }, { upsert: true })
    },
  ],
  [
    'a transaction that is rolled back',
    (pages) => {
      const failing = () => {
        pages.updateOne({ id: 1 }, { $inc: { visits: 1 } })
        throw new Error('no')
      }
      expect(() => transaction(failing)).toThrow('no')
    },
  ],
])('gives %s that is made while loading the result that it has afterwards', async (_, write) => {
  const expected = new Collection<any>({ memory: stored() })
  write(expected)
  const storage = textStorage(stored())
  const pages = new Collection<any>({ persistence: storage.adapter })
  write(pages)
  await pages.dispose()
  expect(await reopen(storage)).toEqual(expected.find({}, { sort: { id: 1 } }).fetch())
})

it('reports an early write that the stored document refuses, and makes the others', async () => {
  const pages = new Collection<any>({ persistence: textStorage(stored()).adapter })
  const errors: Error[] = []
  pages.on('persistence.error', (error) => errors.push(error))
  const modifier = { $inc: { visits: 1 } }
  pages.updateOne({ id: 1 }, { $inc: { name: 1 } })
  pages.updateOne({ id: 1 }, modifier)
  modifier.$inc.visits = 100
  await pages.isReady()
  expect(pages.findOne(1)).toMatchObject({ name: 'home', visits: 6 })
  expect(errors).toMatchObject([{ message: expect.stringContaining('$inc') }])
})

it('gives an ending process its unsaved writes, and finishes the load for them', () => {
  let context
  const never = () => new Promise<never>(() => {})
  const persistence = { register: async (_, given) => void (context = given), load: never, save: never }
  const pages = new Collection<any>({ persistence })
  pages.updateOne({ id: 1 }, { $inc: { visits: 1 } }, { upsert: true })
  expect(context.unsaved(stored)).toEqual([{ id: 1, set: [[['visits'], 6]], unset: [] }])
})
