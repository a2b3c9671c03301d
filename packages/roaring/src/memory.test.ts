import { Collection, createIndex, transaction } from '@eddydb/core'
import { RoaringUint8Array } from 'roaring-wasm'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { roaring } from './index'

const type = await roaring()

function filled(count = 600, values = 20) {
  const rows = new Collection<any>({ indices: [createIndex('a', { type }), createIndex('b', { type })] })
  rows.insertMany(Array.from({ length: count }, (_, id) => ({ id, a: id % values, b: [id % 3, 3] })))
  return rows
}

describe('WebAssembly memory', () => {
  // roaring-wasm registers each allocation for finalisation, and unregisters it when it is freed by hand.
  let held: Set<unknown>
  beforeEach(() => {
    held = new Set()
    const { prototype } = FinalizationRegistry
    const { register, unregister } = prototype
    vi.spyOn(prototype, 'register').mockImplementation(function (this: unknown, target, pointer, token) {
      if (typeof pointer === 'number') held.add(token)
      register.call(this, target, pointer, token)
    })
    vi.spyOn(prototype, 'unregister').mockImplementation(function (this: unknown, token) {
      held.delete(token)
      return unregister.call(this, token)
    })
    // The library does not register the allocation that makes it create its registry.
    filled().dispose()
  })
  afterEach(() => vi.restoreAllMocks())

  it.each<[string, (rows: Collection<any>) => unknown, number]>([
    ['dropIndex', (rows) => rows.dropIndex('a'), 4],
    ['dropAllIndices', (rows) => rows.dropAllIndices(), 0],
    ['rebuildIndex', (rows) => rows.rebuildIndex('a'), 24],
    ['dispose', (rows) => rows.dispose(), 0],
    ['the removal of the last document with a value', (rows) => rows.removeMany({ a: { $lt: 5 } }), 19],
  ])('is freed by %s', async (_, act, left) => {
    const rows = filled()
    expect(held.size).toBe(24)
    await act(rows)
    expect(held.size).toBe(left)
  })

  it('is not kept by queries or by a rollback', () => {
    const rows = filled()
    const selector = { a: { $gte: 5 }, b: { $in: [0, 1] } }
    expect(rows.find(selector).count()).toBe(300)
    expect(rows.find(selector).fetch()).toHaveLength(300)
    expect(() =>
      transaction(() => {
        rows.updateMany({}, { $inc: { a: 100 } })
        throw new Error('undo')
      }),
    ).toThrow('undo')
    expect(held.size).toBe(24)
  })

  it('is not used for values that one document has', () => {
    filled(600, 600)
    expect(held.size).toBe(4)
  })
})

it('reuses the same heap for any number of rebuilds', () => {
  /** Where a block lands that fits no gap, which is the top of the heap in use. */
  const top = () => {
    const block = new RoaringUint8Array(4_000_000)
    const { byteOffset } = block.asTypedArray()
    block.dispose()
    return byteOffset
  }
  const start = top()
  const rows = filled(20_000, 5000)
  const once = top() - start
  expect(once).toBeGreaterThan(100_000)
  for (let i = 0; i < 12; i++) rows.rebuildIndex('a')
  // A rebuild holds the old index until the new one is ready.
  expect(top() - start).toBeLessThan(3 * once)
}, 30_000)
