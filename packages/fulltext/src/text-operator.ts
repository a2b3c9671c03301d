import { QueryError } from '@eddydb/core'
import type { IndexOperator } from '@eddydb/core/extend'
import { type Analyzer, isIndexable } from './analyzer'
import { isWithinEdits } from './edit-distance'

/** The long form of `$text`. */
export interface TextSearch {
  /** The words to find. Quotes, minus signs and other punctuation have no special meaning. */
  $search: string
  /** Lets each word match the words that begin with it. */
  $prefix?: boolean | undefined
  /** Forgives typing mistakes: a number of edits for each word, or `true` to choose it by the word's length. */
  $fuzzy?: boolean | number | undefined
}

/** One word of a search. A text has it if it has the word, one near enough to it, or its stem. */
export interface Sought {
  word: string
  stem: string | undefined
  isPrefix: boolean
  edits: number
}

export interface TextOperator extends IndexOperator {
  sought: Sought[]
  /** Equal for searches that find and rank alike. */
  key: string
}

const MAX_EDITS = 3

/** A fuzzy search takes memory by the square of the word's length, so a longer word must match as it is. */
const MAX_FUZZY_LENGTH = 64

function editsFor({ length }: string, fuzzy: boolean | number): number {
  if (length > MAX_FUZZY_LENGTH) return 0
  if (fuzzy !== true) return Number(fuzzy)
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

function accepts({ word, isPrefix, edits }: Sought, found: string): boolean {
  return (isPrefix ? found.startsWith(word) : found === word) || (edits > 0 && isWithinEdits(word, found, edits))
}

/** Invariant: `test` holds for exactly the values that `TextIndex` finds for `sought`. */
export function compileText(operand: unknown, analyzer: Analyzer): TextOperator {
  const { text, isPrefix, fuzzy } = readOperand(operand)
  const terms = analyzer.ofSearch(text, isPrefix)
  const distinct = new Map<string, Sought>()
  terms.words.forEach((word, i) => {
    const stem = terms.stems[i]
    distinct.set(`${word} ${stem}`, { word, stem, isPrefix, edits: editsFor(word, fuzzy) })
  })
  const sought = [...distinct.values()]
  return {
    sought,
    key: `${isPrefix} ${fuzzy} ${[...distinct.keys()].join('\n')}`,
    test(value) {
      if (sought.length === 0 || !isIndexable(value)) return false
      const { words, stems } = analyzer.ofValue(value)
      return sought.every((one) => stems.includes(one.stem!) || words.some((word) => accepts(one, word)))
    },
  }
}
