import { IndexingError } from '@eddydb/core'
import type { Candidates, CustomIndex } from '@eddydb/core/extend'
import MiniSearch, { type Query, type SearchResult } from 'minisearch'
import { type Analyzer, isIndexable, type Terms } from './analyzer'
import type { Sought, TextOperator } from './text-operator'

// Each version of a text has an id of its own in MiniSearch, made of a generation and the slot. MiniSearch keeps ids in
// a plain `Map`, where one that keeps leaving and returning gets ever dearer (see `ChurnMap`).
const SLOTS = 2 ** 32
const GENERATIONS = 2 ** 20

const slotOf = (hit: SearchResult): number => hit.id >>> 0

function wordOrStem({ word, stem, isPrefix, edits }: Sought): Query {
  const asWritten = { queries: [word], fields: ['words'], prefix: isPrefix, fuzzy: edits }
  return { combineWith: 'OR', queries: [asWritten, { queries: [stem!], fields: ['stems'] }] }
}

/**
 * The words of one field. Stems are kept beside the words, not in their place, so that a half-typed or misspelt word
 * still finds its match and the form that was asked for ranks first.
 */
export class TextIndex implements CustomIndex<TextOperator> {
  private readonly engine: MiniSearch<Terms & { id: number }>
  /** For each slot that has left the index, how often. */
  private readonly generations = new Map<number, number>()
  /** The last search, until the next write. One plan may ask for it several times, and so may a page's facets. */
  private last: { key: string; slots: number[] } | undefined

  constructor(
    private readonly field: string,
    private readonly analyzer: Analyzer,
    private readonly hasStems: boolean,
  ) {
    // MiniSearch gets finished terms, so each of its own steps passes them through.
    this.engine = new MiniSearch({
      fields: hasStems ? ['words', 'stems'] : ['words'],
      stringifyField: (terms) => terms,
      tokenize: (terms) => terms as unknown as string[],
      processTerm: (term) => term,
      searchOptions: { tokenize: (term) => [term] },
    })
  }

  check(value: unknown): void {
    if (!isIndexable(value)) {
      const kind = Array.isArray(value) ? 'a list with other values' : `a value of type ${typeof value}`
      const message = `The full-text index on "${this.field}" takes a string or a list of strings, not ${kind}.`
      throw new IndexingError(message, { path: this.field, value })
    }
    // The user's stemmer may throw, and so may a missing segmenter. They must do so before the write changes anything.
    if (this.hasStems || !Intl.Segmenter) this.analyzer.ofValue(value)
  }

  add(slot: number, value: unknown): void {
    this.apply('add', slot, value)
  }

  remove(slot: number, value: unknown): void {
    this.apply('remove', slot, value)
  }

  find(operator: TextOperator): Candidates {
    const slots = this.rank(operator)
    let members: Set<number> | undefined
    return {
      size: slots.length,
      exact: true,
      slots: () => slots,
      has: (slot) => (members ??= new Set(slots)).has(slot),
    }
  }

  rank({ sought, key }: TextOperator): number[] {
    if (this.last?.key === key) return this.last.slots
    const hits = this.search(sought)
    // The last bits of a score depend on the order of earlier writes. They must not decide a tie.
    hits.sort((a, b) => Math.fround(b.score) - Math.fround(a.score) || slotOf(a) - slotOf(b))
    this.last = { key, slots: hits.map(slotOf) }
    return this.last.slots
  }

  /** MiniSearch copies its options at each node of a query, so only a search for stems is given as a tree. */
  private search(sought: Sought[]): SearchResult[] {
    if (this.hasStems) return this.engine.search({ combineWith: 'AND', queries: sought.map(wordOrStem) })
    return this.engine.search('', {
      combineWith: 'AND',
      tokenize: () => sought.map(({ word }) => word),
      prefix: (_, i) => sought[i]!.isPrefix,
      fuzzy: (_, i) => sought[i]!.edits,
    })
  }

  private apply(change: 'add' | 'remove', slot: number, value: unknown): void {
    const { words, stems } = this.analyzer.ofValue(value)
    if (words.length === 0) return
    this.last = undefined
    const generation = this.generations.get(slot) ?? 0
    this.engine[change]({ id: generation * SLOTS + slot, words, stems })
    if (change === 'remove') this.generations.set(slot, (generation + 1) % GENERATIONS)
  }
}
