import type { Change } from '../engine/table'
import { type Condition, leavesOf } from '../query/condition'
import type { Query } from '../query/query'
import type { Doc } from '../values/document'
import { ValueMap } from '../values/value-map'
import { cellOf, type Guard, guardsOf } from './guards'

/** A live query, as the router sees it. */
export interface Routed {
  readonly query: Query
  /** The top-level fields that the result depends on, beyond those of the selector. */
  readonly fields: readonly string[]
  /** Set if a document's place depends on the others, so that it must hear of every write to its fields. */
  readonly isRerunOnly: boolean
  /** Notes a write that may affect the result. */
  hear(change: Change): void
}

/** A live query that holds more rows than this hears of every update, which is cheaper than noting each row. */
const MAX_HELD = 256

/** Stands among the fields for "any field". */
const ANY = Symbol()

type Buckets<K> = {
  get(key: K): Set<Routed> | undefined
  set(key: K, bucket: Set<Routed>): unknown
  delete(key: K): unknown
}

function file<K>(buckets: Buckets<K>, key: K, live: Routed): void {
  const bucket = buckets.get(key)
  if (bucket) bucket.add(live)
  else buckets.set(key, new Set([live]))
}

function unfile<K>(buckets: Buckets<K>, key: K, live: Routed): void {
  const bucket = buckets.get(key)
  if (bucket?.delete(live) && bucket.size === 0) buckets.delete(key)
}

function tell(bucket: Set<Routed> | undefined, change: Change): void {
  if (bucket) for (const live of bucket) live.hear(change)
}

/** The live queries behind the guards of one name. */
interface Dimension extends Pick<Guard, 'path' | 'width'> {
  buckets: ValueMap<Set<Routed>>
}

interface FieldRoute {
  fields: unknown[]
  /** The slots of its rows, where any update concerns it. `ANY` stands for all slots. */
  held: unknown[]
}

/**
 * An index of live queries, so that a write visits only those that it can affect.
 *
 * A query that requires a path to hold one of some values, or a number between two ends, is filed under those, and
 * hears only of documents that hold one before or after. Any other is filed under the fields that it reads: it hears
 * of every insert and removal, and of updates to those fields or to its own rows.
 *
 * Invariant: a query is in exactly the buckets that its one route names, and no bucket is empty.
 */
export class Router {
  private readonly byValue = new Map<string, Dimension>()
  private readonly valueRoutes = new Map<Routed, Guard[]>()
  private readonly byField = new Map<unknown, Set<Routed>>()
  private readonly bySlot = new Map<unknown, Set<Routed>>()
  private readonly fieldRoutes = new Map<Routed, FieldRoute>()
  readonly #primaryKey: string

  constructor(primaryKey: string) {
    this.#primaryKey = primaryKey
  }

  /** Files a live query, in place of any earlier filing. A narrower `condition` spares it the other documents. */
  add(live: Routed, condition: Condition = live.query.condition): void {
    this.remove(live)
    const guards = live.isRerunOnly ? undefined : guardsOf(condition, this.#crowding)
    if (guards) {
      this.valueRoutes.set(live, guards)
      for (const { name, path, width, keys } of guards) {
        if (!this.byValue.has(name)) this.byValue.set(name, { path, width, buckets: new ValueMap() })
        for (const key of keys) file(this.byValue.get(name)!.buckets, key, live)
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

  remove(live: Routed): void {
    for (const { name, keys } of this.valueRoutes.get(live) ?? []) {
      const buckets = this.byValue.get(name)?.buckets
      if (buckets) for (const key of keys) unfile(buckets, key, live)
      if (buckets?.size === 0) this.byValue.delete(name)
    }
    this.hold(live, [])
    for (const field of this.fieldRoutes.get(live)?.fields ?? []) unfile(this.byField, field, live)
    this.valueRoutes.delete(live)
    this.fieldRoutes.delete(live)
  }

  /** Notes which documents a live query shows. Without a list, it may be any. */
  hold(live: Routed, slots: readonly number[] | undefined): void {
    const route = this.fieldRoutes.get(live)
    if (!route) return
    for (const slot of route.held) unfile(this.bySlot, slot, live)
    route.held = !slots || slots.length > MAX_HELD ? [ANY] : [...slots]
    for (const slot of route.held) file(this.bySlot, slot, live)
  }

  route(change: Change): void {
    const { before, after } = change
    for (const dimension of this.byValue.values()) {
      const { root } = dimension.path
      if (before) this.#tellHolders(dimension, before, change)
      if (after && (!before || !Object.is(before[root], after[root]))) this.#tellHolders(dimension, after, change)
    }
    if (this.fieldRoutes.size === 0) return
    if (!before || !after) {
      for (const live of this.fieldRoutes.keys()) live.hear(change)
      return
    }
    for (const [field, bucket] of this.byField) {
      if (field === ANY || before[field as string] !== after[field as string]) tell(bucket, change)
    }
    tell(this.bySlot.get(change.slot), change)
    tell(this.bySlot.get(ANY), change)
  }

  #tellHolders({ path, width, buckets }: Dimension, document: Doc, change: Change): void {
    const value = path.read(document)
    if (!Array.isArray(value)) return tell(buckets.get(width ? cellOf(value, width) : value), change)
    // Two elements may each meet one end of a range, with neither inside it.
    const concerned = width ? buckets.values() : value.map((element) => buckets.get(element))
    for (const bucket of concerned) tell(bucket, change)
  }

  /** About how many live queries a write would visit, if it met these guards. */
  readonly #crowding = (guards: readonly Guard[]): number => {
    let crowding = 0
    for (const { name, path, keys } of guards) {
      if (path.text === this.#primaryKey) continue
      const buckets = this.byValue.get(name)?.buckets
      for (const key of keys) crowding += 1 + (buckets?.get(key)?.size ?? 0)
    }
    return crowding
  }
}
