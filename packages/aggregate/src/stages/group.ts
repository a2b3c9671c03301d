import { ChurnMap, compareValues, getField, isPlainObject, isUnchanged } from '@eddydb/core/extend'
import type { Accumulator, CreateAccumulator } from '../accumulators/accumulator'
import { accumulators } from '../accumulators/all'
import { check, parsePath } from '../checks'
import type { Computed, Scope } from '../scope'
import type { Change, Operator, Order, Row, Stage, Stream } from '../stage'
import { type Doc, putField } from '../values/document'
import { type MapKey, mapKey } from '../values/map-key'
import { columnReader } from './group-columns'

interface Field {
  name: string
  operator: string
  expression: unknown
  read: Computed
  create: CreateAccumulator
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

class Groups implements Operator {
  private readonly groups = new ChurnMap<MapKey, Group>()
  private touched: Group[] = []

  constructor(
    private readonly keyOf: Computed,
    private readonly fields: readonly Field[],
    private readonly order: Order,
    private readonly isLive: boolean,
    private readonly variables: Doc,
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
      const accumulators = this.fields.map(({ create }) => create(this.isLive, this.order))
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
    const { fields, variables } = this
    const group = this.touch(this.keyOf(document, variables))
    group.size += method === 'add' ? 1 : -1
    for (let i = 0; i < fields.length; i++) group.accumulators[i]![method](fields[i]!.read(document, variables), rank)
  }

  /** A row that keeps its group and its place disturbs only the accumulators whose values changed. */
  private updateInPlace(before: Row, after: Row): boolean {
    const { variables } = this
    const key = this.keyOf(after.document, variables)
    if (this.order(before.rank, after.rank) !== 0 || !isUnchanged(this.keyOf(before.document, variables), key))
      return false
    this.fields.forEach(({ read }, i) => {
      const old = read(before.document, variables)
      const value = read(after.document, variables)
      if (isUnchanged(old, value)) return
      const accumulator = this.touch(key).accumulators[i]!
      accumulator.remove(old, before.rank)
      accumulator.add(value, after.rank)
    })
    return true
  }

  private rowOf({ id, key, accumulators }: Group): Row {
    const document: Doc = { _id: key }
    this.fields.forEach(({ name }, i) => putField(document, name, accumulators[i]!.result()))
    return { id, rank: [key], document }
  }
}

function parseField(name: string, definition: unknown, scope: Scope): Field {
  check(parsePath(name, `"${name}"`).length === 1, `The field "${name}" must have no dot.`, name)
  const entries = isPlainObject(definition) ? Object.entries(definition) : []
  check(entries.length === 1, `"${name}" needs one accumulator, such as { $sum: 1 }.`, definition)
  const [operator, expression] = entries[0]!
  const create = getField(accumulators, operator) as CreateAccumulator | undefined
  const known = Object.keys(accumulators).join(', ')
  check(create, `Unknown accumulator ${operator} for "${name}". The accumulators are ${known}.`, operator)
  check(
    expression !== undefined && !Array.isArray(expression),
    `${operator} for "${name}" takes one expression.`,
    expression,
  )
  if (operator !== '$count') return { name, operator, expression, read: scope.compile(expression), create }
  check(isUnchanged(expression, {}), `$count for "${name}" takes an empty object.`, expression)
  return { name, operator, expression: null, read: () => null, create }
}

/** Groups come in the order of their keys, which no write to another group can change. */
export function group(specification: unknown, input: Stream): Stage {
  const { _id: key, ...definitions } = isPlainObject(specification) ? specification : ({} as Doc)
  check(key !== undefined, 'Expected an object with an _id, which may be null for one group of all.', specification)
  const keyOf = input.scope.compile(key)
  const fields = Object.entries(definitions).map(([name, definition]) => parseField(name, definition, input.scope))
  // Columns come in the order of the cursor, which `$text` and `$near` make other than that of insertion.
  const isOrdered = fields.some(({ operator }) => ['$first', '$last', '$push'].includes(operator))
  const needed: string[] = []
  const [readKey, ...readers] = [key, ...fields.map((field) => field.expression)].map((one) =>
    columnReader(one, needed),
  )

  return {
    output: { ...input, order: (a, b) => compareValues((a as [unknown])[0], (b as [unknown])[0]), idField: '_id' },
    start: ({ view, variables }) => new Groups(keyOf, fields, input.order, view.isLive, variables),
    fromColumns(read) {
      const columns = needed.length > 0 && !isOrdered && readKey && readers.every(Boolean) && read(needed)
      if (!columns) return undefined
      const groups = new Groups(keyOf, fields, input.order, false, {})
      for (let index = 0; index < columns[0]!.length; index++) {
        const group = groups.touch(readKey(columns, index))
        group.size++
        for (let i = 0; i < readers.length; i++) group.accumulators[i]!.add(readers[i]!(columns, index), index)
      }
      return groups.flush()
    },
  }
}
