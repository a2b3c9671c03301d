import { IndexingError } from '@eddydb/core'
import { foldAccents } from './accents'
import { type Compound, unsigned, wordSplitter } from './words'

/** A word, or several written as one, with the positions that it takes in its text: from `start` to before `end`. */
export interface Term {
  word: string
  stem: string | undefined
  start: number
  end: number
}

/**
 * A text as terms. `Wi-Fi code` has `wi` at 0, `fi` at 1, `wifi` across both, and `code` at 2. Of the terms that take
 * just one position, the word itself comes first.
 */
export interface Analysis {
  terms: Term[]
  /** The number of positions. */
  length: number
}

/** The options of `fullText` that decide on terms, once they are checked. */
export interface Rules {
  language: string
  stopWords?: Iterable<string> | undefined
  stem?: ((word: string) => string) | undefined
  tokenize?: ((text: string) => readonly string[]) | undefined
}

/** A lower-case piece of a compound. A silent one, such as a stop word, takes no position and counts only in joins. */
interface Part {
  text: string
  isSilent: boolean
}

/** Stemming is slow and words repeat. The cache starts again at this size. */
const MAX_CACHED_STEMS = 20_000

/** Besides a whole compound, runs of up to this many of its parts are joined. All runs would cost its square. */
const MAX_JOINED = 3

const isText = (value: unknown): boolean => value == null || typeof value === 'string'

/** Whether the index takes a value: a string or a list of them, any of which may be missing. */
export function isIndexable(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isText) : isText(value)
}

function customSplitter(tokenize: (text: string) => unknown): (text: string) => Compound[] {
  return (text) => {
    const words = tokenize(text)
    if (!Array.isArray(words) || Array.from(words).some((word) => typeof word !== 'string')) {
      throw new IndexingError('The tokenize function must return a list of strings, which may be empty.', {
        value: words,
      })
    }
    return (words as string[]).filter((word) => word !== '').map((word) => unsigned([word.normalize('NFKC')]))
  }
}

/** Turns text into terms, by the same rules for documents and for searches. */
export class Analyzer {
  private readonly split: (text: string) => Compound[]
  private readonly lower: (word: string) => string
  /** Compared with their accents on: Turkish `şu` is a stop word, and `su` is water. */
  private readonly stopWords = new Set<string>()
  private readonly stopPrefixes = new Set<string>()
  private readonly stemCache = new Map<string, string>()

  constructor(private readonly rules: Rules) {
    const { language, stopWords = [], tokenize } = rules
    this.split = tokenize ? customSplitter(tokenize) : wordSplitter(language)
    // The locale's own rules are slow, and matter only where I and İ are different letters.
    this.lower = /^(tr|az)\b/.test(language) ? (word) => word.toLocaleLowerCase(language) : (word) => word.toLowerCase()
    for (const word of stopWords) this.stopWords.add(this.lower(word.normalize('NFKC').replaceAll('’', "'")))
    for (const word of this.stopWords)
      for (let end = word.length; end > 0; end--) this.stopPrefixes.add(word.slice(0, end))
  }

  /** Whether some text could make it throw: an app's function may, and so may a missing segmenter. */
  get mayThrow(): boolean {
    return Boolean(this.rules.stem || this.rules.tokenize || !Intl.Segmenter)
  }

  /** The terms of a field's value. `C++` gives `c` too, and its sign takes a position, so that a plain `C` is shorter. */
  ofValue(value: unknown): Analysis {
    const analysis: Analysis = { terms: [], length: 0 }
    for (const text of Array.isArray(value) ? value : [value]) {
      if (typeof text !== 'string') continue
      // The last word of one element of a list does not stand beside the first of the next.
      if (analysis.length > 0) analysis.length++
      for (const { words, sign } of this.split(text)) {
        const parts = this.partsOf(words)
        this.addParts(words, parts, analysis)
        if (!sign) continue
        const last = parts.at(-1)!
        this.addTerm(last.text + sign, analysis.length - Number(!last.isSilent), ++analysis.length, analysis)
      }
    }
    return analysis
  }

  /**
   * The terms of a search. The last word of a prefix search may be unfinished. If it could become a stop word, it
   * cannot be required (`lord of th`), unless there is nothing else to search for (`the`, on the way to `theatre`).
   */
  ofSearch(text: string, isPrefix: boolean): Analysis {
    const analysis: Analysis = { terms: [], length: 0 }
    const compounds = this.split(text)
    for (const compound of compounds) {
      const { words, sign, isSignInner } = compound
      const parts = this.partsOf(words)
      if (sign && !isSignInner) {
        const name = parts.pop()!.text + sign
        this.addParts(words, parts, analysis)
        this.addTerm(name, analysis.length, ++analysis.length, analysis)
      } else {
        if (isPrefix && compound === compounds.at(-1)) this.allowUnfinished(words, parts, analysis)
        this.addParts(words, parts, analysis)
      }
    }
    if (analysis.length > 0) return analysis
    // Stop words alone may make up another word, as in `to-do`.
    return { terms: analysis.terms.map((term) => ({ ...term, end: 1 })), length: Math.min(1, analysis.terms.length) }
  }

  private allowUnfinished(words: string[], parts: Part[], { length }: Analysis): void {
    const last = this.lower(words.at(-1)!)
    const couldStop = this.stopPrefixes.has(last)
    if (!couldStop && !(words.length > 1 && this.stopPrefixes.has(this.lower(words.join('-'))))) return
    const unfinished = parts.slice(couldStop ? -this.piecesOf(last).length : 0)
    for (const part of unfinished) part.isSilent = true
    if (length > 0 || parts.some((part) => !part.isSilent)) return
    for (const part of unfinished) part.isSilent = part.text === 's' && part !== unfinished[0]
  }

  private isStopWord(words: string[]): boolean {
    return this.stopWords.size > 0 && this.stopWords.has(this.lower(words.join('-')))
  }

  private piecesOf(word: string): string[] {
    return this.rules.tokenize || !word.includes("'") ? [word] : word.split("'")
  }

  /** An apostrophe parts words only here, so that `don't` can be a stop word and `été` is found in `l'été`. */
  private partsOf(words: string[]): Part[] {
    const { stopWords, lower } = this
    const parts: Part[] = []
    const isStopCompound = words.length > 1 && this.isStopWord(words)
    for (const written of words) {
      const word = lower(written)
      const isStop = isStopCompound || stopWords.has(word)
      const pieces = this.piecesOf(word)
      for (const text of pieces) parts.push({ text, isSilent: isStop || (pieces.length > 1 && stopWords.has(text)) })
      // A possessive `'s` is no word: it would be the best match for every search that starts with an s.
      if (pieces.length > 1 && pieces.at(-1) === 's') parts.at(-1)!.isSilent = true
    }
    return parts
  }

  private addParts(words: string[], parts: Part[], analysis: Analysis): void {
    const starts = [analysis.length]
    for (const { text, isSilent } of parts) {
      if (!isSilent && this.addTerm(text, analysis.length, analysis.length + 1, analysis)) analysis.length++
      starts.push(analysis.length)
    }
    // Joined, the stop word `he'll` would be found as `hell`.
    const isLeftOut = (): boolean => analysis.length === starts[0] && this.isStopWord(words)
    if (parts.length > 1 && !isLeftOut()) this.addJoins(parts, starts, analysis)
  }

  /** `starts` has the position of each part, and then the one after the last. */
  private addJoins(parts: Part[], starts: number[], analysis: Analysis): void {
    const addJoin = (from: number, to: number): void => {
      let joined = ''
      for (let i = from; i < to; i++) joined += parts[i]!.text
      this.addTerm(joined, starts[from]!, starts[to]!, analysis)
    }
    for (let count = 2; count <= MAX_JOINED; count++) {
      for (let from = 0; from + count <= parts.length; from++) addJoin(from, from + count)
    }
    if (parts.length > MAX_JOINED) addJoin(0, parts.length)
  }

  /** Returns false for a word of which nothing is left without its accents. */
  private addTerm(text: string, start: number, end: number, { terms }: Analysis): boolean {
    const word = foldAccents(text)
    if (word) terms.push({ word, stem: this.rules.stem && (this.stemOf(text) || word), start, end })
    return word !== ''
  }

  /** A stemmer needs the accents, so they come off afterwards. */
  private stemOf(word: string): string {
    const { stemCache } = this
    const { stem } = this.rules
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
