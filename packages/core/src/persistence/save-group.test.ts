import { expect, it } from 'vitest'
import { ReplicaAccess } from '../extend'
import { applyPatch, Collection } from '../index'
import { seeded } from '../testing/arbitraries'
import { settle } from '../testing/storage'

/** A store whose saves end, in order, when the test says so. */
async function open(options = {}) {
  const stored = new Map<unknown, any>()
  const running: ((isSaved: boolean) => void)[] = []
  const save = (_items, _changes, patches) =>
    new Promise<void>((resolve, reject) => {
      running.push((isSaved) => {
        if (!isSaved) return reject(new Error('full'))
        for (const patch of patches) stored.set(patch.id, applyPatch(stored.get(patch.id), patch))
        resolve()
      })
    })
  const persistence = { register: async () => {}, load: async () => ({ items: [] }), save, ...options }
  const notes = new Collection<any>({ persistence })
  notes.on('persistence.error', () => {})
  await notes.isReady()
  return { notes, running, stored: () => [...stored.values()].filter(Boolean).sort((a, b) => a.id - b.id) }
}

it.each([
  [true, 2],
  [false, 1],
])('with overlaps: %s, has started %i of two saves', async (overlaps, count) => {
  const { notes, running } = await open({ overlaps })
  for (const id of [1, 2]) {
    notes.insert({ id })
    await settle()
  }
  expect(running).toHaveLength(count)
})

it('makes one overlapping save of a loop that awaits between its writes', async () => {
  const { notes, running } = await open({ overlaps: true })
  for (let id = 0; id < 1000; id++) await notes.insert({ id })
  await settle()
  expect(running).toHaveLength(1)
})

it('stores what the collection shows, whichever overlapping saves fail', async () => {
  for (let seed = 1; seed <= 100; seed++) {
    const pick = seeded(seed)
    const { notes, running, stored } = await open({ overlaps: true })
    for (let step = 0; step < 30; step++) {
      const id = pick(2)
      if (pick(6) === 0) notes.removeOne({ id })
      else notes.updateOne({ id }, { $set: { [pick(2) ? 'a' : 'b']: pick(2) } }, { upsert: true })
      if (pick(3) === 0) notes.flush().catch(() => {})
      await settle()
      while (pick(2)) running.shift()?.(pick(4) > 0)
    }
    let isFlushed = false
    while (!isFlushed) {
      notes.flush().then(
        () => (isFlushed = true),
        () => {},
      )
      await settle()
      while (running.length > 0) running.shift()!(true)
      await settle()
    }
    expect(stored(), `seed ${seed}`).toEqual(notes.find({}, { sort: { id: 1 } }).fetch())
  }
})

it('stores a collection only after its log, and not at all while the log fails', async () => {
  const [data, log] = [await open(), await open()]
  new ReplicaAccess(data.notes).writeAheadTo(log.notes, { onLoad() {}, onMigration() {} })
  data.notes.onCommit(({ changes }) => log.notes.insert({ id: changes[0]!.id }))
  data.notes.insert({ id: 1 })
  const endAll = async ({ running }, isSaved) => {
    for (await settle(); running.length > 0; await settle()) running.shift()(isSaved)
  }
  await Promise.all([expect(data.notes.flush()).rejects.toThrow('full'), endAll(log, false)])
  expect(data.running).toEqual([])

  void data.notes.flush()
  await settle()
  data.notes.insert({ id: 2 })
  log.running.shift()!(true)
  await endAll(data, true)
  expect([data.stored(), log.stored()]).toEqual([[{ id: 1 }], [{ id: 1 }]])
})

it('rejects a flush whose save was ruled out by a reload that failed meanwhile', async () => {
  let reload, fail
  const load = async () => (reload.isDue ? new Promise((_, reject) => (fail = reject)) : { items: [] })
  const { notes, running } = await open({ register: async (onChange) => void (reload = onChange), load })
  reload.isDue = true
  void reload()
  await settle()
  notes.insert({ id: 1 })
  const flushing = notes.flush()
  await settle()
  fail(new Error('unreadable'))
  await expect(flushing).rejects.toThrow('unreadable')
  expect(running).toEqual([])
})
