import { aggregate } from '@eddydb/aggregate'
import { createIndex } from '@eddydb/core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { flip, manyValues, mostDeletionsOfOneKey } from './churn'

it('counts the deletions from a plain Map', () => {
  const map = new Map(Array.from({ length: 1000 }, (_, key) => [key, true]))
  expect(mostDeletionsOfOneKey(() => map.set(1, true).delete(1))).toBe(100)
})

describe('a write to one busy document does not grow dearer', () => {
  it('when it is inserted and removed', () => {
    const rows = manyValues()
    expect(mostDeletionsOfOneKey(() => [rows.insert({ id: 'draft' }), rows.removeOne({ id: 'draft' })])).toBe(0)
  })

  it.each(['bitmap', 'vector'] as const)('in a %s index', (type) => {
    expect(mostDeletionsOfOneKey(flip(manyValues([createIndex('v', { type })])))).toBe(0)
  })

  it.each([
    ['$match', () => ({ $match: { on: true } })],
    ['$group', () => ({ $group: { _id: '$v', count: { $sum: 1 } } })],
    ['join on its id', (from: unknown) => ({ $lookup: { from, localField: 'id', foreignField: 'id', as: 'own' } })],
    [
      'join on a common key',
      (from: unknown) => ({ $lookup: { from, localField: 'half', foreignField: 'id', as: 'one' } }),
    ],
  ])('in a live %s', (_, stage) => {
    const rows = manyValues()
    let heard = 0
    const hear = () => heard++
    onTestFinished(
      aggregate(rows, [stage(rows)] as never).observeChanges({ added: hear, changed: hear, removed: hear }, true),
    )
    expect(mostDeletionsOfOneKey(flip(rows))).toBe(0)
    expect(heard).toBeGreaterThanOrEqual(100)
  })
})
