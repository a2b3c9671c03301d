import { expect, it } from 'vitest'
import { suite } from './suite'

it('finds what each engine wrote after a restart, and gives its figures', { timeout: 180_000 }, async () => {
  const { engines } = suite
  const options = { engines, cases: ['insert', 'start', 'update'], size: 200, lists: 1, seconds: 0.001 }
  const report = await suite.run({ ...options, data: 'tickets' }, () => {})
  expect(report.failures).toEqual([])
  expect(report.rows.map((row) => Object.keys(row.figures))).toEqual([engines, engines, engines])
})
