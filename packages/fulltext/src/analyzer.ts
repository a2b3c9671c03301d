import { IndexingError } from '@eddydb/core'
import { foldAccents, wordSplitter } from './words'

/** The terms of a text, in order. With a stemmer, `stems[i]` belongs to `words[i]`; without one there are none. */
export interface Terms {
  words: string[]
  stems: string[]
}

/** Stemming is slow and words repeat. The cache starts again at this size. */
const MAX_CACHED_STEMS = 20_000

/** A possessive `'s` is no word: it would be the best match for every search that starts with an s. */
const partsOf = (word: string): string[] => word.replace(/'s$/, '').split("'")

const isText = (value: unknown): boolean => value == null || typeof value === 'string'

/** Whether the index takes a value: a string or a list of them, any of which may be missing. */
export function isIndexable(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isText) : isText(value)
}

/** Turns text into terms, in the same way for documents and for searches. */
export class Analyzer {
  private readonly split: (text: string) => string[]
  private readonly lower: (word: string) => string
  /** Compared with their accents on: Turkish `şu` is a stop word, and `su` is water. */
  private readonly stopWords = new Set<string>()
  private readonly stopPrefixes = new Set<string>()
  private readonly stemCache = new Map<string, string>()

  constructor(
    language: string,
    stopWords: Iterable<string>,
    private readonly stem: ((word: string) => string) | undefined,
  ) {
    this.split = wordSplitter(language)
    // The locale's own rules are slow, and matter only where I and İ are different letters.
    this.lower = /^(tr|az)\b/.test(language) ? (word) => word.toLocaleLowerCase(language) : (word) => word.toLowerCase()
    for (const word of stopWords) this.stopWords.add(this.lower(word.normalize('NFKC').replaceAll('’', "'")))
    for (const word of this.stopWords)
      for (let end = word.length; end > 0; end--) this.stopPrefixes.add(word.slice(0, end))
  }

  /** The terms of a field's value. */
  ofValue(value: unknown): Terms {
    const terms: Terms = { words: [], stems: [] }
    for (const text of Array.isArray(value) ? value : [value]) {
      if (typeof text === 'string') for (const word of this.split(text)) this.collect(this.lower(word), terms)
    }
    return terms
  }

  /**
   * The terms of a search. The last word of a prefix search may be unfinished. If it could become a stop word, it
   * cannot be required (`lord of th`), unless there is nothing else to search for (`the`, on the way to `theatre`).
   */
  ofSearch(text: string, isPrefix: boolean): Terms {
    const terms: Terms = { words: [], stems: [] }
    const words = this.split(text).map(this.lower)
    const last = isPrefix ? words.pop() : undefined
    for (const word of words) this.collect(word, terms)
    if (last === undefined) return terms
    if (!this.stopPrefixes.has(last)) this.collect(last, terms)
    else if (terms.words.length === 0) for (const part of partsOf(last)) this.push(part, terms)
    return terms
  }

  /** An apostrophe parts words only here, so that `don't` can be a stop word and `été` is found in `l'été`. */
  private collect(word: string, terms: Terms): void {
    if (this.stopWords.has(word)) return
    if (word.includes("'")) for (const part of partsOf(word)) this.collect(part, terms)
    else this.push(word, terms)
  }

  private push(word: string, { words, stems }: Terms): void {
    const folded = foldAccents(word)
    if (!folded) return
    words.push(folded)
    if (this.stem) stems.push(this.stemOf(word) || folded)
  }

  /** A stemmer needs the accents, so they come off afterwards. */
  private stemOf(word: string): string {
    const { stemCache, stem } = this
    const cached = stemCache.get(word)
    if (cached !== undefined) return cached
    const result: unknown = stem!(word)
    if (typeof result !== 'string') {
      throw new IndexingError(`The stem function must return a string, but did not for "${word}".`, { value: result })
    }
    const folded = foldAccents(result)
    if (stemCache.size >= MAX_CACHED_STEMS) stemCache.clear()
    stemCache.set(word, folded)
    return folded
  }
}
