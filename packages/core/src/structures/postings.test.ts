import { expect, it } from 'vitest'
import { seeded } from '../testing/arbitraries'
import { Bitmap } from './bitmap'
import { addSlot, eachSlot, hasSlot, markSlots, removeSlot, sizeOf } from './postings'
import { countCommon, eachBit, eachInOrder, setBit } from './words'

const listed = (each) => {
  const slots: number[] = []
  each((slot) => slots.push(slot) < 0)
  return slots
}
const sorted = (set) => [...set].sort((a, b) => a - b)

// The spans straddle the borders of chunks, and the set swells and drains through every form.
it.each([1, 2, 3])('a set of slots behaves as a Set does, in each of its forms (seed %i)', (seed) => {
  const random = seeded(seed)
  const pick = () => [0, 65_536 - 1500, 3 * 65_536 - 40][random(3)] + random(3000)
  const model = new Set<number>()
  const forms = new Set<string>()
  let postings
  for (const [steps, addShare] of [
    [3, 100],
    [9000, 90],
    [60_000, 3],
    [5000, 80],
    [120_000, 0],
  ]) {
    for (let step = 0; step < steps; step++) {
      const slot = pick()
      const adds = random(100) < addShare
      postings = adds ? addSlot(postings, slot) : removeSlot(postings, slot)
      model[adds ? 'add' : 'delete'](slot)
      forms.add(postings?.constructor.name)
      const probe = pick()
      const agrees =
        postings === undefined
          ? model.size === 0
          : sizeOf(postings) === model.size && hasSlot(postings, probe) === model.has(probe)
      if (!agrees) expect.fail(`differs after ${adds ? 'adding' : 'removing'} ${slot}`)
    }
    if (postings === undefined) continue
    const words = new Int32Array(7000)
    markSlots(postings, words)
    expect(listed((visit) => eachSlot(postings, visit))).toEqual(sorted(model))
    expect(listed((visit) => eachBit(words, visit))).toEqual(sorted(model))
    expect(countCommon(words)).toBe(model.size)
  }
  expect([...forms].sort()).toEqual(['Array', 'Bitmap', 'Number', undefined])
})

it('intersects words with dense, sparse and absent chunks', () => {
  const random = seeded(4)
  const members = new Set([...Array.from({ length: 5000 }, () => random(65_536)), 131_072, 131_103, 140_000])
  const bitmap = new Bitmap()
  for (const slot of members) bitmap.add(slot)
  const words = new Int32Array(7000)
  for (let slot = 0; slot < 7000 * 32; slot += 2) setBit(words, slot)
  Bitmap.keepAny([bitmap], words)
  expect(listed((visit) => eachBit(words, visit))).toEqual(sorted(members).filter((slot) => slot % 2 === 0))
})

it('counts and keeps across several bitmaps as Sets do', () => {
  const random = seeded(5)
  const sets = [9000, 9000, 2500, 30].map((size) => new Set(Array.from({ length: size }, () => random(100_000))))
  const bitmaps = sets.map((set) => [...set].reduce((bitmap, slot) => (bitmap.add(slot), bitmap), new Bitmap()))
  for (const a of [0, 2, 3]) {
    for (const b of [1, 2, 3]) {
      expect(bitmaps[a].countCommon(bitmaps[b], 3136)).toBe([...sets[a]].filter((slot) => sets[b].has(slot)).length)
      const words = new Int32Array(3136).fill(0x55555555)
      Bitmap.keepAny([bitmaps[a], bitmaps[b]], words)
      const expected = sorted(new Set([...sets[a], ...sets[b]])).filter((slot) => slot % 2 === 0)
      expect(String(listed((visit) => eachBit(words, visit)))).toBe(String(expected))
    }
  }
})

it('sifts a list by dense, sparse and absent chunks, and visits what is left in order', () => {
  const random = seeded(6)
  const draw = (size, end) => Array.from({ length: size }, () => random(end))
  const sets = [draw(30_000, 140_000), draw(9000, 70_000), draw(20_000, 200_000), draw(1500, 200_000)]
  const bitmaps = sets.map((set) => set.reduce((bitmap, slot) => (bitmap.add(slot), bitmap), new Bitmap()))
  for (const [i, bitmap] of bitmaps.entries()) expect(bitmap.lists().flat()).toEqual(sorted(new Set(sets[i])))
  for (const chosen of [[0], [1], [3], [0, 2], [3, 0], [0, 1, 2], [2, 3, 1], [0, 0, 2]]) {
    const members = new Set(chosen.flatMap((i) => sets[i]))
    const slots = [...sorted(draw(3000, 210_000)), ...draw(3000, 210_000)]
    const expected = slots.filter((slot) => members.has(slot))
    Bitmap.siftAny(
      chosen.map((i) => bitmaps[i]),
      slots,
    )
    expect(slots).toEqual(expected)
    const inOrder = listed((visit) =>
      eachInOrder([slots.slice(99), slots.slice(0, 99)], new Int32Array(6592), new Int32Array(6592), visit),
    )
    expect(inOrder).toEqual(sorted(new Set(expected)))
  }
})
