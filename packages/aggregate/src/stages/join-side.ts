import { ChurnMap } from '@eddydb/core/extend'
import type { Row } from '../stage'
import type { Doc } from '../values/document'
import type { MapKey } from '../values/map-key'

/** The rows of one side of a join, filed under each of their keys. */
export class JoinSide {
  /** A key with one row, as every id is, does not pay for a map. */
  private readonly buckets = new ChurnMap<MapKey, Row | ChurnMap<MapKey, Row>>()

  constructor(readonly keysOf: (document: Doc) => MapKey[]) {}

  add(row: Row): void {
    for (const key of this.keysOf(row.document)) {
      const bucket = this.buckets.get(key)
      if (bucket instanceof ChurnMap) bucket.set(row.id, row)
      else this.buckets.set(key, bucket ? new ChurnMap<MapKey, Row>().set(bucket.id, bucket).set(row.id, row) : row)
    }
  }

  remove(row: Row): void {
    for (const key of this.keysOf(row.document)) {
      const bucket = this.buckets.get(key)
      if (bucket instanceof ChurnMap) {
        bucket.delete(row.id)
        if (bucket.size > 0) continue
      }
      this.buckets.delete(key)
    }
  }

  has(keys: readonly MapKey[]): boolean {
    return keys.some((key) => this.buckets.has(key))
  }

  /** The rows with any of the keys, each once, in a new array. */
  find(keys: readonly MapKey[]): Row[] {
    if (keys.length !== 1) return [...new Set(keys.flatMap((key) => this.find([key])))]
    const bucket = this.buckets.get(keys[0]!)
    return bucket instanceof ChurnMap ? bucket.values() : bucket ? [bucket] : []
  }
}
