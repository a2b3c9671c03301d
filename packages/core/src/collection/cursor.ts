import type { Explanation } from '../engine/explanation'
import { isInTransaction } from '../engine/journal'
import { inScope } from '../live/dependency'
import { diff, type Edit } from '../live/edits'
import { attempt } from '../live/scheduler'
import { countRead, currentReadings } from '../live/scope'
import { type Owner, Signal, Subscription } from '../live/source'
import { Tracker, watchTracked } from '../live/tracker'
import { demand } from '../query/operand'
import { compileProjection } from '../query/projection'
import { sortKey } from '../query/sort'
import type { CursorOptions, ObserveCallbacks } from '../types/options'
import type { AnyItem, ElementOf, FieldPath, ValueAt } from '../types/paths'
import { isUnchanged, keyOf } from '../values/compare'
import { type Doc, getField, isObject } from '../values/document'
import { type Path, pathOf } from '../values/path'
import { ListReader } from './list-reader'
import { QueryReader } from './query-reader'
import { Reader, type Scope, type View } from './reader'

/** One of the values that a path can hold. */
type Value<T, P extends string> = Exclude<ElementOf<ValueAt<T, P>>, undefined>

/** For the parts of core that build on a cursor. */
export let readerOf: (cursor: Cursor<AnyItem, AnyItem, unknown>) => Reader

/**
 * A query, which runs each time that it is read. A read inside `watch`, a binding or an adapter's computation is
 * reactive: that reader is rerun when what it read changes.
 */
export class Cursor<out T extends AnyItem, E extends AnyItem = T, U = E> implements Iterable<U> {
  readonly #reader: Reader
  readonly #options: CursorOptions<Doc>
  readonly #view: View | undefined
  #subscriptions: Set<Subscription> | undefined
  #cleanups: (() => void)[] | undefined
  #owner: Owner | undefined

  static {
    readerOf = (cursor) => cursor.#reader
  }

  /** Collections make their own cursors. This makes one over any list of items. */
  constructor(getItems: () => T[], options: CursorOptions<T, E, U> = {}) {
    this.#options = options as CursorOptions<Doc>
    this.#reader = getItems instanceof Reader ? getItems : new ListReader(getItems, this.#options)
    const project = compileProjection(options.fields, this.#reader.presenter.primaryKey)
    this.#view = project && { key: keyOf(options.fields), project }
  }

  /** Keeps Vue from making a proxy of it. */
  get [Symbol.toStringTag](): string {
    return 'Cursor'
  }

  /** The results, in a new array. */
  fetch(): U[] {
    const reader = this.#reader
    const scope = this.#scope()
    const tracksFields = (this.#options.fieldTracking ?? reader.fieldTracking) && reader.presenter.allowsFieldTracking
    const tracked = scope && tracksFields && reader.tracked?.(scope, this.#view, () => this.#scope())
    return reader.presenter.presentAll(tracked || this.#items(scope)) as U[]
  }

  forEach(callback: (item: U, index: number) => void): void {
    this.fetch().forEach((item, index) => callback(item, index))
  }

  map<V>(callback: (item: U, index: number) => V): V[] {
    return this.fetch().map((item, index) => callback(item, index))
  }

  [Symbol.iterator](): Iterator<U> {
    return this.fetch()[Symbol.iterator]()
  }

  /** The number of results, within skip and limit. */
  count(): number {
    return this.#reader.count(this.#scope())
  }

  /** The exact sum of the numbers in a field, including those in arrays. Other values are ignored. */
  sum<P extends FieldPath<T>>(field: P): number {
    return this.#reader.sum(this.#scope(), this.#path(field), false)!
  }

  /** The mean of those numbers, or `undefined` if there are none. */
  avg<P extends FieldPath<T>>(field: P): number | undefined {
    return this.#reader.sum(this.#scope(), this.#path(field), true)
  }

  /** The least value of a field other than null, or `undefined` if there is none. */
  min<P extends FieldPath<T>>(field: P): NonNullable<Value<T, P>> | undefined {
    return this.#extreme(field, 1) as NonNullable<Value<T, P>> | undefined
  }

  max<P extends FieldPath<T>>(field: P): NonNullable<Value<T, P>> | undefined {
    return this.#extreme(field, -1) as NonNullable<Value<T, P>> | undefined
  }

  /** The different values of a field, in sort order. An array gives its elements, and a missing field nothing. */
  distinct<P extends FieldPath<T>>(field: P): Value<T, P>[] {
    return [...this.#tally(field, false).keys()] as Value<T, P>[]
  }

  /** How many results hold each value of a field, in sort order. A missing field counts as null. */
  countBy<P extends FieldPath<T>>(
    field: P,
  ): Map<Value<T, P> | (undefined extends ValueAt<T, P> ? null : never), number> {
    return this.#tally(field, true) as Map<Value<T, P>, number>
  }

  /** Runs the query and tells how it was answered. It is not reactive. */
  explain(): Explanation {
    return this.#reader.explain()
  }

  /** Reports each change of the result, starting with the present results unless `skipInitial`. Returns a stop function. */
  observeChanges(callbacks: ObserveCallbacks<E>, skipInitial = false): () => void {
    demand(isObject(callbacks as unknown), 'observeChanges', 'an object of callbacks', callbacks)
    const reader = this.#reader
    const deliver = (edit: Edit): void => this.#deliver(edit, callbacks as ObserveCallbacks<Doc>)
    const isPatched = reader.observe && !reader.presenter.hasTransformAll && !isInTransaction()
    const subscription = isPatched
      ? reader.observe!(this.#view, deliver, skipInitial, this.#ownership())
      : this.#observeByComparing(deliver, skipInitial)
    return () => subscription.stop()
  }

  /** Runs the query again for its observers. Only a predicate that depends on outside state needs this. */
  requery(): void {
    this.#reader.requery()
  }

  /** Stops all observers of this cursor, and runs its `onCleanup` callbacks. */
  cleanup(): void {
    for (const subscription of this.#subscriptions ?? []) subscription.stop()
    for (const callback of this.#cleanups?.splice(0) ?? []) callback()
  }

  onCleanup(callback: () => void): void {
    ;(this.#cleanups ??= []).push(callback)
  }

  #scope(): Scope | undefined {
    const { reactive = this.#reader.adapter } = this.#options
    countRead()
    if (reactive === false) return undefined
    const adapter = inScope(reactive)
    return adapter || currentReadings() ? { adapter, owner: this.#ownership() } : undefined
  }

  #ownership(): Owner {
    const subscriptions = (this.#subscriptions ??= new Set())
    return (this.#owner ??= {
      opened: (subscription) => subscriptions.add(subscription) && this.#reader.observed?.(true),
      closed: (subscription) => subscriptions.delete(subscription) && this.#reader.observed?.(false),
    })
  }

  /** The results before `transform`. */
  #items(scope: Scope | undefined): readonly Doc[] {
    const reader = this.#reader
    if (!reader.presenter.hasTransformAll) return reader.documents(scope, this.#view)
    return reader.presenter.enrich(reader.documents(scope), this.#options.fields, this.#view?.project)
  }

  #path(field: unknown): Path {
    demand(typeof field === 'string' && field, 'An aggregate', 'the path of a field', field)
    return pathOf(field)
  }

  #extreme(field: unknown, direction: 1 | -1): unknown {
    const reader = this.#reader
    const key = sortKey(this.#path(field), direction, reader instanceof QueryReader ? reader.query.collator : undefined)
    return reader.presenter.expose(reader.extreme(this.#scope(), key))
  }

  #tally(field: unknown, withCounts: boolean): Map<unknown, number> {
    const reader = this.#reader
    const entries = reader.tally(this.#scope(), this.#path(field), withCounts).sorted()
    return new Map(entries.map(({ value, count }) => [reader.presenter.expose(value), count]))
  }

  #observeByComparing(deliver: (edit: Edit) => void, skipInitial: boolean): Subscription {
    const { primaryKey } = this.#reader.presenter
    const idOf = (item: Doc): unknown => (item[primaryKey] === undefined ? item : keyOf(item[primaryKey]))
    let previous: readonly Doc[] | undefined = skipInitial ? undefined : []
    let isOpen = true
    const stop = watchTracked(new Tracker(() => this.#items({})), (items) => {
      const edits = previous ? diff(previous, items, idOf) : []
      previous = items
      for (const edit of edits) if (isOpen) attempt(() => deliver(edit))
    })
    return new Subscription(new Signal(), { run() {} }, this.#ownership(), () => {
      isOpen = false
      stop()
    })
  }

  #deliver([type, document, other]: Edit, callbacks: ObserveCallbacks<Doc>): void {
    const { presenter } = this.#reader
    const present = (one: Doc | null | undefined): Doc => (one && presenter.present(one)) as Doc
    if (type === 'addedBefore' || type === 'movedBefore') return callbacks[type]?.(present(document), present(other))
    callbacks[type]?.(present(document))
    if (type !== 'changed' || !callbacks.changedField) return
    for (const field of Object.keys({ ...other, ...document })) {
      const [before, after] = [getField(other!, field), getField(document, field)]
      if (!isUnchanged(before, after))
        callbacks.changedField(present(document), field, presenter.expose(before), presenter.expose(after))
    }
  }
}
