import type { FieldCondition } from '../query/condition'
import { Bitmap } from '../structures/bitmap'
import { eachSlot, hasSlot, markSlots, type Postings, sizeOf } from '../structures/postings'
import type { Match } from './contract'

/** The most sets that are asked about a slot one after another. */
const MAX_PROBED = 8

/** They are not joined into one array, since V8 maps fresh memory for each long one, at more than the query's cost. */
function listsOf(list: readonly Postings[]): number[][] {
  const lone: number[] = []
  const lists = [lone]
  for (const postings of list) {
    if (typeof postings === 'number') lone.push(postings)
    else if (Array.isArray(postings)) lists.push(postings.slice())
    else lists.push(...postings.lists())
  }
  return lists
}

/** The union of some sets of slots. `mayOverlap` is for indexes over arrays, where a slot is under several values. */
export function postingsMatch(covers: readonly FieldCondition[], list: readonly Postings[], mayOverlap = false): Match {
  let size = 0
  let cost = 0
  let probeCost = 0
  for (const postings of list) {
    size += sizeOf(postings)
    cost += postings instanceof Bitmap ? postings.cost : 2 * sizeOf(postings)
    probeCost += typeof postings === 'number' || (postings instanceof Bitmap && postings.isDense) ? 6 : 20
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
    lists: () => listsOf(list),
    each: undefined,
    has: undefined,
  }
  if (only !== undefined) {
    match.each = (visit) => eachSlot(only, visit)
    match.has = (slot) => hasSlot(only, slot)
  } else if (list.length <= MAX_PROBED) match.has = (slot) => list.some((postings) => hasSlot(postings, slot))
  return match
}
