import { ChurnMap, compareValues, valueKey } from '@eddydb/core/extend'
import type { RoaringBitmap32 } from 'roaring-wasm'

/** The slots that hold one value. A lone slot is kept as a number, so that unique values cost no bitmap each. */
export interface Posting {
  readonly value: unknown
  slots: number | RoaringBitmap32 | undefined
}

/** The first position whose posting is not before the one sought. */
function search(sorted: readonly Posting[], isBefore: (value: unknown) => boolean): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isBefore(sorted[middle]!.value)) low = middle + 1
    else high = middle
  }
  return low
}

/** One posting for each value, where values are the same if a query finds them equal. */
export class Postings {
  private readonly byKey = new ChurnMap<unknown, Posting>()
  /** Sorted at the first range query and kept in step from then on, at the cost of a splice for each new value. */
  private sorted: Posting[] | undefined

  all(): Posting[] {
    return this.byKey.values()
  }

  get(value: unknown): Posting | undefined {
    return this.byKey.get(keyFor(value))
  }

  /** The posting of a value, without slots if it is new. */
  open(value: unknown): Posting {
    const key = keyFor(value)
    let posting = this.byKey.get(key)
    if (!posting) {
      posting = { value, slots: undefined }
      this.byKey.set(key, posting)
      this.sorted?.splice(this.positionOf(value), 0, posting)
    }
    return posting
  }

  delete(value: unknown): void {
    this.byKey.delete(keyFor(value))
    this.sorted?.splice(this.positionOf(value), 1)
  }

  within(locate: (value: unknown) => number): Posting[] {
    const sorted = (this.sorted ??= this.all().sort((a, b) => compareValues(a.value, b.value)))
    return sorted.slice(
      search(sorted, (value) => locate(value) < 0),
      search(sorted, (value) => locate(value) <= 0),
    )
  }

  private positionOf(value: unknown): number {
    return search(this.sorted!, (other) => compareValues(other, value) < 0)
  }
}

/** Numbers and most strings are their own keys, which saves building one. Other keys start with a NUL. */
function keyFor(value: unknown): unknown {
  if (typeof value === 'number' || (typeof value === 'string' && value.charCodeAt(0) !== 0)) return value
  if (typeof value === 'bigint' && compareValues(value, Number(value)) === 0) return Number(value)
  return `\0${valueKey(value)}`
}
