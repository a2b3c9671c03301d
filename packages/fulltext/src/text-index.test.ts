import { createIndex } from '@eddydb/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { fullText } from './index'
import { flip, manyValues, mostDeletionsOfOneKey } from '@eddydb/conformance/churn'
import { checkHistories } from '@eddydb/conformance/index-types'

/** Each spelling, with the word that it stands for. A small alphabet makes prefixes and near misses common. */
const spellings = fc
  .string({ unit: fc.constantFrom('a', 'b', 's'), minLength: 1, maxLength: 4 })
  .chain((word) => fc.constantFrom(word, word.toUpperCase(), word.replace('a', 'á')))
const texts = (maxLength: number) =>
  fc.tuple(fc.array(spellings, { maxLength }), fc.constantFrom(' ', ', ', '-')).map(([words, gap]) => words.join(gap))
const values = fc.oneof(
  { arbitrary: texts(5), weight: 6 },
  fc.array(texts(2), { maxLength: 2 }),
  fc.constantFrom(null, undefined),
)
const wordsOf = (value: unknown): string[] =>
  [value].flat().join(' ').toLowerCase().replaceAll('á', 'a').match(/\w+/g) ?? []

function edits(a: string, b: string): number {
  if (!a || !b) return a.length + b.length
  if (a[0] === b[0]) return edits(a.slice(1), b.slice(1))
  return 1 + Math.min(edits(a.slice(1), b), edits(a, b.slice(1)), edits(a.slice(1), b.slice(1)))
}

function probes(stem?: (word: string) => string) {
  return fc.record({ $search: texts(2), $prefix: fc.boolean(), $fuzzy: fc.constantFrom(0, 0, 1, 2) }).map(($text) => {
    const sought = wordsOf($text.$search)
    const finds = (word: string, found: string) =>
      edits(word, found) <= $text.$fuzzy ||
      ($text.$prefix && found.startsWith(word)) ||
      (stem && stem(word) === stem(found))
    return {
      operators: { $text },
      matches: (value: unknown) =>
        sought.length > 0 && sought.every((word) => wordsOf(value).some((found) => finds(word, found))),
    }
  })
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
  expect(mostDeletionsOfOneKey(flip(rows))).toBe(1)
  expect(rows.find({ v: { $text: 'w1' } }).map((row) => row.id)).toEqual([5])
})
