// A set of slots as a rising array: the form for sparse sets. Slots are given out in rising order, so most
// additions are appends.

/** The longest such array. Beyond it, shifting elements costs more than the words of a bitmap do. */
export const MAX_SORTED = 1024

function position(slots: readonly number[], slot: number): number {
  let low = 0
  let high = slots.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (slots[middle]! < slot) low = middle + 1
    else high = middle
  }
  return low
}

export function hasSorted(slots: readonly number[], slot: number): boolean {
  const at = position(slots, slot)
  return at < slots.length && slots[at] === slot
}

/** Returns whether the slot was new. */
export function addSorted(slots: number[], slot: number): boolean {
  if (slots.length === 0 || slots[slots.length - 1]! < slot) {
    slots.push(slot)
    return true
  }
  const at = position(slots, slot)
  if (slots[at] === slot) return false
  slots.splice(at, 0, slot)
  return true
}

/** Returns whether the slot was there. */
export function removeSorted(slots: number[], slot: number): boolean {
  const at = position(slots, slot)
  if (slots[at] !== slot) return false
  slots.splice(at, 1)
  return true
}
