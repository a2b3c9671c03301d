import { QueryError } from '@eddydb/core'
import type { IndexOperator } from '@eddydb/core/extend'
import { type Analyzer, isIndexable, type Term } from './analyzer'
import { isWithinEdits } from './edit-distance'
import { isEmoji } from './words'

/** The long form of `$text`. */
export interface TextSearch {
  /** The words to find. Quotes and minus signs are no operators, so it can be whatever a user types. */
  $search: string
  /** Lets each word match the words that begin with it. */
  $prefix?: boolean | undefined
  /** Forgives typing mistakes: a number of edits for each word, or `true` to choose it by the word's length. */
  $fuzzy?: boolean | number | undefined
}

/** One term of a search. A text has it if it has the word, one near enough to it, or its stem. */
export interface Sought {
  word: string
  stem: string | undefined
  isPrefix: boolean
  edits: number
}

/** One position of a search. Any of its forms will do: the `wi` of `wi-fi` is found as `wi` or in `wifi`. */
export interface SearchWord {
  word: string
  /** The word itself comes first. */
  forms: Sought[]
  /** The forms that begin at this position, and those that end with it. */
  starting: Sought[]
  ending: Sought[]
}

/** A search, as the rules of one field read it. */
export interface TextOperator extends IndexOperator {
  /** In the order of the search. */
  sequence: SearchWord[]
  /** The forms of each distinct word. A text matches if there are words, and it has a form of each. */
  required: Map<string, Sought[]>
  /** Equal for searches that find and rank alike. */
  key: string
  /** The required words that a value has. */
  wordsIn(value: unknown): string[]
}

const MAX_EDITS = 3

/** A fuzzy search takes memory by the square of the word's length, so a longer word must match as it is. */
const MAX_FUZZY_LENGTH = 64

function editsFor(word: string, fuzzy: boolean | number): number {
  const { length } = word
  if (!fuzzy || length > MAX_FUZZY_LENGTH || isEmoji(word)) return 0
  if (fuzzy !== true) return fuzzy
  return length < 3 ? 0 : length < 6 ? 1 : 2
}

function readOperand(operand: unknown): { text: string; isPrefix: boolean; fuzzy: boolean | number } {
  const refuse = (problem: string): QueryError => new QueryError(`Invalid $text: ${problem}.`, { value: operand })
  const options = (typeof operand === 'string' ? { $search: operand } : (operand ?? {})) as TextSearch
  const { $search, $prefix = false, $fuzzy = false, ...others } = options
  if (typeof $search !== 'string') throw refuse('expected a string, or an object whose $search is a string')
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) throw refuse(`it takes $search, $prefix and $fuzzy, but not ${unknown}`)
  if (typeof $prefix !== 'boolean') throw refuse('$prefix must be true or false')
  if (typeof $fuzzy !== 'boolean' && !(Number.isInteger($fuzzy) && $fuzzy >= 0 && $fuzzy <= MAX_EDITS)) {
    throw refuse(`$fuzzy must be true, false or a whole number of edits from 0 to ${MAX_EDITS}`)
  }
  return { text: $search, isPrefix: $prefix, fuzzy: $fuzzy }
}

function accepts({ word, stem, isPrefix, edits }: Sought, found: Term): boolean {
  if (isPrefix ? found.word.startsWith(word) : found.word === word) return true
  return (stem !== undefined && stem === found.stem) || (edits > 0 && isWithinEdits(word, found.word, edits))
}

/** The index leaves out a stored value that it objects to, and the engine reports that. Such a value has no terms. */
function termsOf(value: unknown, analyzer: Analyzer): Term[] {
  try {
    return isIndexable(value) ? analyzer.ofValue(value).terms : []
  } catch {
    return []
  }
}

function readSequence(text: string, isPrefix: boolean, fuzzy: boolean | number, analyzer: Analyzer): SearchWord[] {
  const sequence: SearchWord[] = []
  // A term that comes twice is looked up once.
  const distinct = new Map<string, Sought>()
  for (const { word, stem, start, end } of analyzer.ofSearch(text, isPrefix).terms) {
    if (start === end) continue
    const key = stem === undefined ? word : `${word} ${stem}`
    const sought = distinct.get(key) ?? { word, stem, isPrefix, edits: editsFor(word, fuzzy) }
    distinct.set(key, sought)
    sequence[start] ??= { word, forms: [], starting: [], ending: [] }
    for (let position = start; position < end; position++) sequence[position]!.forms.push(sought)
    sequence[start].starting.push(sought)
    sequence[end - 1]!.ending.push(sought)
  }
  return sequence
}

/** Invariant: `test` holds for exactly the values that `TextIndex` finds. */
export function compileText(operand: unknown, analyzer: Analyzer): TextOperator {
  const { text, isPrefix, fuzzy } = readOperand(operand)
  const sequence = readSequence(text, isPrefix, fuzzy, analyzer)
  const required = new Map<string, Sought[]>()
  for (const { word, forms } of sequence) {
    const earlier = required.get(word)
    required.set(word, earlier ? [...new Set([...earlier, ...forms])] : forms)
  }
  const wordsIn = (value: unknown): string[] => {
    const terms = termsOf(value, analyzer)
    const isFound = (sought: Sought): boolean => terms.some((term) => accepts(sought, term))
    return [...required.keys()].filter((word) => required.get(word)!.some(isFound))
  }
  return {
    sequence,
    required,
    key: `${isPrefix} ${fuzzy} ${text}`,
    wordsIn,
    test: (value) => required.size > 0 && wordsIn(value).length === required.size,
  }
}

/**
 * Whether the values of several fields have a search between them. Fields may read a search differently, as when only
 * one has stop words. It is enough that all the words of one reading are found, each in any field.
 */
export function testAcross(operators: readonly TextOperator[], values: readonly unknown[]): boolean {
  const found = new Set(operators.flatMap((operator, i) => operator.wordsIn(values[i])))
  return operators.some(({ required }) => required.size > 0 && [...required.keys()].every((word) => found.has(word)))
}
