import type { TextSearch } from './text-operator'

export { fullText, type FullTextOptions } from './full-text'
export type { TextSearch }

declare module '@eddydb/core' {
  interface IndexOperators<V> {
    /** Matches text that has all these words. The field needs a `fullText()` index. */
    $text?: unknown extends V
      ? string | TextSearch
      : V extends string | readonly (string | null | undefined)[]
        ? string | TextSearch
        : never
  }
  interface SelectorOperators {
    /** Matches a document if one of its fields with a `fullText()` index has all these words. */
    $text?: string | TextSearch
  }
}
