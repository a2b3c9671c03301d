import type { FieldCondition } from '../query/condition'
import { Bitmap } from '../structures/bitmap'
import { eachSlot, hasSlot, markSlots, type Postings, sizeOf } from '../structures/postings'
import type { Visit } from '../structures/words'
import type { Match } from './contract'

/** Up to this size, sorting the slots of several sets is cheaper than a pass over the words of a large table. */
const MAX_MERGED = 128

function eachMerged(list: readonly Postings[], visit: Visit): boolean {
  const slots: number[] = []
  for (const postings of list) eachSlot(postings, (slot) => slots.push(slot) < 0)
  return slots.sort((a, b) => a - b).some((slot, i) => (i === 0 || slot !== slots[i - 1]) && visit(slot))
}

/** The union of some sets of slots. `mayOverlap` is for indexes over arrays, where a slot is under several values. */
export function postingsMatch(covers: readonly FieldCondition[], list: readonly Postings[], mayOverlap = false): Match {
  let size = 0
  let cost = 0
  let probeCost = 0
  for (const postings of list) {
    size += sizeOf(postings)
    cost += postings instanceof Bitmap ? postings.cost : 2 * sizeOf(postings)
    probeCost += Array.isArray(postings) ? 20 : 6
  }
  const only = list.length === 1 ? list[0] : undefined
  const match: Match = {
    covers,
    size,
    count: mayOverlap && list.length > 1 ? undefined : () => size,
    cost,
    probeCost,
    mark(words) {
      for (const postings of list) markSlots(postings, words)
    },
    bitmaps: list.length > 0 && list.every((postings) => postings instanceof Bitmap) ? (list as Bitmap[]) : undefined,
    each: undefined,
    has: undefined,
  }
  if (only !== undefined) {
    match.each = (visit) => eachSlot(only, visit)
    match.has = (slot) => hasSlot(only, slot)
  } else {
    if (size <= MAX_MERGED) match.each = (visit) => eachMerged(list, visit)
    if (list.length <= 8) match.has = (slot) => list.some((postings) => hasSlot(postings, slot))
  }
  return match
}
