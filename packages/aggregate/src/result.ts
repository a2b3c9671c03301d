import { ChurnMap, isUnchanged, type ListChange } from '@eddydb/core/extend'
import { type Entry, findMoved } from './moves'
import { NetChanges } from './net-changes'
import type { Change, Order, Row } from './stage'
import { type Doc, freeze } from './values/document'
import type { MapKey } from './values/map-key'
import { type OrderedMap, orderedMap } from './values/ordered-map'

/** The rows that leave the last stage, in order. A row keeps its object for as long as its content is the same. */
export class Result {
  /** Each observer's list of the changes that it has yet to hear of. */
  readonly mailboxes = new Set<ListChange[]>()
  private readonly byId = new ChurnMap<MapKey, Entry>()
  private readonly byRank: OrderedMap<unknown, Entry>

  constructor(private readonly order: Order) {
    this.byRank = orderedMap(order)
  }

  rows(): Row[] {
    return this.byRank.valuesArray()
  }

  /** Takes on a whole new content. Returns whether readers can tell it from the old. */
  replace(rows: readonly Row[]): boolean {
    const leaving = this.rows().map((before) => ({ before, after: undefined }))
    return this.apply([...leaving, ...rows.map((after) => ({ before: undefined, after }))])
  }

  /** Returns whether readers can tell the difference. */
  apply(changes: readonly Change[]): boolean {
    const { byId, byRank, order } = this
    const removed: Entry[] = []
    const added: Entry[] = []
    const changed = new Map<Entry, Doc>()
    const reranked = new Map<Entry, unknown>()

    for (const { before, after } of byId.size === 0 ? changes : oneForEachId(changes)) {
      // What is here decides, not `before`, so that no change can leave the two maps out of step.
      const entry = byId.get((before ?? after!).id)
      if (!entry) {
        if (after) added.push({ id: after.id, rank: after.rank, document: freeze(after.document) })
      } else if (!after) removed.push(entry)
      else {
        if (order(entry.rank, after.rank) !== 0) reranked.set(entry, after.rank)
        if (isUnchanged(entry.document, after.document)) continue
        changed.set(entry, entry.document)
        entry.document = freeze(after.document)
      }
    }
    for (const { id, rank } of removed) {
      byId.delete(id)
      byRank.delete(rank)
    }
    const moved = reranked.size > 0 ? findMoved(byRank, order, reranked) : []
    for (const entry of added) {
      byId.set(entry.id, entry)
      byRank.set(entry.rank, entry)
    }
    if (this.mailboxes.size > 0) this.post(removed, added, changed, moved)
    return removed.length + added.length + changed.size + moved.length > 0
  }

  /** Removals, then additions and changes from the start, then placements from the end, as a cursor has them. */
  private post(removed: Entry[], added: Entry[], changed: Map<Entry, Doc>, moved: Entry[]): void {
    const inOrder = (entries: Entry[]): Entry[] => entries.sort((a, b) => this.order(a.rank, b.rank))
    const changes = inOrder(removed).map(({ document }): ListChange => ['removed', document])
    for (const entry of inOrder([...added, ...changed.keys()])) {
      changes.push(changed.has(entry) ? ['changed', entry.document, changed.get(entry)] : ['added', entry.document])
    }
    if (added.length + moved.length > 0) {
      const movers = new Set(moved)
      for (const entry of inOrder([...added, ...moved]).reverse()) {
        const next = this.byRank.nextHigherPair(entry.rank)?.[1].document ?? null
        changes.push([movers.has(entry) ? 'movedBefore' : 'addedBefore', entry.document, next])
      }
    }
    for (const mailbox of this.mailboxes) for (const change of changes) mailbox.push(change)
  }
}

function oneForEachId(changes: readonly Change[]): readonly Change[] {
  if (changes.length === 1) return changes
  const net = new NetChanges()
  for (const { before } of changes) if (before) net.leave(before)
  for (const { after } of changes) if (after) net.join(after)
  return net.list()
}
