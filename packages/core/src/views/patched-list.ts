import { type ListChange, longestRisingRun } from '../live/list-changes'
import { isUnchanged } from '../values/compare'
import type { Doc } from '../values/document'

/** One row of a list. No two rows of a list share an id. */
export interface ListEntry {
  /** What makes it the same row after a change. */
  readonly id: unknown
  /** What readers see. A list that takes the entry in sets this to the object that it had, if that is equal. */
  document: unknown
}

/** Up to this many entries are spliced in or out one by one. For more, the arrays are made anew in one pass. */
const MAX_SPLICES = 16

/** For each arrival, the index of the entry with its id among those that leave. */
function originsOf(arrivals: readonly ListEntry[], leaving: readonly ListEntry[]): (number | undefined)[] {
  let indexes: Map<unknown, number> | undefined
  return arrivals.map(({ id }, i) => {
    if (leaving.length === 0) return undefined
    if (i < leaving.length && leaving[i]!.id === id) return i
    indexes ??= new Map(leaving.map((entry, index) => [entry.id, index]))
    return indexes.get(id)
  })
}

const positionsOf = (list: readonly unknown[]): number[] => list.map((_, position) => position)

/** Changes to a list are reported as changes of its entries, which stand for documents there. */
const asDoc = (entry: ListEntry | undefined): Doc => (entry ?? null) as unknown as Doc

/**
 * A result that is kept as an array and patched in place, so that handing it to a reader costs one copy of references.
 * A row keeps its object for as long as its content is the same.
 */
export class PatchedList<E extends ListEntry = ListEntry> {
  /** The rows, in order. Read it, and change it only through the methods. */
  entries: E[] = []
  /** The `document` of each entry. Copy it before you hand it out. */
  documents: unknown[] = []
  /** Rises with each change that a reader can see. */
  version = 0
  /** @internal Each observer's list of the changes that it has yet to hear of. */
  mailboxes: Set<ListChange[]> | undefined = undefined

  /** Takes on a whole new content, and keeps the array. */
  replace(entries: E[]): void {
    if (this.entries.length > 0 || this.mailboxes) {
      return this.patch(positionsOf(this.entries), entries, positionsOf(entries))
    }
    this.entries = entries
    this.documents = entries.map((entry) => entry.document)
    if (entries.length > 0) this.version++
  }

  /**
   * Takes out the entries at the positions `from`, and puts `arrivals` where they end up at the positions `to`. Both
   * lists of positions rise. An entry that leaves and one that arrives with its id are one row, changed or moved.
   */
  patch(from: readonly number[], arrivals: readonly E[], to: readonly number[]): void {
    const leaving = from.map((position) => this.entries[position]!)
    const origins = originsOf(arrivals, leaving)
    let hasChanged = leaving.length !== arrivals.length
    let isInPlace = !hasChanged
    for (let i = 0; i < arrivals.length; i++) {
      const entry = arrivals[i]!
      const old = origins[i] === undefined ? undefined : leaving[origins[i]!]
      if (old && isUnchanged(old.document, entry.document)) entry.document = old.document
      else hasChanged = true
      if (origins[i] !== i) hasChanged = true
      if (from[i] !== to[i]) isInPlace = false
    }

    if (isInPlace) this.#overwrite(arrivals, to)
    else if (from.length + to.length <= MAX_SPLICES) this.#splice(from, arrivals, to)
    else this.#merge(from, arrivals, to)
    if (isInPlace && !hasChanged) return
    this.version++
    if (!this.mailboxes?.size) return

    // A row stays if it has as many untouched rows before it as it had, and is in order with the others that stay.
    const stays = longestRisingRun(
      origins.map((origin, i) => (origin !== undefined && from[origin]! - origin === to[i]! - i ? origin : undefined)),
    )
    this.#post(leaving, origins, to, stays)
  }

  #overwrite(arrivals: readonly E[], to: readonly number[]): void {
    for (let i = 0; i < to.length; i++) {
      this.entries[to[i]!] = arrivals[i]!
      this.documents[to[i]!] = arrivals[i]!.document
    }
  }

  #splice(from: readonly number[], arrivals: readonly E[], to: readonly number[]): void {
    const { entries, documents } = this
    for (let i = from.length - 1; i >= 0; i--) {
      entries.splice(from[i]!, 1)
      documents.splice(from[i]!, 1)
    }
    for (let i = 0; i < to.length; i++) {
      entries.splice(to[i]!, 0, arrivals[i]!)
      documents.splice(to[i]!, 0, arrivals[i]!.document)
    }
  }

  #merge(from: readonly number[], arrivals: readonly E[], to: readonly number[]): void {
    const merged: E[] = []
    let left = 0
    let arrived = 0
    const admit = (): void => {
      while (to[arrived] === merged.length) merged.push(arrivals[arrived++]!)
    }
    this.entries.forEach((entry, position) => {
      admit()
      if (from[left] === position) left++
      else merged.push(entry)
    })
    admit()
    this.entries = merged
    this.documents = merged.map((entry) => entry.document)
  }

  /** Removals, then additions and changes from the start, then placements from the end, as a cursor has them. */
  #post(leaving: E[], origins: (number | undefined)[], to: readonly number[], stays: boolean[]): void {
    const { entries } = this
    const kept = new Set(origins)
    const changes = leaving.filter((_, i) => !kept.has(i)).map((entry): ListChange => ['removed', asDoc(entry)])
    origins.forEach((origin, i) => {
      const entry = entries[to[i]!]!
      if (origin === undefined) changes.push(['added', asDoc(entry)])
      else if (!Object.is(entry.document, leaving[origin]!.document)) {
        changes.push(['changed', asDoc(entry), asDoc(leaving[origin])])
      }
    })
    for (let i = to.length - 1; i >= 0; i--) {
      if (stays[i]) continue
      const type = origins[i] === undefined ? 'addedBefore' : 'movedBefore'
      changes.push([type, asDoc(entries[to[i]!]), asDoc(entries[to[i]! + 1])])
    }
    for (const mailbox of this.mailboxes!) for (const change of changes) mailbox.push(change)
  }
}
