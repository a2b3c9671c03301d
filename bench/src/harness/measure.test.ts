import { afterEach, expect, it, vi } from 'vitest'
import { sample, settledReading } from './measure'

afterEach(() => vi.restoreAllMocks())

function fakeClock() {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  return (milliseconds: number) => (now += milliseconds)
}

it('leaves the warm-up and the untimed work out of the median', async () => {
  const spend = fakeClock()
  const costs = [90, 80, 4, 1, 50, 2]
  const timing = await sample({
    seconds: 100,
    maxSteps: costs.length,
    before: () => spend(7),
    run: (step) => Promise.resolve().then(() => spend(costs[step]!)),
    after: () => spend(7),
  })
  expect(timing).toEqual({ median: { value: 3, samples: 4 }, first: { value: 90, samples: 1 }, steps: 6 })
})

it('stops a slow operation after one warm-up and three samples', async () => {
  const spend = fakeClock()
  const timing = await sample({ seconds: 1, maxSteps: 1000, run: () => spend(5000) })
  expect(timing).toMatchObject({ median: { value: 5000, samples: 3 }, steps: 4 })
})

it('passes over a reading that does not last, whenever it comes, and gives up on ones that never settle', async () => {
  const pause = async () => {}
  const settle = (...readings: number[]) => settledReading(async () => readings.shift()!, pause)
  expect(await settle(66, 50, 50)).toBe(50)
  expect(await settle(50, 66, 50, 50)).toBe(50)
  expect(await settle(50, 66, 66)).toBe(66)
  await expect(settle(...Array.from({ length: 20 }, (_, i) => 2 ** i))).rejects.toThrow('did not settle')
})
