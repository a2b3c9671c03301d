import { ChurnMap, isUnchanged } from '@eddydb/core/extend'
import type { Accumulation, Accumulator, Setting } from '../accumulators/accumulator'
import type { Computed } from '../scope'
import type { Change, Operator, Row } from '../stage'
import { type Doc, putField } from '../values/document'
import { type MapKey, mapKey } from '../values/map-key'
import { isStrictlyUnchanged } from '../values/strict-order'

export interface Field extends Accumulation {
  name: string
}

interface Group {
  id: MapKey
  key: unknown
  size: number
  accumulators: Accumulator[]
  /** What the next stage last got. */
  row: Row | undefined
  isTouched: boolean
}

/** Gives a row for each key. Its rank is its document, so that any of its fields can order it. */
export class Groups implements Operator {
  private readonly groups = new ChurnMap<MapKey, Group>()
  private touched: Group[] = []

  constructor(
    private readonly keyOf: Computed,
    private readonly fields: readonly Field[],
    private readonly setting: Setting,
  ) {}

  apply(changes: readonly Change[]): Change[] {
    const joining: Row[] = []
    for (const { before, after } of changes) {
      if (before && after && this.updateInPlace(before, after)) continue
      if (before) this.tally(before, 'remove')
      if (after) joining.push(after)
    }
    for (const row of joining) this.tally(row, 'add')
    return this.flush()
  }

  /** The group of a key, which is made if need be and looked at by the next `flush`. */
  touch(key: unknown): Group {
    const id = mapKey(key)
    let group = this.groups.get(id)
    if (!group) {
      const accumulators = this.fields.map(({ create }) => create(this.setting, key))
      group = { id, key: key ?? null, size: 0, accumulators, row: undefined, isTouched: false }
      this.groups.set(id, group)
    }
    if (!group.isTouched) this.touched.push(group)
    group.isTouched = true
    return group
  }

  flush(): Change[] {
    const changes: Change[] = []
    for (const group of this.touched) {
      group.isTouched = false
      if (group.size === 0) this.groups.delete(group.id)
      const before = group.row
      const after = group.size === 0 ? undefined : this.rowOf(group)
      if (isUnchanged(before?.document, after?.document)) continue
      group.row = after
      changes.push({ before, after })
    }
    this.touched = []
    return changes
  }

  private tally({ rank, document }: Row, method: 'add' | 'remove'): void {
    const { fields } = this
    const { variables } = this.setting
    const group = this.touch(this.keyOf(document, variables))
    group.size += method === 'add' ? 1 : -1
    for (let i = 0; i < fields.length; i++) group.accumulators[i]![method](fields[i]!.read(document, variables), rank)
  }

  /** A row that keeps its group and its place disturbs only the accumulators whose values changed. */
  private updateInPlace(before: Row, after: Row): boolean {
    const { variables, order } = this.setting
    const key = this.keyOf(after.document, variables)
    if (order(before.rank, after.rank) !== 0 || !isUnchanged(this.keyOf(before.document, variables), key)) return false
    this.fields.forEach(({ read }, i) => {
      const old = read(before.document, variables)
      const value = read(after.document, variables)
      if (isStrictlyUnchanged(old, value)) return
      const accumulator = this.touch(key).accumulators[i]!
      accumulator.remove(old, before.rank)
      accumulator.add(value, after.rank)
    })
    return true
  }

  private rowOf({ id, key, accumulators }: Group): Row {
    const document: Doc = { _id: key }
    this.fields.forEach(({ name }, i) => putField(document, name, accumulators[i]!.result()))
    return { id, rank: document, document }
  }
}
