import { expect, it, vi } from 'vitest'
import { seeded } from '../testing/arbitraries'
import { ChurnMap } from './churn-map'

it('behaves as a Map does while it swells and drains', () => {
  const random = seeded(1)
  const [map, model] = [new ChurnMap<number, number>(), new Map<number, number>()]
  for (const addShare of [90, 50, 5, 60, 0]) {
    for (let step = 0; step < 1500; step++) {
      const [key, value, probe] = [random(200), random(3), random(200)]
      if (random(100) < addShare) for (const one of [map, model]) one.set(key, value)
      else expect(map.delete(key)).toBe(model.delete(key))
      expect([map.size, map.has(probe), map.get(probe)]).toEqual([model.size, model.has(probe), model.get(probe)])
    }
    expect(map.values().sort()).toEqual([...model.values()].sort())
  }
})

it('lets go of keys that never return', () => {
  const map = new ChurnMap<number, true>()
  const deletions = vi.spyOn(Map.prototype, 'delete')
  for (let key = 0; key < 1000; key++) map.set(key, true).delete(key)
  const { length } = deletions.mock.calls
  deletions.mockRestore()
  expect(length).toBeGreaterThan(950)
})
