import { expect, it } from 'vitest'
import { Sum } from './sums'

it('has not drifted after a million additions and removals of decimals', { timeout: 60_000 }, () => {
  const sum = new Sum(false)
  const valueAt = (i: number) => (i % 1013) * 10 ** ((i % 7) * 2 - 3) + 0.01
  sum.add(0.1)
  for (let i = 0; i < 500_100; i++) {
    if (i < 500_000) sum.add(valueAt(i))
    if (i >= 100) sum.remove(valueAt(i - 100))
  }
  expect(sum.result()).toBe(0.1)
})
