import { expect, it } from 'vitest'
import { runLoad, TEAM } from './load'
import { suite } from './suite'

it('gets right answers and every figure from both engines', { timeout: 120_000 }, async () => {
  const options = { engines: suite.engines, cases: ['push', 'pull'], size: 200, lists: 1, seconds: 0.01 }
  const report = await suite.run({ ...options, data: 'tickets' }, () => {})
  expect(report.failures).toEqual([])
  expect(report.rows.map((row) => Object.values(row.figures).filter(({ value }) => value > 0).length)).toEqual([2, 2])
})

it('times each edit of the load run once for each team-mate', { timeout: 120_000 }, async () => {
  const { mutations, delays } = await runLoad(0.1, 2 * TEAM)
  expect(mutations).toBeGreaterThanOrEqual(4 * TEAM)
  expect(delays).toHaveLength((mutations / 2) * (TEAM - 1))
})
