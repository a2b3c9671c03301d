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
    /** Matches a document if its fields with a `fullText()` index have all these words between them. */
    $text?: string | TextSearch
  }
}
