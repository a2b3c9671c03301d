import { transaction } from '@eddydb/core'
import { expect, it } from 'vitest'
import { fakeDatabase, fillDisk } from './testing/fake-database'

const seeds = Array.from({ length: Number(process.env.SEEDS ?? 6) }, (_, i) => i + 1)
const sorted = (collection) => collection.find({}, { sort: { id: 1 } }).fetch()
const nextTask = () => new Promise((resolve) => setImmediate(resolve))

function createRandom(seed) {
  seed = Math.imul(seed, 0x9e3779b1)
  return (bound) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound)
}

it.each(seeds)(
  'ends the same everywhere after overlapping saves, reloads, compactions and failures (%i)',
  async (seed) => {
    const below = createRandom(seed)
    const { open, openElsewhere, stored, errors } = fakeDatabase()
    // The first two share a connection, as two copies of a collection in one tab do.
    const tabs: any[] = []
    for (const start of [open, open, openElsewhere]) tabs.push([await start(), await start({ name: 'counts' })])
    const disk = fillDisk(() => seed % 3 === 0 && below(25) === 0)

    async function write([notes, counts], tab) {
      counts.insert({ id: tab, steps: 0 })
      for (let step = 0; step < 150; step++) {
        const [id, field, value] = [below(5), `field${below(3)}`, `${tab}:${step}`]
        const writes = [
          () => notes.findOne({ id }) ?? notes.insert({ id, [field]: value }),
          () => notes.updateOne({ id }, { $set: { [field]: value } }),
          () => notes.updateOne({ id }, { $unset: { [field]: true } }),
          () => notes.updateOne({ id }, { $set: { heavy: value.padEnd(60_000) } }),
          () => below(2) && notes.removeOne({ id }),
        ]
        transaction(() => [writes[below(writes.length)]!(), counts.updateOne({ id: tab }, { $inc: { steps: 1 } })])
        if (below(30) === 0) void notes.resetData().catch((error) => errors.push(error))
        if (below(10) === 0) await new Promise((resolve) => setTimeout(resolve, below(80)))
        for (let tasks = below(4); tasks > 0; tasks--) await nextTask()
      }
    }
    await Promise.all(tabs.map(write))
    disk.isFull = false
    for (const collection of tabs.flat()) await collection.flush().catch(() => collection.flush())

    const expected = [(await stored()).sort((a, b) => a.id - b.id), [0, 1, 2].map((id) => ({ id, steps: 150 }))]
    for (const tab of tabs) await expect.poll(() => tab.map(sorted)).toEqual(expected)
    expect(errors.filter(({ cause }) => cause?.name !== 'QuotaExceededError')).toEqual([])
  },
)

it('tells another tab of all collections of a transaction in one go, also when it has missed a compaction', async () => {
  const { open, openElsewhere } = fakeDatabase()
  const writers = [await open({ name: 'a' }), await open({ name: 'b' })]
  const readers = [await openElsewhere({ name: 'a' }), await openElsewhere({ name: 'b' })]
  const counts = () => readers.map((reader) => reader.find().count())
  const seen: number[][] = []
  for (const reader of readers) reader.on('persistence.received', () => queueMicrotask(() => seen.push(counts())))
  const write = (text) => (
    transaction(() => [writers[0]!.insert({ text }), writers[1]!.insert({})]),
    writers[0]!.flush()
  )
  await write('')
  await expect.poll(counts).toEqual([1, 1])

  const { postMessage } = BroadcastChannel.prototype
  BroadcastChannel.prototype.postMessage = () => {}
  await write('x'.repeat(300_000))
  await new Promise((resolve) => setTimeout(resolve, 800))
  BroadcastChannel.prototype.postMessage = postMessage
  await write('')
  await expect.poll(counts).toEqual([3, 3])
  expect(seen.filter(([a, b]) => a !== b)).toEqual([])
})
