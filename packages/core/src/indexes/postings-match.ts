import type { FieldCondition } from '../query/condition'
import { Bitmap } from '../structures/bitmap'
import { eachSlot, hasSlot, markSlots, type Postings, sizeOf } from '../structures/postings'
import type { Match } from './contract'

/** The most sets that are joined into one list. Each of their chunks is an argument of one call. */
const MAX_JOINED = 256

/** The most sets that are asked about a slot one after another. */
const MAX_PROBED = 8

function joined(list: readonly Postings[]): number[] {
  const parts: (number | number[])[] = []
  for (const postings of list) {
    if (postings instanceof Bitmap) parts.push(...postings.lists())
    else parts.push(postings)
  }
  return ([] as number[]).concat(...parts)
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
    list: list.length <= MAX_JOINED ? () => joined(list) : undefined,
    each: undefined,
    has: undefined,
  }
  if (only !== undefined) {
    match.each = (visit) => eachSlot(only, visit)
    match.has = (slot) => hasSlot(only, slot)
  } else if (list.length <= MAX_PROBED) match.has = (slot) => list.some((postings) => hasSlot(postings, slot))
  return match
}
