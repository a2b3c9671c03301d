import { addSlot, eachSlot, type Postings, sizeOf } from '../structures/postings'
import { sortOrder } from '../structures/sort-order'
import { SortedTree } from '../structures/sorted-tree'

/** Up to this many keys are grouped, whatever share of the documents they are. */
const ALWAYS_GROUPED = 4096

/**
 * Collects the keys of a whole table, then sorts once and builds the tree bottom-up. Long arrays are made at their
 * full length, since one that grows by pushes goes through three times its size in fresh memory.
 */
export class PostingsTreeBuilder {
  #count = 0
  readonly #keys: unknown[] = []
  readonly #postings: Postings[] = []
  readonly #positions = new Map<unknown, number>()
  readonly #slotCount: number

  constructor(slotCount: number) {
    this.#slotCount = slotCount
  }

  /** Slots must come in rising order. */
  add(key: unknown, slot: number): void {
    const keys = this.#keys
    const postings = this.#postings
    const count = this.#count
    // The map groups repeated primitives, which leaves little to sort. It is given up once most keys prove distinct.
    if (count < ALWAYS_GROUPED || count < slot / 4) {
      const position = this.#positions.get(key)
      if (position !== undefined) {
        postings[position] = addSlot(postings[position], slot)
        return
      }
      this.#positions.set(key, count)
    } else if (keys.length < this.#slotCount) keys.length = postings.length = this.#slotCount
    keys[count] = key
    postings[this.#count++] = slot
  }

  build(compare: (a: unknown, b: unknown) => number): SortedTree<unknown, Postings> {
    this.#keys.length = this.#count
    const order = sortOrder(this.#keys, compare)
    const keys = new Array<unknown>(this.#count)
    const merged = new Array<Postings>(this.#count)
    let last = -1
    const merge = (slot: number): boolean => {
      merged[last] = addSlot(merged[last], slot)
      return false
    }
    for (let i = 0; i < order.length; i++) {
      const key = this.#keys[order[i]!]
      const postings = this.#postings[order[i]!]!
      if (last >= 0 && compare(keys[last], key) === 0) eachSlot(postings, merge)
      else {
        keys[++last] = key
        merged[last] = postings
      }
    }
    keys.length = merged.length = last + 1
    // An array that grew by pushes has up to half its length to spare.
    merged.forEach((postings, i) => Array.isArray(postings) && (merged[i] = postings.slice()))
    return new SortedTree(compare, keys, merged, sizeOf)
  }
}
