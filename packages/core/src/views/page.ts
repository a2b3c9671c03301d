import { compareDocuments, type SortKey } from '../query/sort'
import type { ViewChange } from '../read/live-view'
import type { Doc } from '../values/document'

const NONE: readonly never[] = []

/** A page of documents as a follower last saw it. */
export class Page {
  #slots: readonly number[] = NONE
  #documents: readonly Doc[] = NONE
  readonly #sort: readonly SortKey[]

  constructor(sort: readonly SortKey[]) {
    this.#sort = sort
  }

  /** Returns what has left and joined. It keeps both lists, which must not change. */
  turnTo(slots: readonly number[], documents: readonly Doc[]): ViewChange[] {
    const seenSlots = this.#slots
    const seenDocuments = this.#documents
    this.#slots = slots
    this.#documents = documents

    // Both pages are in the same order, so one pass through the two finds what only one of them has.
    const leaving: ViewChange[] = []
    const joining: ViewChange[] = []
    for (let i = 0, j = 0; i < seenSlots.length || j < slots.length;) {
      const [before, after] = [seenDocuments[i], documents[j]]
      if (before === after && seenSlots[i] === slots[j]) {
        i++
        j++
      } else if (
        before &&
        (!after || (compareDocuments(this.#sort, before, after) || seenSlots[i]! - slots[j]!) <= 0)
      ) {
        leaving.push({ position: seenSlots[i++]!, before, after: undefined })
      } else joining.push({ position: slots[j++]!, before: undefined, after })
    }
    return leaving.length > 0 ? leaving.concat(joining) : joining
  }
}
