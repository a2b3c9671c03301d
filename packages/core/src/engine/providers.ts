import type { Condition } from '../query/condition'
import type { Doc } from '../values/document'
import { IndexingError } from '../values/errors'
import { collectingInto } from '../values/search'
import type { Table } from './table'

/** What an index provider knows about a selector. Positions count in the list that `rebuild` was last given. */
export type IndexResult =
  | { matched: true; positions: number[]; keys?: never; fields: string[]; keepSelector?: boolean }
  | { matched: true; keys: number[]; positions?: never; fields?: string[]; keepSelector?: boolean }
  | { matched: false; positions?: number[]; keys?: number[]; fields?: string[]; keepSelector?: boolean }

export interface Provider {
  query(selector: Doc): IndexResult
  rebuild(items: Doc[]): void
}

/** SignalDB's index providers, which can only be rebuilt whole. That is put off until a query needs them. */
export class Providers {
  /** The slot at each position, or nothing if there has been a write since the last rebuild. */
  #slots: number[] | undefined
  readonly #table: Table
  readonly #providers: readonly Provider[]

  constructor(table: Table, providers: readonly Provider[]) {
    this.#table = table
    this.#providers = providers
  }

  outdate(): void {
    this.#slots = undefined
  }

  /** Returns the conditions that the providers have answered, and the part of the selector that is left to test. */
  provide(selector: Doc): [answered: Condition[], rest: Doc] {
    const answered: Condition[] = []
    const rest = { ...selector }
    const flat = Object.fromEntries(Object.entries(selector).filter(([key]) => !/^\$(and|or|nor)$/.test(key)))
    if (Object.keys(flat).length === 0) return [answered, rest]
    const all = (this.#slots ??= this.#rebuild())
    for (const provider of this.#providers) {
      const result = provider.query({ ...flat })
      if (!result.matched) continue
      const positions = result.positions ?? result.keys
      if (!Array.isArray(positions) || positions.some((position) => all[position] === undefined)) {
        throw new IndexingError('An index provider named a position that holds no document.', { value: positions })
      }
      const slots = [...new Set(positions)].map((position) => all[position]!).sort((a, b) => a - b)
      const members = new Set(slots.map((slot) => this.#table.documents[slot]))
      const label = result.fields?.join(',') || 'provider'
      answered.push({ kind: 'document', label, slots, test: (document) => members.has(document) })
      if (!result.keepSelector) for (const field of result.fields ?? []) delete rest[field]
    }
    return [answered, rest]
  }

  #rebuild(): number[] {
    const slots: number[] = []
    this.#table.filled.each(collectingInto(slots))
    for (const provider of this.#providers) provider.rebuild(this.#table.list())
    return slots
  }
}
