import { Collection, createIndex } from '@eddydb/core'
import type * as Extend from '@eddydb/core/extend'
import { beforeEach, expect, it, vi } from 'vitest'
import { aggregate } from '../index'

const taken = vi.hoisted(() => ({ documents: 0 }))

// The real core, with a count of the documents that a single read takes from it.
vi.mock('@eddydb/core/extend', async (original) => {
  const extend = await original<typeof Extend>()
  class FeedSource extends extend.FeedSource {
    follow(narrowing, follower) {
      const feed = super.follow(narrowing, follower)
      const matches = feed.take()
      taken.documents += matches.length
      return { isWindow: feed.isWindow, take: () => matches, close() {} }
    }
  }
  return { ...extend, FeedSource }
})

const things = new Collection<any>({ indices: ['k', 'n'].map((field) => createIndex(field, { type: 'vector' })) })
things.insertMany(Array.from({ length: 100 }, (_, id) => ({ id, k: id % 2, n: id, other: id })))

beforeEach(() => void (taken.documents = 0))

it.each([
  ['$n', 0],
  ['$other', 10],
])('groups by the sum of %s with %i documents read', ($sum, documents) => {
  const rows = aggregate(things, [{ $match: { n: { $lt: 10 } } }, { $group: { _id: '$k', sum: { $sum } } }])
  expect(rows.map((row) => row.sum)).toEqual([20, 25])
  expect(taken.documents).toBe(documents)
})

it('reads only the foreign documents that a few rows join with', () => {
  const $lookup = { from: things, localField: 'k', foreignField: 'id', as: 'to' } as const
  expect(aggregate(things, [{ $match: { id: 7 } }, { $lookup }]).fetch()[0]!.to).toEqual([things.findOne(1)])
  expect(taken.documents).toBe(2)
})
