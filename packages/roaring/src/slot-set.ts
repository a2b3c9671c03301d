import type { Candidates } from '@eddydb/core/extend'
import type { RoaringBitmap32 } from 'roaring-wasm'
import type { Posting } from './postings'

export type BitmapClass = typeof RoaringBitmap32

/** Testing a slot asks each posting in turn. Beyond this many, the engine does better to test the document. */
const MAX_PROBES = 8

const holds = ({ slots }: Posting, slot: number): boolean =>
  typeof slots === 'object' ? slots.has(slot) : slots === slot

/**
 * The slots that are in some posting of every group.
 *
 * Invariant: it owns no WebAssembly memory. The engine never says when it has done with candidates, so each bitmap
 * that is made to count or list them is freed before that call returns.
 */
export class SlotSet implements Candidates {
  readonly exact = true
  readonly has?: (slot: number) => boolean

  /** `size` is at least the true number, and with `isCounted` it is that number. */
  constructor(
    readonly Bitmap: BitmapClass,
    readonly groups: readonly (readonly Posting[])[],
    readonly size: number,
    private readonly isCounted: boolean,
  ) {
    if (groups.every((group) => group.length <= MAX_PROBES)) {
      this.has = (slot) => groups.every((group) => group.some((posting) => holds(posting, slot)))
    }
  }

  slots(): Uint32Array {
    return this.reading(this.groups, (bitmap) => bitmap.toUint32Array())
  }

  /** The last intersection is only counted, never made. */
  count(): number {
    if (this.isCounted || this.size === 0) return this.size
    const { groups } = this
    return this.reading(groups.slice(-1), (last) =>
      groups.length === 1 ? last.size : this.reading(groups.slice(0, -1), (rest) => rest.andCardinality(last)),
    )
  }

  private reading<R>(groups: SlotSet['groups'], read: (bitmap: RoaringBitmap32) => R): R {
    const made: RoaringBitmap32[] = []
    const own = (bitmap: RoaringBitmap32): RoaringBitmap32 => {
      made.push(bitmap)
      return bitmap
    }
    const unite = (group: readonly Posting[]): RoaringBitmap32 => {
      const parts = group.map(({ slots }) => slots)
      const bitmaps = parts.filter((part) => typeof part === 'object')
      if (parts.length === 1 && bitmaps[0]) return bitmaps[0]
      const union = own(this.Bitmap.orMany(bitmaps))
      if (bitmaps.length === parts.length) return union
      return union.addMany(Uint32Array.from(parts.filter((part) => typeof part === 'number')).sort())
    }
    try {
      return read(groups.map(unite).reduce((a, b) => own(this.Bitmap.and(a, b))))
    } finally {
      for (const bitmap of made) bitmap.dispose()
    }
  }
}

export function intersect(a: SlotSet, b: SlotSet): SlotSet {
  return new SlotSet(a.Bitmap, [...a.groups, ...b.groups], Math.min(a.size, b.size), false)
}
