import { ChurnMap } from '@eddydb/core/extend'
import SearchableMap from 'minisearch/SearchableMap'
import type { Analysis } from './analyzer'
import { addPlace, placeOf, type Postings, removePosting } from './postings'
import type { Sought } from './text-operator'

/** A term of the index that a term of a search accepts. */
export interface Variant {
  postings: Postings
  /** 1 for the word itself. Any other has at most half of that, which `relevance.ts` relies on. */
  likeness: number
}

const STEM_LIKENESS = 0.5
const prefixLikeness = (word: string, found: string): number => 0.25 + (0.25 * word.length) / found.length
const fuzzyLikeness = (edits: number): number => 0.4 / edits

/**
 * The terms of one field, with where they stand. Stems are kept beside the words, not in their place, so that a
 * half-typed or misspelt word still finds its match and the form that was asked for ranks first.
 */
export class FieldTerms {
  /** MiniSearch's radix tree, which finds prefixes and near misses. `MiniSearch` itself keeps no positions. */
  private readonly words = new SearchableMap<Postings>()
  private readonly stems = new ChurnMap<string, Postings>()
  /** How many texts have terms. */
  size = 0
  private totalLength = 0
  /** Rises with each change. */
  version = 0

  constructor(readonly weight: number) {}

  get meanLength(): number {
    return this.totalLength / this.size
  }

  add(slot: number, analysis: Analysis): void {
    for (const { word, stem, start, end } of analysis.terms) {
      const place = placeOf(start, end)
      addPlace(this.words, word, slot, analysis.length, place)
      if (stem !== undefined) addPlace(this.stems, stem, slot, analysis.length, place)
    }
    this.count(analysis, 1)
  }

  remove(slot: number, analysis: Analysis): void {
    for (const { word, stem } of analysis.terms) {
      removePosting(this.words, word, slot)
      if (stem !== undefined) removePosting(this.stems, stem, slot)
    }
    this.count(analysis, -1)
  }

  variantsOf({ word, stem, isPrefix, edits }: Sought): Variant[] {
    const variants: Variant[] = []
    const exact = this.words.get(word)
    if (exact) variants.push({ postings: exact, likeness: 1 })
    const ofStem = stem !== undefined && this.stems.get(stem)
    if (ofStem) variants.push({ postings: ofStem, likeness: STEM_LIKENESS })
    if (isPrefix) {
      for (const [found, postings] of this.words.atPrefix(word)) {
        if (found !== word) variants.push({ postings, likeness: prefixLikeness(word, found) })
      }
    }
    if (edits > 0) {
      for (const [postings, distance] of this.words.fuzzyGet(word, edits).values()) {
        if (distance > 0) variants.push({ postings, likeness: fuzzyLikeness(distance) })
      }
    }
    return variants
  }

  private count({ terms, length }: Analysis, change: 1 | -1): void {
    if (terms.length === 0) return
    this.size += change
    // A text of stop words may have a term, such as `todo`, and yet no length.
    this.totalLength += change * Math.max(1, length)
    this.version++
  }
}
