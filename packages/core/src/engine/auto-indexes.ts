import { BitmapIndex } from '../indexes/bitmap-index'
import type { Index } from '../indexes/contract'
import type { Path } from '../values/path'
import type { Matcher, Table } from './table'

/** Below this size a scan is too quick to be worth an index. */
const MIN_DOCUMENTS = 2000
/** Building an index costs about as much as this many scans. */
const SCANS_PER_BUILD = 8
const MAX_INDEXES = 4
const MAX_CANDIDATES = 64

/**
 * Indexes that nobody declared. A field earns one when scanning it has cost about what the build will, and loses it
 * when upkeep since its last use has cost as much. Either way, at most about half of the work was wasted.
 */
export class AutoIndexes {
  /** Each index with the changes that it has taken in since its last use, least recently used first. */
  readonly #upkeep = new Map<Matcher, number>()
  readonly #scanned = new Map<string, number>()
  readonly #table: Table

  constructor(table: Table) {
    this.#table = table
  }

  get list(): Index[] {
    return [...this.#upkeep.keys()] as Index[]
  }

  used(index: Matcher): void {
    if (this.#upkeep.delete(index)) this.#upkeep.set(index, 0)
  }

  /** Notes that a query read a path in some documents. Returns whether that earned it an index. */
  noteScan(path: Path, documents: number, existing: readonly Index[]): boolean {
    const table = this.#table
    const scanned = this.#scanned
    const upkeep = this.#upkeep
    if (table.size < MIN_DOCUMENTS || documents < MIN_DOCUMENTS / 2) return false
    if (existing.some((index) => index.paths[0]!.text === path.text)) return false
    const total = (scanned.get(path.text) ?? 0) + documents
    if (scanned.size >= MAX_CANDIDATES) scanned.clear()
    scanned.set(path.text, total)
    if (total < SCANS_PER_BUILD * table.size) return false
    scanned.delete(path.text)
    if (upkeep.size >= MAX_INDEXES) upkeep.delete(this.list[0]!)
    const index = new BitmapIndex(`auto:${path.text}`, [path])
    index.load(table.documents)
    upkeep.set(index, 0)
    return true
  }

  /** Notes that an index is about to take in some changes. Returns whether it was dropped instead. */
  noteChanges(index: Index, count: number): boolean {
    const before = this.#upkeep.get(index)
    if (before === undefined) return false
    if (before + count > Math.max(MIN_DOCUMENTS, this.#table.size) / 2) return this.#upkeep.delete(index)
    this.#upkeep.set(index, before + count)
    return false
  }

  clear(): void {
    this.#upkeep.clear()
    this.#scanned.clear()
  }
}
