import { DOCUMENT_TEST_COST, type Examine, type Match } from '../indexes/contract'
import { allOf, type Condition, describe, type FieldCondition } from '../query/condition'
import { Bitmap, MAX_SIFTED } from '../structures/bitmap'
import {
  countCommon,
  eachBit,
  eachInOrder,
  filterBits,
  intersect,
  setBit,
  unite,
  type Visit,
  type Words,
} from '../structures/words'
import type { Table } from './table'

/** Up to this many slots, sorting them is cheaper than clearing the words of a large table. */
const MAX_SORTED_NATIVELY = 16

/**
 * A node of a plan: the set of slots that match some condition. Every step is exact, so steps combine freely under
 * AND, OR and NOT. A set can be read whole (`mark`, for `cost`) or asked about one slot (`has`, for `probeCost`),
 * and each parent picks the cheaper way for each child. A small set can also be `lists`, which other steps `sift`.
 */
export abstract class Step {
  /** An estimate. */
  size = 0
  cost = 0
  probeCost = 0
  children: readonly Step[] = []
  /** Set if the step is the union of these. */
  bitmaps: readonly Bitmap[] | undefined = undefined
  /** The slots in new arrays, in any order and perhaps repeated. Offered where that is cheaper than words. */
  lists: (() => number[][]) | undefined = undefined

  constructor(protected readonly table: Table) {}

  /** For filled slots only. */
  abstract has(slot: number): boolean
  /** Adds the set to `words`. */
  abstract mark(words: Words): void
  abstract describe(): string

  /** The names of the indexes that this step itself has used. */
  get indexes(): readonly string[] {
    return []
  }

  /** The set as borrowed words, which the caller returns to the table. */
  toWords(): Words {
    const words = this.table.borrowWords()
    this.mark(words)
    return words
  }

  /** Removes from `words` whatever is not in the set. */
  keep(words: Words): void {
    this.using((own) => intersect(words, own))
  }

  /** The cost of `sift` for each slot. */
  get siftCost(): number {
    return this.probeCost
  }

  /** Removes from a list whatever is not in the set. */
  sift(slots: number[]): void {
    let kept = 0
    for (const slot of slots) if (this.has(slot)) slots[kept++] = slot
    slots.length = kept
  }

  /** Visits the set in rising order. `wanted` says after about how many slots the visitor will stop. */
  each(visit: Visit, wanted: number): boolean {
    // Neither a search nor a probe is ever free, or an empty set would be asked about every slot.
    const probes = this.table.size * Math.min(1, (wanted || 1) / (this.size || 1))
    // The matches may all lie at the end, so probing must promise a wide margin.
    if (Math.min(this.table.size, 16 * probes) * (this.probeCost || 1) <= this.cost) {
      return this.table.filled.each((slot) => this.has(slot) && visit(slot))
    }
    return this.lists ? this.#eachOf(this.lists(), visit) : this.using((words) => eachBit(words, visit))
  }

  count(): number {
    return this.using(countCommon)
  }

  using<R>(read: (words: Words) => R): R {
    const words = this.toWords()
    const result = read(words)
    this.table.returnWords(words)
    return result
  }

  #eachOf(lists: number[][], visit: Visit): boolean {
    if (lists.reduce((count, slots) => count + slots.length, 0) <= MAX_SORTED_NATIVELY) {
      const slots = lists.flat().sort((a, b) => a - b)
      return slots.some((slot, i) => (i === 0 || slot !== slots[i - 1]) && visit(slot))
    }
    const { table } = this
    const words = table.borrowWords()
    const occupied = table.borrowWords()
    const wasStopped = eachInOrder(lists, words, occupied, visit)
    table.returnWords(words)
    table.returnWords(occupied)
    return wasStopped
  }
}

/** Tests the documents themselves. */
export class ScanStep extends Step {
  /** How many documents it has tested. */
  tested = 0
  readonly #examine: Examine
  /** If so, `examine` must see every document. */
  readonly #isExplained: boolean

  constructor(
    table: Table,
    readonly condition: Condition,
    examine: Examine,
    isExplained: boolean,
  ) {
    super(table)
    this.#examine = examine
    this.#isExplained = isExplained
    this.size = table.size / 2
    this.probeCost = DOCUMENT_TEST_COST
    this.cost = table.size * DOCUMENT_TEST_COST
  }

  has(slot: number): boolean {
    this.tested++
    return this.#examine(this.condition, slot)
  }

  mark(words: Words): void {
    this.each((slot) => {
      setBit(words, slot)
      return false
    })
  }

  override keep(words: Words): void {
    filterBits(words, (slot) => this.has(slot))
  }

  override each(visit: Visit): boolean {
    const { documents } = this.table
    const { condition } = this
    const examine = this.#examine
    // Most scans are for one string or number. Any other string or number is passed over without a call.
    const { path, values } = condition as FieldCondition
    const wanted = values?.length === 1 && path.isFlat && !this.#isExplained ? values[0] : undefined
    const field = typeof wanted === 'string' || Number.isFinite(wanted) ? path.root : undefined
    for (let slot = 0; slot < documents.length; slot++) {
      const document = documents[slot]
      if (document === undefined) continue
      this.tested++
      const value = field && document[field]
      if (field && value !== wanted && (typeof value === 'string' || typeof value === 'number')) continue
      if (examine(condition, slot) && visit(slot)) return true
    }
    return false
  }

  describe(): string {
    return `test each document: ${describe(this.condition)}`
  }
}

/** Reads what an index has matched. */
export class IndexStep extends Step {
  #wasRead = false
  #fallback: Condition | undefined
  readonly #names: readonly string[]
  readonly #match: Match
  readonly #examine: Examine

  constructor(table: Table, names: readonly string[], match: Match, examine: Examine) {
    super(table)
    this.#names = names
    this.#match = match
    this.#examine = examine
    this.size = match.size
    this.cost = match.cost
    this.bitmaps = match.bitmaps
    this.probeCost = match.has ? match.probeCost! : DOCUMENT_TEST_COST
    if (match.lists && match.size <= 2 * table.wordCount) {
      this.lists = () => {
        this.#wasRead = true
        return match.lists!()
      }
    }
  }

  /** A wide range is not read at all if testing a few documents is cheaper. */
  override get indexes(): readonly string[] {
    return this.#fallback && !this.#wasRead ? [] : this.#names
  }

  has(slot: number): boolean {
    const { has, covers, isSuperset } = this.#match
    if (has) return has(slot)
    this.#fallback ??= allOf(covers)
    // A superset has a scan beside it, which has the last word.
    return isSuperset || this.#examine(this.#fallback, slot)
  }

  mark(words: Words): void {
    this.#wasRead = true
    this.#match.mark(words)
  }

  override keep(words: Words): void {
    if (this.bitmaps) Bitmap.keepAny(this.bitmaps, words)
    else super.keep(words)
  }

  override get siftCost(): number {
    return this.#siftsByBits ? this.probeCost / 3 : this.probeCost
  }

  override sift(slots: number[]): void {
    if (this.#siftsByBits) Bitmap.siftAny(this.bitmaps!, slots)
    else super.sift(slots)
  }

  override each(visit: Visit, wanted: number): boolean {
    if (!this.#match.each) return super.each(visit, wanted)
    this.#wasRead = true
    return this.#match.each(visit)
  }

  override count(): number {
    return this.#match.count?.() ?? super.count()
  }

  describe(): string {
    const conditions = this.#match.covers.map(describe).join(', ') || 'its own answer'
    if (this.indexes.length === 0) return `test each document: ${conditions}`
    return `index ${this.#names.join(' and ')}: ${conditions}`
  }

  get #siftsByBits(): boolean {
    return this.bitmaps !== undefined && this.bitmaps.length <= MAX_SIFTED
  }
}

/** Every document. */
export class AllStep extends Step {
  constructor(table: Table) {
    super(table)
    this.size = table.size
    this.cost = table.filled.cost
  }

  has(): boolean {
    return true
  }

  mark(words: Words): void {
    this.table.filled.mark(words)
  }

  override each(visit: Visit): boolean {
    return this.table.filled.each(visit)
  }

  override count(): number {
    return this.size
  }

  describe(): string {
    return 'all documents'
  }
}

/** For steps that work out their set in words of their own. */
export abstract class ComputedStep extends Step {
  abstract override toWords(): Words

  mark(words: Words): void {
    this.using((own) => unite(words, own))
  }
}
