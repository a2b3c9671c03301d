import { isPlainObject } from '@eddydb/core/extend'
import { check } from '../checks'
import type { Order } from '../stage'
import { type Doc, putField } from '../values/document'
import { type OrderedMap, orderedMap } from '../values/ordered-map'
import type { Accumulator } from './accumulator'

/** One object's value for a field, and the place of the field in that object. */
interface Offer {
  value: unknown
  place: number
}

function fieldsOf(value: unknown): [string, unknown][] {
  if (value == null) return []
  check(isPlainObject(value), '$mergeObjects takes objects, and ignores only null and missing values.', value)
  return Object.entries(value).filter(([, inner]) => inner !== undefined)
}

/** For each field, its values in the order of their rows. A row costs a logarithm for each field of its object. */
export class MergedObjects implements Accumulator {
  private readonly offers = new Map<string, OrderedMap<unknown, Offer>>()

  constructor(private readonly order: Order) {}

  add(object: unknown, rank: unknown): void {
    fieldsOf(object).forEach(([field, value], place) => {
      if (!this.offers.has(field)) this.offers.set(field, orderedMap(this.order))
      this.offers.get(field)!.set(rank, { value, place })
    })
  }

  remove(object: unknown, rank: unknown): void {
    for (const [field] of fieldsOf(object)) {
      const offers = this.offers.get(field)!
      offers.delete(rank)
      if (offers.size === 0) this.offers.delete(field)
    }
  }

  /** A field stands where it first appears, and has its last value. */
  result(): Doc {
    const fields = Array.from(this.offers, ([field, offers]) => {
      const rank = offers.minKey()
      return { field, rank, place: offers.get(rank)!.place, value: offers.get(offers.maxKey())!.value }
    })
    fields.sort((a, b) => this.order(a.rank, b.rank) || a.place - b.place)
    const merged: Doc = {}
    for (const { field, value } of fields) putField(merged, field, value)
    return merged
  }
}
