import { describe, expect, it } from 'vitest'
import { applyPatch, Collection, createIndex, watch } from '../index'

class Money {
  constructor(public cents: number) {}
}

describe.each<[string, () => any, (value: any) => unknown]>([
  ['a Date', () => new Date('2024-01-01'), (date) => date.setUTCDate(8)],
  ['a Map', () => new Map([['a', 1]]), (map) => map.set('a', 2)],
  ['a Date in a Map', () => new Map([['a', new Date(0)]]), (map) => map.get('a').setTime(5)],
  ['a Set', () => new Set([1]), (set) => set.add(2)],
  ['a Uint8Array', () => new Uint8Array([1]), (bytes) => (bytes[0] = 2)],
  ['an ArrayBuffer', () => new ArrayBuffer(1), (buffer) => (new Uint8Array(buffer)[0] = 2)],
  ['an instance', () => new Money(1), (money) => money.cents++],
])('%s that is changed in place', (_, create, change) => {
  it.each<[string, (items: Collection<any>, read: any) => unknown]>([
    ['by itself', (items, read) => items.updateOne({ id: 1 }, { $set: { 'at.0.v': read.at[0].v } })],
    ['inside its parent', (items, read) => items.updateOne({ id: 1 }, { $set: { at: read.at } })],
    ['in a replacement', (items, read) => items.replaceOne({ id: 1 }, read)],
    ['in a merge', (items, read) => items.updateDocument(read)],
  ])('and written back %s is saved, heard and indexed', async (_, writeBack) => {
    let stored: any = { id: 1, at: [{ v: create() }] }
    const items = new Collection<any>({
      indices: [createIndex('at.v')],
      persistence: {
        register: async () => {},
        load: async () => ({ items: [{ id: 1, at: [{ v: create() }] }, { id: 2 }] }),
        save: async (_items, _changes, patches) => void (stored = patches!.reduce(applyPatch, stored)),
      },
    })
    await items.isReady()
    const [commits, matches]: any[][] = [[], []]
    const changed = create()
    change(changed)
    items.onCommit(({ changes }) => commits!.push([changes[0]!.before.at[0].v, changes[0]!.after.at[0].v]))
    watch(
      () => items.find({ 'at.v': changed }).count(),
      (count) => matches!.push(count),
    )
    const read = items.findOne(1)
    change(read.at[0].v)
    writeBack(items, read)
    await items.flush()
    expect(commits).toEqual([[create(), changed]])
    expect(matches).toEqual([0, 1])
    expect([items.find({ 'at.v': create() }).count(), stored.at[0].v]).toEqual([0, changed])

    writeBack(items, items.findOne(1))
    expect(commits).toHaveLength(1)
  })
})

it('moves a date in a live, sorted projection', () => {
  const items = new Collection<any>({ indices: [createIndex('due')] })
  items.insertMany([1, 2, 3].map((id) => ({ id, due: new Date(id) })))
  const seen: string[] = []
  watch(
    () => items.find({}, { sort: { due: 1 }, fields: { due: 1 } }).fetch(),
    (rows) => seen.push(rows.map(({ id, due }) => `${id}@${+due}`).join()),
  )
  for (const time of [0, 9]) {
    const { due } = items.findOne(1)
    due.setTime(time)
    items.updateOne({ id: 1 }, { $set: { due: new Date(due) } })
  }
  expect(seen).toEqual(['1@1,2@2,3@3', '1@0,2@2,3@3', '2@2,3@3,1@9'])
})
