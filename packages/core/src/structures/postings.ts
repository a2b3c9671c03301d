import { collectingInto } from '../values/search'
import { Bitmap } from './bitmap'
import { addSorted, hasSorted, MAX_SORTED, removeSorted } from './sorted-slots'
import { setBit, type Visit, type Words } from './words'

/**
 * The slots of the documents that hold one value, never empty. The form follows the size, so that an index on a
 * unique field costs no object for a value: one slot is a bare number.
 */
export type Postings = number | number[] | Bitmap

export function addSlot(postings: Postings | undefined, slot: number): Postings {
  if (postings === undefined || postings === slot) return slot
  if (typeof postings === 'number') return postings < slot ? [postings, slot] : [slot, postings]
  if (!Array.isArray(postings)) postings.add(slot)
  else if (addSorted(postings, slot) && postings.length > MAX_SORTED) {
    const bitmap = new Bitmap()
    for (const member of postings) bitmap.add(member)
    return bitmap
  }
  return postings
}

export function removeSlot(postings: Postings | undefined, slot: number): Postings | undefined {
  if (postings === undefined || postings === slot) return undefined
  if (typeof postings === 'number') return postings
  if (Array.isArray(postings)) {
    removeSorted(postings, slot)
    return postings.length === 1 ? postings[0] : postings
  }
  postings.remove(slot)
  if (postings.size > MAX_SORTED / 2) return postings
  const slots: number[] = []
  postings.each(collectingInto(slots))
  return slots
}

export function sizeOf(postings: Postings): number {
  return typeof postings === 'number' ? 1 : Array.isArray(postings) ? postings.length : postings.size
}

export function hasSlot(postings: Postings, slot: number): boolean {
  if (typeof postings === 'number') return postings === slot
  return Array.isArray(postings) ? hasSorted(postings, slot) : postings.has(slot)
}

/** Visits the slots in rising order. Returns whether the visitor stopped it. */
export function eachSlot(postings: Postings, visit: Visit): boolean {
  if (typeof postings === 'number') return visit(postings)
  return Array.isArray(postings) ? postings.some(visit) : postings.each(visit)
}

export function markSlots(postings: Postings, words: Words): void {
  if (typeof postings === 'number') setBit(words, postings)
  else if (Array.isArray(postings)) for (const slot of postings) setBit(words, slot)
  else postings.mark(words)
}
