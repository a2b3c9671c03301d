import { IndexingError } from '@eddydb/core'
import type { Candidates, CustomIndex, IndexTypeDefinition } from '@eddydb/core/extend'
import { type Analyzer, isIndexable } from './analyzer'
import { FieldTerms } from './field-terms'
import { Search } from './search'
import { testAcross, type TextOperator } from './text-operator'

/** The full-text index of one field. */
export class TextIndex implements CustomIndex<TextOperator> {
  private readonly terms: FieldTerms
  /** The last search that began with this field. One plan may ask for it several times, and so may a page's facets. */
  private last: Search | undefined

  constructor(
    private readonly field: string,
    private readonly analyzer: Analyzer,
    weight: number,
  ) {
    this.terms = new FieldTerms(weight)
  }

  /** A search in some fields, with the operator that each has compiled for it. */
  static search(indexes: readonly TextIndex[], operators: readonly TextOperator[]): Search {
    const first = indexes[0]!
    const terms = indexes.map((index) => index.terms)
    if (!first.last?.answers(terms, operators[0]!)) first.last = new Search(terms, operators)
    return first.last
  }

  check(value: unknown): void {
    if (!isIndexable(value)) {
      const kind = Array.isArray(value) ? 'a list with other values' : `a value of type ${typeof value}`
      const message = `The full-text index on "${this.field}" takes a string or a list of strings, not ${kind}.`
      throw new IndexingError(message, { path: this.field, value })
    }
    // If it throws, it must do so before the write changes anything.
    if (this.analyzer.mayThrow) this.analyzer.ofValue(value)
  }

  add(slot: number, value: unknown): void {
    this.terms.add(slot, this.analyzer.ofValue(value))
  }

  remove(slot: number, value: unknown): void {
    this.terms.remove(slot, this.analyzer.ofValue(value))
  }

  find(operator: TextOperator): Candidates {
    return TextIndex.search([this], [operator]).candidates()
  }

  rank(operator: TextOperator): number[] {
    return TextIndex.search([this], [operator]).ranking()
  }
}

/** `$text` at the top of a selector. The engine uses it only for indexes that share it, so each is a `TextIndex`. */
export const ACROSS_FIELDS: NonNullable<IndexTypeDefinition<TextOperator>['across']> = {
  test: testAcross,
  find: (operators, indexes) => TextIndex.search(indexes as TextIndex[], operators).candidates(),
  rank: (operators, indexes) => TextIndex.search(indexes as TextIndex[], operators).ranking(),
}
