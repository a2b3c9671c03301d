import type { Order, Row } from './stage'
import type { OrderedMap } from './values/ordered-map'

/** A row of a result, which is changed in place. */
export type Entry = { -readonly [Field in keyof Row]: Row[Field] }

/** For each of some entries, from the last to the first, the next entry of the tree that is not among them. */
function anchorsOf(tree: OrderedMap<unknown, Entry>, order: Order, entries: Entry[]): Map<Entry, Entry | undefined> {
  const anchors = new Map<Entry, Entry | undefined>()
  for (const entry of entries.sort((a, b) => order(b.rank, a.rank))) {
    const next = tree.nextHigherPair(entry.rank)?.[1]
    anchors.set(entry, next && anchors.has(next) ? anchors.get(next) : next)
  }
  return anchors
}

interface Link {
  entry: Entry
  previous: Link | undefined
}

/** As many of the entries as can be picked, in their order, so that their `place` rises. */
function longestChain(entries: Entry[], place: Map<Entry, number>): Set<Entry> {
  const tips: Link[] = []
  for (const entry of entries) {
    let length = 0
    for (let stride = 2 ** (31 - Math.clz32(tips.length)); stride >= 1; stride /= 2) {
      const tip = tips[length + stride - 1]
      if (tip && place.get(tip.entry)! < place.get(entry)!) length += stride
    }
    tips[length] = { entry, previous: tips[length - 1] }
  }
  const chain = new Set<Entry>()
  for (let link = tips.at(-1); link; link = link.previous) chain.add(link.entry)
  return chain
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
  for (const entry of entries) tree.set((entry.rank = ranks.get(entry)), entry)
  const anchors = anchorsOf(tree, order, entries)
  const nearby = entries.filter((entry) => anchors.get(entry) === oldAnchors.get(entry))
  const staying = longestChain(nearby, oldPlaces)
  return entries.filter((entry) => !staying.has(entry))
}
