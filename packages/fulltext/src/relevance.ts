// A field's score is its weight, times a bonus for words that stand together, times the sum over the words of the search:
//
//   rarity × likeness × (1 + prominence)
//
// Prominence is BM25's measure of how often a word stands in how short a text, from 0 to 1. So it can never make up for
// a factor of two, and that is what an exact word has over any other, and a whole phrase over scattered words.

import type { FieldTerms, Variant } from './field-terms'
import { eachAmong, endOf, placeOf, placesIn, type Posting, startOf, widthOf } from './postings'
import type { SearchWord, Sought, TextOperator } from './text-operator'

/** A search in one field, with the terms that the field has for it. */
export interface FieldSearch {
  terms: FieldTerms
  operator: TextOperator
  variants: Map<Sought, Variant[]>
}

/** One sought term in one text. */
interface Hit {
  /** Those of the variant that counts the most. */
  likeness: number
  prominence: number
  /** One for each variant. */
  postings: Posting[]
}

/** For each sought term, its hits by slot. */
type Hits = Map<Sought, Map<number, Hit>>

/** BM25's usual constants: how soon repeating a word stops paying, and how much a text's length matters. */
const SATURATION = 1.2
const LENGTH_EFFECT = 0.75

/** The order of only this many words counts. Each costs all its places in a text, and a search may be a pasted page. */
const MAX_PHRASE = 32

export function rarityOf(found: number, texts: number): number {
  return Math.log(1 + texts / Math.max(1, found))
}

function prominenceOf(posting: Posting, meanLength: number): number {
  const places = placesIn(posting)
  // To a search for `wifi`, `Wi-Fi` is one word long.
  const length = posting.length - widthOf(places[0]!) + 1
  return places.length / (places.length + SATURATION * (1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / meanLength))
}

function hitsOf(variants: Variant[], slots: ReadonlySet<number>, meanLength: number): Map<number, Hit> {
  const hits = new Map<number, Hit>()
  for (const { postings, likeness } of variants) {
    eachAmong(postings, slots, (posting) => {
      const prominence = prominenceOf(posting, meanLength)
      const hit = hits.get(posting.slot)
      if (!hit) {
        hits.set(posting.slot, { likeness, prominence, postings: [posting] })
        return
      }
      hit.postings.push(posting)
      if (likeness > hit.likeness || (likeness === hit.likeness && prominence > hit.prominence)) {
        Object.assign(hit, { likeness, prominence })
      }
    })
  }
  return hits
}

function placesOf(forms: Sought[], slot: number, hits: Hits): number[] {
  const places: number[] = []
  for (const form of forms) {
    for (const posting of hits.get(form)!.get(slot)?.postings ?? []) {
      for (const place of placesIn(posting)) places.push(place)
    }
  }
  return places
}

/** Whether a text has the second word right after the first, or both written as one. */
function standTogether(first: SearchWord, second: SearchWord, slot: number, hits: Hits): boolean {
  const isJoin = (form: Sought): boolean => !first.ending.includes(form) && hits.get(form)!.has(slot)
  if (first.forms.some(isJoin)) return true
  const ends = new Set(placesOf(first.ending, slot, hits).map(endOf))
  return ends.size > 0 && placesOf(second.starting, slot, hits).some((place) => ends.has(startOf(place)))
}

/** The share of the search's pairs of neighbours that are neighbours in a text too. */
function togetherness(sequence: SearchWord[], slot: number, hits: Hits): number {
  if (sequence.length === 1) return 1
  let pairs = 0
  for (let i = 1; i < sequence.length; i++) if (standTogether(sequence[i - 1]!, sequence[i]!, slot, hits)) pairs++
  return pairs / (sequence.length - 1)
}

/** Whether a text has each word of the search at the same position, and no others. */
function isWholeText(sequence: SearchWord[], slot: number, hits: Hits): boolean {
  return sequence.every(({ forms: [word] }, position) => {
    const postings = hits.get(word!)!.get(slot)?.postings
    if (postings?.[0]!.length !== sequence.length) return false
    return postings.some((posting) => placesIn(posting).includes(placeOf(position, position + 1)))
  })
}

/** Adds to each match what one field scores for it. `slots` are those of the matches. */
export function addScores(
  matches: { slot: number; score: number }[],
  slots: ReadonlySet<number>,
  { terms, operator: { sequence, required }, variants }: FieldSearch,
  rarityOfWord: (word: string) => number,
): void {
  if (sequence.length === 0) return
  const phrase = sequence.slice(0, MAX_PHRASE)
  const hits: Hits = new Map()
  for (const [form, found] of variants) hits.set(form, hitsOf(found, slots, terms.meanLength))
  const words = Array.from(required, ([word, forms]) => ({
    rarity: rarityOfWord(word),
    hitsOfForms: forms.map((form) => hits.get(form)!),
  }))

  for (const match of matches) {
    const together = togetherness(phrase, match.slot, hits)
    // A text that is the search and no more is as prominent as can be: `Baden` comes before `Baden-Baden`.
    const isWhole = together === 1 && isWholeText(phrase, match.slot, hits)
    let sum = 0
    for (const { rarity, hitsOfForms } of words) {
      let best = 0
      for (const hitsOfForm of hitsOfForms) {
        const hit = hitsOfForm.get(match.slot)
        if (hit) best = Math.max(best, hit.likeness * (1 + (isWhole ? 1 : hit.prominence)))
      }
      sum += rarity * best
    }
    match.score += terms.weight * (1 + together) * sum
  }
}
