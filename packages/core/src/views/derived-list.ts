import type { ListChange } from '../live/list-changes'
import type { ReactivityAdapter } from '../reactive/dependency'
import { Subscription } from '../reactive/source'
import { ChurnMap } from '../structures/churn-map'
import { isUnchanged } from '../values/compare'
import type { Doc } from '../values/document'
import { Computation } from './computation'
import type { DeriveSource, Followed } from './derive-sources'
import { ListState } from './list-state'
import type { ListEntry, PatchedList } from './patched-list'

/** Each row that is looked for by itself may cost a search of the list. For more than these, one pass finds all. */
const MAX_SEARCHES = 32

interface Entry extends ListEntry {
  row: Row
}

/** One row of the source, with what the app's function made of it and read for it. */
export class Row extends Computation {
  /** `new` if the function has yet to see `input`, and `suspect` if something that it read may have changed. */
  phase: 'new' | 'suspect' | 'current' = 'current'
  /** False once it has left the source. It may come back within the same update. */
  isPresent = true
  /** Whether the list has yet to show its new value or place. */
  isChanged = false
  value: unknown = undefined
  needsOwnModel = false
  /** What the list shows of it. */
  entry: Entry | undefined = undefined
  /** Where it was last seen, which mostly spares a search. */
  position = 0
  /** While its function runs again on the same input: the last run's reads, up to the first that has changed. */
  sameReads: Computation['reads'] | undefined = undefined
  readonly #list: DerivedList

  constructor(
    list: DerivedList,
    readonly id: unknown,
    public input: Doc,
  ) {
    super()
    this.#list = list
  }

  touch(): void {
    this.#list.enqueue(this, 'suspect')
    this.#list.touch()
  }
}

/**
 * The state of `derive`. An update has three steps: follow the source's changes, run the rows that are due, and show
 * those that have changed. While a row's function throws, the third waits, so readers never see a list without it.
 */
export class DerivedList extends ListState {
  readonly adapter: ReactivityAdapter | undefined
  #following: { followed: Followed; subscription: Subscription; mailbox?: ListChange[] } | undefined
  #byId = new ChurnMap<unknown, Row>()
  /** The rows that are present, in the source's order. */
  #order: Row[] = []
  #due: Row[] = []
  /** The rows to show, or `all` after the source has been read afresh. */
  #changed: Row[] | 'all' = 'all'
  readonly #errors = new Map<Row, unknown>()
  readonly #source: DeriveSource

  constructor(
    source: DeriveSource,
    public convert: (item: unknown) => unknown,
    /** The row of another list whose function made this one. */
    readonly maker: Row | undefined,
  ) {
    super()
    this.#source = source
    this.adapter = source.adapter
    this.isBlind = !!source.isBlind
  }

  compute(): ListEntry[] {
    const { convert } = this
    return this.#source.compute().map(({ id, document }) => ({ id, document: convert(document) }))
  }

  enqueue(row: Row, phase: 'new' | 'suspect'): void {
    if (row.phase === 'current') this.#due.push(row)
    if (row.phase !== 'new') row.phase = phase
  }

  override collections(): readonly object[] {
    const all = new Set(this.#following?.followed.source.collections?.())
    for (const row of this.#order) for (const collection of row.collections()) all.add(collection)
    return [...all]
  }

  override watched(isWatched: boolean): void {
    super.watched(isWatched)
    this.#source.observed?.(isWatched)
  }

  protected update(rows: PatchedList): void {
    this.#followSource()
    const due = this.#due
    this.#due = []
    for (const row of due) this.#evaluate(row)
    if (this.#errors.size > 0) throw this.#errors.values().next().value
    this.#show(rows as PatchedList<Entry>)
  }

  protected close(): void {
    const { followed, subscription, mailbox } = this.#following!
    if (mailbox) followed.mailboxes().delete(mailbox)
    subscription.stop()
    for (const row of this.#order) row.stop()
    this.#following = undefined
    this.#byId = new ChurnMap()
    this.#order = []
    this.#due = []
    this.#changed = 'all'
    this.#errors.clear()
  }

  #followSource(): void {
    if (!this.#following) {
      const followed = this.#source.follow()
      this.#following = { followed, subscription: new Subscription(followed.source, this) }
    }
    const following = this.#following
    const { followed, mailbox } = following
    followed.source.stamp()
    if (mailbox?.length === 0) return
    if (mailbox && mailbox.length <= MAX_SEARCHES) this.#applyChanges(followed, mailbox)
    else this.#readAfresh(followed)
    if (mailbox) mailbox.length = 0
    else followed.mailboxes().add((following.mailbox = []))
  }

  #applyChanges({ idOf }: Followed, changes: readonly ListChange[]): void {
    const order = this.#order
    const byId = this.#byId
    const gone: Row[] = []
    for (const [type, input, other] of changes) {
      if (type === 'added') continue
      const row = this.#rowFor(idOf(input), input)
      if (type === 'changed') continue
      this.#noteChange(row)
      if (type !== 'addedBefore') order.splice(this.#positionOf(row), 1)
      row.isPresent = type !== 'removed'
      if (!row.isPresent) gone.push(row)
      else {
        row.position = other ? this.#positionOf(byId.get(idOf(other))!) : order.length
        order.splice(row.position, 0, row)
      }
    }
    for (const row of gone) if (!row.isPresent) this.#drop(row)
  }

  #readAfresh({ rows, idOf }: Followed): void {
    const old = this.#order
    for (const row of old) row.isPresent = false
    this.#order = rows().map((input, position) => {
      const row = this.#rowFor(idOf(input), input)
      row.isPresent = true
      row.position = position
      return row
    })
    for (const row of old) if (!row.isPresent) this.#drop(row)
    this.#changed = 'all'
  }

  /** The row with this id, which is made or queued if its input is new. */
  #rowFor(id: unknown, input: Doc): Row {
    let row = this.#byId.get(id)
    if (row && this.#following!.followed.isSame(row.input, input)) return row
    if (row) row.input = input
    else this.#byId.set(id, (row = new Row(this, id, input)))
    this.enqueue(row, 'new')
    return row
  }

  #drop(row: Row): void {
    row.stop()
    this.#byId.delete(row.id)
    this.#errors.delete(row)
  }

  /** Runs the app's function for a row. */
  readonly #convertRow = (row: Row): unknown => {
    const { convert } = this
    const { present } = this.#following!.followed
    const item = present(row.input)
    // The function gave back the model itself, so it may be adding fields to that. Readers need a new object to notice.
    if (item === row.value && !Object.isFrozen(item)) row.needsOwnModel = true
    return convert(row.needsOwnModel ? present(row.input, true) : item)
  }

  #evaluate(row: Row): void {
    const isSuspect = row.phase === 'suspect'
    row.phase = 'current'
    if (!row.isPresent) return
    if (isSuspect) {
      const first = row.firstChange()
      if (first < 0) return
      row.sameReads = row.reads.slice(0, first + 1)
    }
    try {
      const value = row.track(this.#convertRow, row)
      if (this.#errors.size > 0) this.#errors.delete(row)
      if (isUnchanged(row.value, value)) return
      row.value = value
      this.#noteChange(row)
    } catch (error) {
      this.#errors.set(row, error)
    } finally {
      row.sameReads = undefined
    }
  }

  #noteChange(row: Row): void {
    if (row.isChanged || this.#changed === 'all') return
    row.isChanged = true
    this.#changed.push(row)
  }

  #positionOf(row: Row): number {
    if (this.#order[row.position] !== row) row.position = this.#order.indexOf(row)
    return row.position
  }

  #show(list: PatchedList<Entry>): void {
    const changed = this.#changed
    const order = this.#order
    this.#changed = []
    if (changed === 'all') return list.replace(order.map(entryOf))
    if (changed.length === 0) return
    const { entries } = list
    const from: number[] = []
    if (changed.length > MAX_SEARCHES) {
      entries.forEach(({ row }, position) => row.isChanged && from.push(position))
      order.forEach((row, position) => (row.position = position))
    } else {
      for (const { entry, position } of changed) {
        if (entry) from.push(entries[position] === entry ? position : entries.indexOf(entry))
      }
      from.sort((a, b) => a - b)
    }
    const arrivals = changed.filter((row) => row.isPresent)
    const to = arrivals.map((row) => this.#positionOf(row)).sort((a, b) => a - b)
    list.patch(
      from,
      to.map((position) => entryOf(order[position]!)),
      to,
    )
  }
}

function entryOf(row: Row): Entry {
  row.isChanged = false
  return (row.entry = { id: row.id, document: row.value, row })
}
