import type { Slots } from '../indexes/contract'
import { compareBy, compareDocuments, type SortKey, tieDirection } from '../query/sort'
import type { Visit } from '../structures/words'

interface Entry {
  slot: number
  /** The value of the first sort key. The others are read only on a tie. */
  value: unknown
}

/**
 * The first `take` candidates in sort order, ties by slot. It holds at most about twice that many: whenever the
 * buffer fills it is sorted and cut, and its last entry then turns away most of the rest with one comparison each.
 */
export function topK(
  candidates: (visit: Visit) => unknown,
  documents: Slots,
  sort: readonly SortKey[],
  take: number,
  readFirst: (slot: number) => unknown = (slot) => sort[0]!.read(documents[slot]!),
): number[] {
  const first = sort[0]!
  const rest = sort.slice(1)
  const ties = tieDirection(sort)
  const order = (slot: number, value: unknown, other: Entry): number =>
    compareBy(first, value, other.value) ||
    (rest.length > 0 && compareDocuments(rest, documents[slot]!, documents[other.slot]!)) ||
    ties * (slot - other.slot)
  const entries: Entry[] = []
  const cut = (): void => {
    entries.sort((a, b) => order(a.slot, a.value, b))
    if (entries.length > take) entries.length = take
  }

  let bar: Entry | undefined
  candidates((slot) => {
    const value = readFirst(slot)
    if (bar && order(slot, value, bar) >= 0) return false
    entries.push({ slot, value })
    if (entries.length >= 2 * take + 64) {
      cut()
      bar = entries[take - 1]
    }
    return false
  })
  cut()
  return entries.map((entry) => entry.slot)
}
