import { ChurnMap } from '@eddydb/core/extend'
import type { Change, Row, Stage, Stream } from '../stage'
import { type Doc, withField } from '../values/document'
import type { MapKey } from '../values/map-key'
import { Join, joinInput, parseLookup } from './join'

/** Gives each local row the array of its matches, in their insertion order. */
class ArrayJoin extends Join {
  /** Rows with one and the same key share their array. */
  private readonly arrays = new ChurnMap<MapKey, readonly Doc[]>()

  protected rowsOf({ id, rank, document }: Row): Row[] {
    return [{ id, rank, document: withField(document, this.lookup.as, this.matches(this.local.keysOf(document))) }]
  }

  protected follow(changes: Change[], output: Change[]): void {
    const keys = this.touchedKeys(changes)
    const rows = this.local.find(keys)
    const olds = rows.map((row) => this.rowsOf(row)[0])
    this.refile(changes)
    for (const key of keys) this.arrays.delete(key)
    rows.forEach((row, i) => output.push({ before: olds[i], after: this.rowsOf(row)[0] }))
  }

  private matches(keys: MapKey[]): readonly Doc[] {
    const shared = keys.length === 1 && this.arrays.get(keys[0]!)
    if (shared) return shared
    const rows = this.foreign.find(keys).sort((a, b) => (a.rank as number) - (b.rank as number))
    const documents = Object.freeze(rows.map((row) => row.document))
    if (keys.length === 1 && rows.length > 0) this.arrays.set(keys[0]!, documents)
    return documents
  }
}

export function lookup(options: unknown, input: Stream): Stage {
  const parsed = parseLookup(options)
  return { output: input, join: joinInput(parsed), start: (isLive) => new ArrayJoin(parsed, isLive).apply }
}
