import { ListResults } from '../compat/list-results'
import type { Explanation } from '../engine/explanation'
import { deliverChange, diff, type ListChange } from '../live/list-changes'
import { assertArgument } from '../query/operand'
import { compileProjection } from '../query/projection'
import { sortKey } from '../query/sort'
import { inScope } from '../reactive/dependency'
import { isInTransaction } from '../reactive/journal'
import { rerunOnChange } from '../reactive/rerun'
import { attempt } from '../reactive/scheduler'
import { countRead } from '../reactive/scope'
import { currentReadings, type Owner, Signal, Subscription } from '../reactive/source'
import { CURSOR_PARTS, type CursorParts, type KeyedProjection, Results, type Scope } from '../read/results'
import type { CursorOptions, ObserveCallbacks } from '../types/options'
import type { AnyItem, ElementOf, FieldPath, ValueAt } from '../types/paths'
import { keyOf } from '../values/compare'
import { type Doc, isObject } from '../values/document'
import { type Path, pathOf } from '../values/path'

/** One of the values that a path can hold. */
type Value<T, P extends string> = Exclude<ElementOf<ValueAt<T, P>>, undefined>

/**
 * A query, which runs each time that it is read. A read inside `watch`, a binding or an adapter's computation is
 * reactive: that reader is rerun when what it read changes.
 *
 * @example
 * const open = todos.find({ done: false }, { sort: { due: 1 } })
 * console.log(open.count(), open.map((todo) => todo.title))
 */
export class Cursor<out T extends AnyItem, E extends AnyItem = T, U = E> implements Iterable<U> {
  readonly #results: Results
  readonly #options: CursorOptions<Doc>
  readonly #projection: KeyedProjection | undefined
  #subscriptions: Set<Subscription> | undefined
  #cleanups: (() => void)[] | undefined
  #owner: Owner | undefined

  /** Makes a cursor over any list of items. Collections make their own, in `find`. */
  constructor(getItems: () => T[], options?: CursorOptions<T, E, U>)
  /** @internal */
  constructor(results: Results, options: CursorOptions<T, E, U>)
  constructor(source: Results | (() => T[]), options: CursorOptions<T, E, U> = {}) {
    this.#options = options as CursorOptions<Doc>
    this.#results = source instanceof Results ? source : new ListResults(source, this.#options)
    const { presenter, query } = this.#results
    const project = compileProjection(options.fields, presenter.primaryKey, query)
    this.#projection = project && { key: keyOf(options.fields), project }
  }

  /** Keeps Vue from making a proxy of it. */
  get [Symbol.toStringTag](): string {
    return 'Cursor'
  }

  /** @internal */
  get [CURSOR_PARTS](): CursorParts {
    return { results: this.#results, projection: this.#projection, reactive: this.#options.reactive }
  }

  /** The results, in a new array. */
  fetch(): U[] {
    const results = this.#results
    const scope = this.#scope()
    const tracksFields = (this.#options.fieldTracking ?? results.fieldTracking) && results.presenter.allowsFieldTracking
    const tracked = scope && tracksFields && results.tracked?.(scope, this.#projection, () => this.#scope())
    return results.presenter.presentAll(tracked || this.#items(scope)) as U[]
  }

  /** Calls back with each result, in order. */
  forEach(callback: (item: U, index: number) => void): void {
    this.fetch().forEach((item, index) => callback(item, index))
  }

  /** What `callback` makes of each result, in a new array. */
  map<V>(callback: (item: U, index: number) => V): V[] {
    return this.fetch().map((item, index) => callback(item, index))
  }

  /** Lets `for...of` and spreading go through the results. */
  [Symbol.iterator](): Iterator<U> {
    return this.fetch()[Symbol.iterator]()
  }

  /** The number of results, within skip and limit. */
  count(): number {
    return this.#results.count(this.#scope())
  }

  /** The exact sum of the numbers in a field, including those in arrays. Other values are ignored. */
  sum<P extends FieldPath<T>>(field: P): number {
    return this.#results.sum(this.#scope(), this.#path(field), false)!
  }

  /** The mean of those numbers, or `undefined` if there are none. */
  avg<P extends FieldPath<T>>(field: P): number | undefined {
    return this.#results.sum(this.#scope(), this.#path(field), true)
  }

  /** The least value of a field other than null, or `undefined` if there is none. */
  min<P extends FieldPath<T>>(field: P): NonNullable<Value<T, P>> | undefined {
    return this.#extreme(field, 1) as NonNullable<Value<T, P>> | undefined
  }

  /** The greatest value of a field, or `undefined` if there is none. */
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
    return this.#results.explain()
  }

  /**
   * Reports each change of the result, starting with the present results unless `skipInitial`. Returns a stop function.
   *
   * @example
   * const stop = todos.find({ done: false }).observeChanges({ added: (todo) => console.log(todo.title) })
   */
  observeChanges(callbacks: ObserveCallbacks<E>, skipInitial = false): () => void {
    assertArgument(isObject(callbacks as unknown), 'observeChanges', 'an object of callbacks', callbacks)
    const results = this.#results
    const deliver = (change: ListChange): void =>
      deliverChange(change, callbacks as ObserveCallbacks<Doc>, results.presenter)
    const isPatched = results.observe && !results.presenter.hasTransformAll && !isInTransaction()
    const subscription = isPatched
      ? results.observe!(this.#projection, deliver, skipInitial, this.#ownership())
      : this.#observeByComparing(deliver, skipInitial)
    return () => subscription.stop()
  }

  /** Runs the query again for its observers. Only a predicate that depends on outside state needs this. */
  requery(): void {
    this.#results.requery()
  }

  /** Stops all observers of this cursor, and runs its `onCleanup` callbacks. */
  cleanup(): void {
    for (const subscription of this.#subscriptions ?? []) subscription.stop()
    for (const callback of this.#cleanups?.splice(0) ?? []) callback()
  }

  /** Has `callback` called by the next `cleanup`. */
  onCleanup(callback: () => void): void {
    ;(this.#cleanups ??= []).push(callback)
  }

  #scope(): Scope | undefined {
    const { reactive = this.#results.adapter } = this.#options
    countRead()
    if (reactive === false) return undefined
    const adapter = inScope(reactive)
    return adapter || currentReadings() ? { adapter, owner: this.#ownership() } : undefined
  }

  #ownership(): Owner {
    const subscriptions = (this.#subscriptions ??= new Set())
    return (this.#owner ??= {
      opened: (subscription) => {
        subscriptions.add(subscription)
        this.#results.observed?.(true)
      },
      closed: (subscription) => {
        if (subscriptions.delete(subscription)) this.#results.observed?.(false)
      },
    })
  }

  /** The results before `transform`. */
  #items(scope: Scope | undefined): readonly Doc[] {
    const results = this.#results
    if (!results.presenter.hasTransformAll) return results.documents(scope, this.#projection)
    return results.presenter.enrich(results.documents(scope), this.#options.fields, this.#projection?.project)
  }

  #path(field: unknown): Path {
    assertArgument(typeof field === 'string' && field, 'An aggregate', 'the path of a field', field)
    return pathOf(field)
  }

  #extreme(field: unknown, direction: 1 | -1): unknown {
    const results = this.#results
    const key = sortKey(this.#path(field), direction, results.query?.collator)
    return results.presenter.expose(results.extreme(this.#scope(), key))
  }

  #tally(field: unknown, withCounts: boolean): Map<unknown, number> {
    const results = this.#results
    const entries = results.tally(this.#scope(), this.#path(field), withCounts).sorted()
    return new Map(entries.map(({ value, count }) => [results.presenter.expose(value), count]))
  }

  #observeByComparing(deliver: (change: ListChange) => void, skipInitial: boolean): Subscription {
    const { primaryKey } = this.#results.presenter
    const idOf = (item: Doc): unknown => (item[primaryKey] === undefined ? item : keyOf(item[primaryKey]))
    let previous: readonly Doc[] | undefined = skipInitial ? undefined : []
    let isOpen = true
    const stop = rerunOnChange(
      () => this.#items({}),
      (items) => {
        const changes = previous ? diff(previous, items, idOf) : []
        previous = items
        for (const change of changes) if (isOpen) attempt(() => deliver(change))
      },
    )
    return new Subscription(new Signal(), { run() {} }, this.#ownership(), () => {
      isOpen = false
      stop()
    })
  }
}
