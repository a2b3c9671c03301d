import { addSlot, eachSlot, type Postings } from '../structures/postings'
import { sortOrder } from '../structures/sort-order'
import { SortedTree } from '../structures/sorted-tree'

/** Collects the keys of a whole table, then sorts once and builds the tree bottom-up. */
export class PostingsTreeBuilder {
  private readonly keys: unknown[] = []
  private readonly postings: Postings[] = []
  private readonly positions = new Map<unknown, number>()

  /** Slots must come in rising order. */
  add(key: unknown, slot: number): void {
    // The map groups repeated primitives, which leaves little to sort. It is given up once most keys prove distinct.
    const groups = this.keys.length < 4096 || this.keys.length < slot / 4
    const position = groups ? this.positions.get(key) : undefined
    if (position !== undefined) {
      this.postings[position] = addSlot(this.postings[position], slot)
      return
    }
    if (groups) this.positions.set(key, this.keys.length)
    this.keys.push(key)
    this.postings.push(slot)
  }

  build(compare: (a: unknown, b: unknown) => number): SortedTree<unknown, Postings> {
    const keys: unknown[] = []
    const merged: Postings[] = []
    const order = sortOrder(this.keys, compare)
    for (let i = 0; i < order.length; i++) {
      const key = this.keys[order[i]!]
      const postings = this.postings[order[i]!]!
      const last = keys.length - 1
      if (last >= 0 && compare(keys[last], key) === 0) {
        eachSlot(postings, (slot) => {
          merged[last] = addSlot(merged[last], slot)
          return false
        })
      } else {
        keys.push(key)
        merged.push(postings)
      }
    }
    // An array that grew by pushes has up to half its length to spare.
    const trimmed = merged.map((postings) => (Array.isArray(postings) ? postings.slice() : postings))
    return new SortedTree(compare, keys, trimmed)
  }
}
