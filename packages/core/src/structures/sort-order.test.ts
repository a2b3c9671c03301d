import fc from 'fast-check'
import { expect, it } from 'vitest'
import { compare } from '../values/compare'
import { sortOrder } from './sort-order'

it('orders keys as a stable sort does, whatever their kinds', () => {
  const numbers = fc.oneof(
    fc.constantFrom(null, 0, -0, 1, Infinity),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  )
  const dates = fc.option(fc.integer({ min: -3, max: 3 }).map((time) => new Date(time)))
  const mixed = fc.oneof(numbers, dates, fc.constantFrom(NaN, -Infinity, 1n, 'a', new Date(NaN)))
  fc.assert(
    fc.property(fc.oneof(...[numbers, dates, mixed].map((key) => fc.array<unknown>(key))), (keys) => {
      expect([...sortOrder(keys, compare)]).toEqual([...keys.keys()].sort((a, b) => compare(keys[a], keys[b])))
    }),
    { seed: 1, numRuns: 500 },
  )
})

it.each([
  ['numbers', fc.oneof(fc.constantFrom(null, 0, -0, 1, -1, Infinity), fc.double({ noNaN: true, min: -1e308 }))],
  ['neighbouring numbers', fc.integer({ min: -300, max: 300 }).map((step) => Math.sign(step) * (1 + step * 2 ** -52))],
  ['dates', fc.option(fc.date({ noInvalidDate: true }))],
  ['numbers with the least of all', fc.constantFrom(null, -Infinity, -1, 1)],
  ['numbers with NaN', fc.constantFrom(null, NaN, -1, 1)],
])('orders thousands of %s as a stable sort does', (_, key) => {
  const keys = fc.sample(key, { seed: 2, numRuns: 5000 })
  expect([...sortOrder(keys, compare)]).toEqual([...keys.keys()].sort((a, b) => compare(keys[a], keys[b])))
})
