import { createIndex } from '@eddydb/core'
import { expect, it } from 'vitest'
import { fullText } from './index'
import { hasWords, searches, values } from './testing/model'
import { flip, manyValues, mostDeletionsOfOneKey } from '@eddydb/conformance/churn'
import { checkHistories } from '@eddydb/conformance/index-types'

function probes(stem?: (word: string) => string) {
  return searches.map(($text) => ({ operators: { $text }, matches: (value: unknown) => hasWords($text, value, stem) }))
}

it('agrees with a scan through writes, rollbacks, rebuilds and drops', () => {
  checkHistories({ type: fullText(), values, probes: probes(), ranks: true, runs: 60 })
}, 60_000)

it('agrees with a scan when it stems', () => {
  const stem = (word: string) => word.replace(/(?<=.)s+$/, '')
  checkHistories({ type: fullText({ stem }), values, probes: probes(stem), ranks: true, runs: 30 })
}, 60_000)

it('does not grow dearer for one busy document', () => {
  const rows = manyValues([createIndex('v', { type: fullText() })])
  expect(mostDeletionsOfOneKey(flip(rows))).toBe(0)
  expect(rows.find({ v: { $text: 'w1' } }).map((row) => row.id)).toEqual([5])
})
