import { expect, it } from 'vitest'
import { seeded } from '../testing/arbitraries'
import { checkTree } from '../testing/invariants'
import { SortedTree } from './sorted-tree'

const between = (low, high) => (key) => (key < low ? -1 : key > high ? 1 : 0)

it.each([0, 64, 65, 5000])('behaves as a sorted Map does, from %i keys through growth and emptying', (start) => {
  const random = seeded(start)
  const keys = Array.from({ length: start }, (_, i) => 2 * i)
  const tree = new SortedTree<number, number>((a, b) => a - b, [...keys], [...keys])
  const model = new Map(keys.map((key) => [key, key]))
  const put = (key, value) => {
    tree.update(key, (old) => (old === model.get(key) ? value : expect.fail(`wrong old value at ${key}`)), undefined)
    if (value === undefined) model.delete(key)
    else model.set(key, value)
    // A pass over the tree for each of these many steps would take minutes, so a large one is checked less often.
    if (tree.size < 300 || key % 50 === 0) checkTree(tree)
  }
  const check = () => {
    const all = [...model].sort(([a], [b]) => a - b)
    expect(tree.size).toBe(model.size)
    for (const [low, high] of [
      [-1, 1e9],
      [random(6000), random(12_000)],
      [77, 77],
    ]) {
      for (const direction of [1, -1] as const) {
        const walked: number[][] = []
        tree.walk(between(low, high), direction, (value, key) => walked.push([key, value]) < 0)
        const expected = all.filter(([key]) => key >= low && key <= high)
        expect(String(walked)).toBe(String(direction > 0 ? expected : expected.reverse()))
      }
      expect(tree.get(low)).toBe(model.get(low))
    }
  }
  for (const addShare of [90, 50, 5]) {
    for (let step = 0; step < 12_000; step++) put(random(12_000), random(100) < addShare ? step : undefined)
    check()
  }
  for (const key of [...model.keys()]) put(key, undefined)
  check()
  put(5, 5)
  check()
})

it('estimates the share of a span', () => {
  const keys = Array.from({ length: 100_000 }, (_, i) => i)
  expect(new SortedTree<number, number>((a, b) => a - b, keys, keys).share(between(10_000, 40_000))).toBeCloseTo(0.3, 1)
})
