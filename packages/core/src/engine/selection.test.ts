import { expect, it, onTestFinished, vi } from 'vitest'
import { createIndex } from '../index'
import { filled, seeded } from '../testing/arbitraries'
import { AllStep } from './steps'

const random = seeded(11)
const make = (id) => ({ id, at: random(1e6), day: random(20) ? random(900) : null, status: random(3) })
const indices = [createIndex('at'), createIndex('day'), createIndex('status'), createIndex(['status', 'at'])]
const pages = [
  [{}, { at: -1 }],
  [{}, { day: 1 }],
  [{}, { day: -1, at: 1 }],
  [{}, { status: -1, at: -1 }],
  [{ at: { $gt: 1e5, $lte: 9e5 } }, { at: 1 }],
  [{ status: 1 }, { at: -1 }],
  [{ day: { $ne: 5 } }, { at: 1 }],
  [{ status: { $in: [0, 2] } }, undefined],
]

it('gives the page at any skip that the whole result has there, through writes', () => {
  const items = Array.from({ length: 9000 }, (_, id) => make(id))
  const [indexed, bare] = [filled(items, indices), filled(items)]
  for (let round = 0; round < 4; round++) {
    for (const [filter, sort] of pages) {
      const all = bare.find(filter, { sort }).map(({ id }) => id)
      for (const skip of [1, 63, 64, 4096, random(all.length), all.length - 2, all.length, all.length + 1]) {
        expect(indexed.find(filter, { sort, skip, limit: 5 }).map(({ id }) => id)).toEqual(all.slice(skip, skip + 5))
      }
    }
    for (let i = 0; i < 300; i++) {
      const [item, gone] = [make(random(12_000)), random(12_000)]
      for (const collection of [indexed, bare]) {
        collection.replaceOne({ id: item.id }, item, { upsert: true })
        collection.removeOne({ id: gone })
      }
    }
  }
})

it.each([
  [{}, { at: -1 }],
  [{}, { day: 1, at: 1 }],
  [{ at: { $gt: 1e5 } }, { at: 1 }],
  [{ status: 1 }, { at: -1 }],
])('visits none of the documents that it skips, where an index meets %j by %j', (filter, sort) => {
  const collection = filled(
    Array.from({ length: 30_000 }, (_, id) => make(id)),
    indices,
  )
  const visits = vi.spyOn(AllStep.prototype, 'has')
  onTestFinished(() => visits.mockRestore())
  expect(collection.find(filter, { sort, skip: 9000, limit: 10 }).fetch()).toHaveLength(10)
  expect(visits.mock.calls.length).toBeGreaterThanOrEqual(10)
  expect(visits.mock.calls.length).toBeLessThan(150)
})
