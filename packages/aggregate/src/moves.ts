import { longestRisingRun } from '@eddydb/core/extend'
import type { Order, Row } from './stage'
import type { OrderedMap } from './values/ordered-map'

/** A row of a result, which is changed in place. */
export type Entry = { -readonly [Field in keyof Row]: Row[Field] }

/** Sorts some entries from the last to the first, and gives for each the next entry of the tree that is not among them. */
function anchorsOf(tree: OrderedMap<unknown, Entry>, order: Order, entries: Entry[]): Map<Entry, Entry | undefined> {
  const anchors = new Map<Entry, Entry | undefined>()
  for (const entry of entries.sort((a, b) => order(b.rank, a.rank))) {
    const next = tree.nextHigherPair(entry.rank)?.[1]
    anchors.set(entry, next && anchors.has(next) ? anchors.get(next) : next)
  }
  return anchors
}

/**
 * Gives entries their new ranks, and returns those that a reader sees move. A new rank is not always a new place: an
 * entry stays if it is still between the same untouched entries, and in order with the others that stay there.
 */
export function findMoved(tree: OrderedMap<unknown, Entry>, order: Order, ranks: Map<Entry, unknown>): Entry[] {
  const entries = [...ranks.keys()]
  const oldAnchors = anchorsOf(tree, order, entries)
  const oldPlaces = new Map(entries.map((entry, place) => [entry, place]))
  for (const { rank } of entries) tree.delete(rank)
  for (const entry of entries) {
    entry.rank = ranks.get(entry)
    tree.set(entry.rank, entry)
  }
  const anchors = anchorsOf(tree, order, entries)
  // The old place of each entry that is still between the same untouched ones, in the new order.
  const nearbyPlaces = entries.map((entry) =>
    anchors.get(entry) === oldAnchors.get(entry) ? oldPlaces.get(entry) : undefined,
  )
  const stays = longestRisingRun(nearbyPlaces)
  return entries.filter((_, i) => !stays[i])
}
