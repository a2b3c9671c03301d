import { ChurnMap } from '@eddydb/core/extend'

/** Where a term stands in a text, as one number: its start, and the number of positions that it takes. */
type Place = number

/** A term that takes more positions than this is recorded as shorter. That only hides what follows it from ranking. */
const MAX_WIDTH = 63

export const placeOf = (start: number, end: number): Place => start * (MAX_WIDTH + 1) + Math.min(end - start, MAX_WIDTH)
export const startOf = (place: Place): number => Math.floor(place / (MAX_WIDTH + 1))
export const widthOf = (place: Place): number => place % (MAX_WIDTH + 1)
export const endOf = (place: Place): number => startOf(place) + widthOf(place)

/** One term in one text. */
export interface Posting {
  slot: number
  /** The length of the text. */
  length: number
  /** Most terms stand once in a text, and an array for each would double the size of the index. */
  places: Place | Place[]
}

/** The texts that have one term, by slot. */
export type Postings = ChurnMap<number, Posting>

/** The postings of each term. Both a `Map` and a `SearchableMap` fit. */
export interface Dictionary {
  get(term: string): Postings | undefined
  set(term: string, postings: Postings): unknown
  delete(term: string): unknown
}

export const placesIn = ({ places }: Posting): Place[] => (typeof places === 'number' ? [places] : places)

export function addPlace(dictionary: Dictionary, term: string, slot: number, length: number, place: Place): void {
  let postings = dictionary.get(term)
  if (!postings) dictionary.set(term, (postings = new ChurnMap()))
  const posting = postings.get(slot)
  if (!posting) postings.set(slot, { slot, length, places: place })
  else if (typeof posting.places === 'number') posting.places = [posting.places, place]
  else posting.places.push(place)
}

export function removePosting(dictionary: Dictionary, term: string, slot: number): void {
  const postings = dictionary.get(term)
  if (postings?.delete(slot) && postings.size === 0) dictionary.delete(term)
}

/** Visits the postings of some slots, or of all. It costs the lesser of the two sizes. */
export function eachAmong(
  postings: Postings,
  slots: ReadonlySet<number> | undefined,
  visit: (posting: Posting) => void,
): void {
  if (slots && slots.size < postings.size) {
    for (const slot of slots) {
      const posting = postings.get(slot)
      if (posting) visit(posting)
    }
  } else {
    for (const posting of postings.values()) if (!slots || slots.has(posting.slot)) visit(posting)
  }
}
