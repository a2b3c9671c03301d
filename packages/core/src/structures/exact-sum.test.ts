import fc from 'fast-check'
import { expect, it } from 'vitest'
import { runs } from '../testing/arbitraries'
import { ExactSum } from './exact-sum'

const sumOf = (numbers) => numbers.reduce((sum, value) => (sum.add(value), sum), new ExactSum())

it('keeps no trace of numbers that have left, whatever they were', () => {
  fc.assert(
    fc.property(
      fc.array(fc.double({ min: -1e20, max: 1e20, noNaN: true })),
      fc.array(fc.double()),
      (staying, leaving) => {
        const sum = sumOf([...leaving, ...staying])
        for (const value of leaving) sum.add(value, -1)
        expect(sum.value).toBe(sumOf([...staying].reverse()).value)
      },
    ),
    runs(500),
  )
})

it('is exact where plain addition is not', () => {
  expect(sumOf([1e100, 1, -1e100]).value).toBe(1)
  expect(sumOf(Array(10).fill(0.1)).value).toBe(1)
  expect(sumOf([1.5e308, 1.5e308, -1.5e308]).value).toBe(1.5e308)
  expect([[Infinity, 1], [Infinity, -Infinity], [NaN]].map((list) => sumOf(list).value)).toEqual([Infinity, NaN, NaN])
})
