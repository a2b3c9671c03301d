import { expect, it } from 'vitest'
import { suite } from './suite'

it('gets right answers and every figure from both engines', { timeout: 120_000 }, async () => {
  const { engines, cases } = suite
  const report = await suite.run({ engines, cases, size: 300, lists: 1, data: 'tickets', seconds: 0.01 }, () => {})
  expect(report.failures).toEqual([])
  expect(
    report.rows.map((row) => Object.values(row.figures).filter(({ value }) => Number.isFinite(value)).length),
  ).toEqual(Array(7).fill(2))
})
