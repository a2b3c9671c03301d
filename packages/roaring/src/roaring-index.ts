import type { CustomIndex, IndexOperator, Lookup } from '@eddydb/core/extend'
import type { RoaringBitmap32 } from 'roaring-wasm'
import { type Posting, Postings } from './postings'
import { type BitmapClass, SlotSet } from './slot-set'

const sizeOf = ({ slots }: Posting): number => (typeof slots === 'object' ? slots.size : 1)

/** A Roaring bitmap of slots for each value. A document is under each element of an array, and null if it has no value. */
export class RoaringIndex implements CustomIndex<IndexOperator, SlotSet> {
  private postings = new Postings()
  /** While no document holds an array, the postings share no slot, and their sizes add up. */
  private arrayCount = 0

  constructor(private readonly Bitmap: BitmapClass) {}

  load(entries: readonly (readonly [slot: number, value: unknown])[]): void {
    // A call into WebAssembly for each value, where adding one by one would make one for each document.
    const later = new Map<Posting, number[]>()
    const note = (slot: number, value: unknown): void => {
      const posting = this.postings.open(value)
      const list = later.get(posting)
      if (list) list.push(slot)
      else if (posting.slots === undefined) posting.slots = slot
      else later.set(posting, [posting.slots as number, slot])
    }
    for (const [slot, value] of entries) {
      if (Array.isArray(value)) for (const element of this.elementsOf(value, 1)) note(slot, element)
      else note(slot, value)
    }
    for (const [posting, slots] of later) {
      posting.slots = this.bitmapOf(slots)
      posting.slots.optimize()
    }
  }

  add(slot: number, value: unknown): void {
    for (const element of this.elementsOf(value, 1)) {
      const posting = this.postings.open(element)
      const { slots } = posting
      if (typeof slots === 'object') slots.add(slot)
      else posting.slots = slots === undefined || slots === slot ? slot : this.bitmapOf([slots, slot])
    }
  }

  remove(slot: number, value: unknown): void {
    for (const element of this.elementsOf(value, -1)) {
      // An array may repeat an element, and then the slot has gone already.
      const slots = this.postings.get(element)?.slots
      if (typeof slots === 'object') {
        slots.delete(slot)
        if (!slots.isEmpty) continue
        slots.dispose()
      } else if (slots !== slot) continue
      this.postings.delete(element)
    }
  }

  lookup(lookup: Lookup): SlotSet {
    const { postings } = this
    const found =
      'values' in lookup
        ? [...new Set(lookup.values.flatMap((value) => postings.get(value) ?? []))]
        : postings.within(lookup.locate)
    const size = found.reduce((sum, posting) => sum + sizeOf(posting), 0)
    return new SlotSet(this.Bitmap, [found], size, this.arrayCount === 0)
  }

  dispose(): void {
    for (const { slots } of this.postings.all()) if (typeof slots === 'object') slots.dispose()
    this.postings = new Postings()
  }

  /** The null keeps it out of any arena that the application has opened, which would free it too soon. */
  private bitmapOf(slots: number[]): RoaringBitmap32 {
    return new this.Bitmap(new Uint32Array(slots), null)
  }

  private elementsOf(value: unknown, change: 1 | -1): readonly unknown[] {
    if (!Array.isArray(value)) return [value]
    this.arrayCount += change
    return value
  }
}
