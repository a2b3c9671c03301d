import { compareBy, compareDocuments, type SortKey, tieDirection } from '../query/sort'
import type { Doc } from '../values/document'
import { firstWhere } from '../values/search'

/**
 * Rows in sort order, ties by slot. They are parallel arrays, with the first sort key beside them, because with many
 * live queries the cost of a patch is that of fetching memory, and a search here touches no document.
 */
export class SortedRows {
  readonly #values: unknown[]
  readonly #sort: readonly SortKey[]

  /** `shown` is what readers see of each document. Without a projection it is the same array as `documents`. */
  constructor(
    sort: readonly SortKey[],
    readonly slots: number[],
    readonly documents: Doc[],
    readonly shown: Doc[],
  ) {
    this.#sort = sort
    this.#values = sort[0] ? documents.map(sort[0].read) : []
  }

  get length(): number {
    return this.slots.length
  }

  /** Orders the row at a position against a document. */
  compare(position: number, slot: number, document: Doc, value: unknown = this.#sort[0]?.read(document)): number {
    const sort = this.#sort
    return (
      (sort.length > 0 && compareBy(sort[0]!, this.#values[position], value)) ||
      (sort.length > 1 && compareDocuments(sort, this.documents[position]!, document)) ||
      tieDirection(sort) * (this.slots[position]! - slot)
    )
  }

  /** Where a document is, or would go. */
  position(slot: number, document: Doc): number {
    const value = this.#sort[0]?.read(document) ?? null
    return firstWhere(this.length, (position) => this.compare(position, slot, document, value) >= 0)
  }

  insert(position: number, slot: number, document: Doc, row: Doc): void {
    this.slots.splice(position, 0, slot)
    this.documents.splice(position, 0, document)
    if (this.shown !== this.documents) this.shown.splice(position, 0, row)
    if (this.#sort[0]) this.#values.splice(position, 0, this.#sort[0].read(document))
  }

  /** For a new version that sorts as the old one did. */
  replace(position: number, document: Doc, row: Doc): void {
    this.documents[position] = document
    this.shown[position] = row
  }

  remove(position: number, count = 1): void {
    this.slots.splice(position, count)
    this.documents.splice(position, count)
    if (this.shown !== this.documents) this.shown.splice(position, count)
    this.#values.splice(position, count)
  }
}
