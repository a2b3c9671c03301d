import type { Change } from '../engine/table'
import { type Condition, type FieldCondition, leavesOf } from '../query/condition'
import type { Doc } from '../values/document'
import type { Path } from '../values/path'
import { ValueMap } from '../values/value-map'
import type { LiveQuery } from './live-query'

/** A live query that holds more rows than this hears of every update, which is cheaper than noting each row. */
const MAX_HELD = 256

/** Stands among the fields for "any field". */
const ANY = Symbol()

type Buckets<K> = {
  get(key: K): Set<LiveQuery> | undefined
  set(key: K, bucket: Set<LiveQuery>): unknown
  delete(key: K): unknown
}

function file<K>(buckets: Buckets<K>, key: K, live: LiveQuery): void {
  const bucket = buckets.get(key)
  if (bucket) bucket.add(live)
  else buckets.set(key, new Set([live]))
}

function unfile<K>(buckets: Buckets<K>, key: K, live: LiveQuery): void {
  const bucket = buckets.get(key)
  if (bucket?.delete(live) && bucket.size === 0) buckets.delete(key)
}

function tell(bucket: Set<LiveQuery> | undefined, { slot, before }: Change): void {
  if (bucket) for (const live of bucket) live.hear(slot, before)
}

interface FieldRoute {
  fields: unknown[]
  /** The slots of its rows, where any update concerns it. `ANY` stands for all slots. */
  held: unknown[]
}

/**
 * An index of live queries, so that a write visits only those that it can affect.
 *
 * A query that requires a path to hold one of some values is filed under those values, and hears only of documents
 * that hold one before or after. Any other is filed under the fields that it reads: it hears of every insert and
 * removal, and of updates to those fields or to its own rows.
 */
export class Router {
  private readonly byValue = new Map<string, { path: Path; buckets: ValueMap<Set<LiveQuery>> }>()
  private readonly valueRoutes = new Map<LiveQuery, FieldCondition[]>()
  private readonly byField = new Map<unknown, Set<LiveQuery>>()
  private readonly bySlot = new Map<unknown, Set<LiveQuery>>()
  private readonly fieldRoutes = new Map<LiveQuery, FieldRoute>()

  constructor(private readonly primaryKey: string) {}

  add(live: LiveQuery): void {
    const { condition } = live.query
    const guards = live.isRerunOnly ? undefined : this.guardsOf(condition)
    if (guards) {
      this.valueRoutes.set(live, guards)
      for (const { path, values } of guards) {
        if (!this.byValue.has(path.text)) this.byValue.set(path.text, { path, buckets: new ValueMap() })
        for (const value of values!) file(this.byValue.get(path.text)!.buckets, value, live)
      }
    } else {
      const fields = [
        ...leavesOf(condition).map((leaf) => (leaf.kind === 'field' ? leaf.path.root : ANY)),
        ...live.fields,
      ]
      this.fieldRoutes.set(live, { fields, held: [] })
      for (const field of fields) file(this.byField, field, live)
    }
  }

  remove(live: LiveQuery): void {
    for (const { path, values } of this.valueRoutes.get(live) ?? []) {
      const buckets = this.byValue.get(path.text)?.buckets
      if (buckets) for (const value of values!) unfile(buckets, value, live)
      if (buckets?.size === 0) this.byValue.delete(path.text)
    }
    this.hold(live, [])
    for (const field of this.fieldRoutes.get(live)?.fields ?? []) unfile(this.byField, field, live)
    this.valueRoutes.delete(live)
    this.fieldRoutes.delete(live)
  }

  /** Notes which documents a live query shows. Without a list, it may be any. */
  hold(live: LiveQuery, rows: readonly { slot: number }[] | undefined): void {
    const route = this.fieldRoutes.get(live)
    if (!route) return
    for (const slot of route.held) unfile(this.bySlot, slot, live)
    route.held = !rows || rows.length > MAX_HELD ? [ANY] : rows.map((row) => row.slot)
    for (const slot of route.held) file(this.bySlot, slot, live)
  }

  route(change: Change): void {
    const { before, after } = change
    for (const { path, buckets } of this.byValue.values()) {
      if (before) this.tellHolders(buckets, path, before, change)
      if (after && (!before || before[path.root] !== after[path.root])) this.tellHolders(buckets, path, after, change)
    }
    if (this.fieldRoutes.size === 0) return
    if (!before || !after) {
      for (const live of this.fieldRoutes.keys()) live.hear(change.slot, before)
      return
    }
    for (const [field, bucket] of this.byField) {
      if (field === ANY || before[field as string] !== after[field as string]) tell(bucket, change)
    }
    tell(this.bySlot.get(change.slot), change)
    tell(this.bySlot.get(ANY), change)
  }

  private tellHolders(buckets: ValueMap<Set<LiveQuery>>, path: Path, document: Doc, change: Change): void {
    const value = path.read(document)
    if (!Array.isArray(value)) tell(buckets.get(value), change)
    else for (const element of value) tell(buckets.get(element), change)
  }

  /** Conditions that list values, such that every match meets one of them. Of several choices, the least crowded. */
  private guardsOf(condition: Condition): FieldCondition[] | undefined {
    if (condition.kind === 'field') {
      const guard = condition.values ? condition : condition.implies?.find((implied) => implied.values)
      return guard && [guard]
    }
    if (condition.kind !== 'and' && condition.kind !== 'or') return undefined
    const choices = condition.children.map((child) => this.guardsOf(child))
    if (condition.kind === 'or') return choices.includes(undefined) ? undefined : (choices.flat() as FieldCondition[])
    return choices.filter((guards) => guards !== undefined).sort((a, b) => this.crowding(a) - this.crowding(b))[0]
  }

  private crowding(guards: readonly FieldCondition[]): number {
    let crowding = 0
    for (const { path, values } of guards) {
      if (path.text === this.primaryKey) continue
      const buckets = this.byValue.get(path.text)?.buckets
      for (const value of values!) crowding += 1 + (buckets?.get(value)?.size ?? 0)
    }
    return crowding
  }
}
