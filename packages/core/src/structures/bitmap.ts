import { collectingInto } from '../values/search'
import { addSorted, hasSorted, MAX_SORTED, removeSorted } from './sorted-slots'
import { countCommon, eachBit, hasBit, intersect, intersectAny, setBit, unite, type Visit, type Words } from './words'

const CHUNK_SLOTS = 0x10000
const CHUNK_WORDS = CHUNK_SLOTS / 32

/** The most bitmaps that `siftAny` takes. */
export const MAX_SIFTED = 3

function listed(chunk: Words, at: number): number[] {
  const slots: number[] = []
  eachBit(chunk, collectingInto(slots), at * CHUNK_SLOTS)
  return slots
}

/**
 * A compressed set of slots, in chunks of 65,536. A sparse chunk is a sorted array of its slots, and a dense one is
 * 8 KB of words. A chunk turns sparse again only at half the size that made it dense, so that a set at the border
 * is not converted on every write.
 */
export class Bitmap {
  size = 0
  private readonly chunks: (number[] | Words | undefined)[] = []
  private readonly sizes: number[] = []

  /** About how many steps it takes to read the whole set into words. */
  get cost(): number {
    return Math.min(2 * this.size, this.chunks.length * CHUNK_WORDS)
  }

  /** Whether most of its chunks are likely to be words. */
  get isDense(): boolean {
    return this.size > this.chunks.length * MAX_SORTED
  }

  has(slot: number): boolean {
    const chunk = this.chunks[slot >>> 16]
    if (chunk === undefined) return false
    return Array.isArray(chunk) ? hasSorted(chunk, slot) : hasBit(chunk, slot & 0xffff)
  }

  add(slot: number): void {
    const at = slot >>> 16
    const chunk = (this.chunks[at] ??= [])
    if (!Array.isArray(chunk)) {
      if (hasBit(chunk, slot & 0xffff)) return
      setBit(chunk, slot & 0xffff)
    } else if (!addSorted(chunk, slot)) return
    else if (chunk.length > MAX_SORTED) {
      const words = (this.chunks[at] = new Int32Array(CHUNK_WORDS))
      for (const member of chunk) setBit(words, member & 0xffff)
    }
    this.sizes[at] = (this.sizes[at] ?? 0) + 1
    this.size++
  }

  remove(slot: number): void {
    if (!this.has(slot)) return
    const at = slot >>> 16
    const chunk = this.chunks[at]!
    const left = --this.sizes[at]!
    this.size--
    if (Array.isArray(chunk)) {
      removeSorted(chunk, slot)
      return
    }
    chunk[(slot & 0xffff) >>> 5]! &= ~(1 << slot)
    if (left <= MAX_SORTED / 2) this.chunks[at] = listed(chunk, at)
  }

  /** Visits the slots in rising order. Returns whether the visitor stopped it. */
  each(visit: Visit): boolean {
    return this.chunks.some((chunk, at) =>
      Array.isArray(chunk) ? chunk.some(visit) : chunk !== undefined && eachBit(chunk, visit, at * CHUNK_SLOTS),
    )
  }

  /** The slots of each chunk, in new arrays. */
  lists(): number[][] {
    return Array.from(this.chunks, (chunk = [], at) => (Array.isArray(chunk) ? chunk.slice() : listed(chunk, at)))
  }

  /** Adds this set to `words`. */
  mark(words: Words): void {
    this.chunks.forEach((chunk, at) => {
      if (Array.isArray(chunk)) for (const slot of chunk) setBit(words, slot)
      else if (chunk) unite(words, chunk, at * CHUNK_WORDS)
    })
  }

  /** How many slots it shares with another. No slot lies beyond `wordCount` words. */
  countCommon(other: Bitmap, wordCount: number): number {
    let count = 0
    this.chunks.forEach((mine = [], at) => {
      const theirs = other.chunks[at] ?? []
      if (Array.isArray(mine)) for (const slot of mine) count += Number(other.has(slot))
      else if (Array.isArray(theirs)) for (const slot of theirs) count += Number(this.has(slot))
      else count += countCommon(mine, theirs, Math.min(CHUNK_WORDS, wordCount - at * CHUNK_WORDS))
    })
    return count
  }

  /** Removes from `words` whatever is in none of the bitmaps. */
  static keepAny(bitmaps: readonly Bitmap[], words: Words): void {
    for (let at = 0, offset = 0; offset < words.length; at++, offset += CHUNK_WORDS) {
      const dense: Words[] = []
      const kept: number[] = []
      for (const { chunks } of bitmaps) {
        const chunk = chunks[at] ?? []
        if (!Array.isArray(chunk)) dense.push(chunk)
        else for (const slot of chunk) if (hasBit(words, slot)) kept.push(slot)
      }
      if (dense.length === 0) words.fill(0, offset, offset + CHUNK_WORDS)
      else if (dense.length === 1) intersect(words, dense[0]!, offset)
      else intersectAny(words, dense, offset)
      for (const slot of kept) setBit(words, slot)
    }
  }

  /**
   * The same for a list of slots, and up to three bitmaps. Over a run of slots in dense chunks it adds the bits up and
   * does not branch on them, since a processor cannot predict them and each wrong guess costs several tests.
   */
  static siftAny(bitmaps: readonly Bitmap[], slots: number[]): void {
    const [first, second = first, third = first] = bitmaps
    const isAlone = bitmaps.length === 1
    let kept = 0
    for (let i = 0; i < slots.length;) {
      const at = slots[i]! >>> 16
      const a = first!.chunks[at]
      const b = second!.chunks[at]
      const c = third!.chunks[at]
      if (a instanceof Int32Array && b instanceof Int32Array && c instanceof Int32Array) {
        for (let slot; i < slots.length && (slot = slots[i]!) >>> 16 === at; i++) {
          const word = (slot & 0xffff) >>> 5
          slots[kept] = slot
          kept += ((isAlone ? a[word]! : a[word]! | b[word]! | c[word]!) >>> slot) & 1
        }
      } else {
        const slot = slots[i++]!
        if (first!.has(slot) || (!isAlone && (second!.has(slot) || third!.has(slot)))) slots[kept++] = slot
      }
    }
    slots.length = kept
  }
}
