/* eslint-disable @typescript-eslint/no-explicit-any -- documents of any shape */
import { Collection, type IndexDefinition } from '@eddydb/core'

const SIZE = 2000

/** A collection in which each document has a value of its own in `v`. */
export function manyValues(indices: IndexDefinition[] = []): Collection<any> {
  const collection = new Collection<any>({ indices })
  collection.insertMany(Array.from({ length: SIZE }, (_, id) => ({ id, v: `v${id}`, half: id % 2, on: true })))
  return collection
}

/** Moves one document of those back and forth between two states. */
export function flip(collection: Collection<any>): (round: number) => unknown {
  return (round) => collection.updateOne({ id: 5 }, { $set: { v: `w${round % 2}`, on: round % 2 === 0 } })
}

/**
 * How often, in a hundred rounds, one key is deleted from one large `Map`. Each time makes the next dearer: see
 * `ChurnMap`.
 */
export function mostDeletionsOfOneKey(write: (round: number) => unknown): number {
  const counts = new Map<object, Map<unknown, number>>()
  const original = Map.prototype.delete
  Map.prototype.delete = function (key) {
    const isDeleted = original.call(this, key)
    if (isDeleted && this.size >= SIZE / 4) {
      const byKey = counts.get(this) ?? new Map<unknown, number>()
      counts.set(this, byKey.set(key, (byKey.get(key) ?? 0) + 1))
    }
    return isDeleted
  }
  try {
    for (let round = 0; round < 100; round++) write(round)
  } finally {
    Map.prototype.delete = original
  }
  return Math.max(0, ...[...counts.values()].flatMap((byKey) => [...byKey.values()]))
}
