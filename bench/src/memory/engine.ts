import type { Fields, Row, Value } from '../data/shape'
import type { MaybePromise } from '../harness/measure'

export const PAGE_LENGTH = 50
export const LIST_LENGTH = 20

export type Patch = Record<string, Value>

export interface Filter {
  status: string
  /** Both ends are included. */
  minLevel: number
  maxLevel: number
  owners: string[]
}

export interface Count {
  status: string
  level: number
}

/** One loaded engine. Queries give whole documents, in whatever form `Doc` the engine hands them to its users. */
export interface Database<Doc = unknown> {
  update(id: string, patch: Patch): MaybePromise<unknown>
  /** In any order. */
  filter(query: Filter): MaybePromise<Doc[]>
  count(query: Count): MaybePromise<number>
  /** The newest `PAGE_LENGTH`, newest first. */
  newest(status: string): MaybePromise<Doc[]>
  /** In any order. */
  unindexed(value: number): MaybePromise<Doc[]>
  /**
   * Watches the newest `LIST_LENGTH` of a group, and calls `heard` when they change. The returned function gives them
   * newest first, from what the subscription delivered and never from a fresh query.
   */
  openList(group: string, heard: () => void): MaybePromise<() => Doc[]>
  /** Untimed. The result may have extra fields. */
  toRow(doc: Doc): Row
  /** Untimed. Finishes work that a write put off, so that the next timed operation is not charged for it. */
  settle?(): Promise<unknown>
  close(): MaybePromise<unknown>
}

/** What each file in `engines` exports. The engine may keep or change `rows`. */
export type Load<Doc = unknown> = (rows: Row[], fields: Fields) => MaybePromise<Database<Doc>>
