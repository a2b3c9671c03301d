import { filterBits, subtract, type Visit, type Words } from '../structures/words'
import { ComputedStep, Step } from './steps'
import type { Table } from './table'

const byProbeCost = (a: Step, b: Step): number => a.probeCost - b.probeCost || a.size - b.size

/** The cost of visiting a slot, beyond that of finding it. */
const VISIT_COST = 5

function hasAll(steps: readonly Step[], slot: number): boolean {
  for (const step of steps) if (!step.has(slot)) return false
  return true
}

/** Starts from the child that is cheapest to list, then narrows by each other one, in words, in lists or slot by slot. */
export class AndStep extends ComputedStep {
  readonly #leader: Step
  readonly #others: readonly Step[]
  /** The cost of listing the leader and probing the others, with no words at all. */
  readonly #probingCost: number

  constructor(table: Table, children: Step[]) {
    super(table)
    const listingCost = (step: Step): number => step.cost + 4 * VISIT_COST * step.size
    this.children = children.sort(byProbeCost)
    this.#leader = children.reduce((best, step) => (listingCost(step) < listingCost(best) ? step : best))
    this.#others = children.filter((step) => step !== this.#leader)
    this.size = this.#leader.size
    this.#probingCost = this.#leader.cost + VISIT_COST * this.size
    let wordsCost = this.#leader.cost + table.wordCount
    let siftingCost = this.size
    for (const step of this.#others) {
      this.#probingCost += this.size * step.probeCost
      siftingCost += this.size * step.siftCost
      wordsCost += (step.bitmaps ? 0 : Math.min(step.cost, this.size * step.probeCost)) + table.wordCount
      // Conditions are taken to be independent.
      this.size *= Math.min(1, step.size / (table.size || 1))
    }
    this.cost = Math.min(wordsCost, this.#probingCost)
    if (this.#leader.lists && siftingCost < this.cost) {
      this.cost = siftingCost
      this.lists = () => {
        const lists = this.#leader.lists!()
        for (const step of this.#others) for (const slots of lists) step.sift(slots)
        return lists
      }
    }
    this.probeCost = children.reduce((sum, step) => sum + step.probeCost, 0)
  }

  has(slot: number): boolean {
    return hasAll(this.children, slot)
  }

  toWords(): Words {
    const words = this.#leader.toWords()
    let left = this.#leader.size
    for (const step of this.#others) {
      if (step.bitmaps || step.cost < left * step.probeCost) step.keep(words)
      else filterBits(words, (slot) => step.has(slot))
      left *= Math.min(1, step.size / (this.table.size || 1))
    }
    return words
  }

  override each(visit: Visit, wanted: number): boolean {
    const share = Math.min(1, wanted / (this.size || 1))
    if (this.#probingCost * share > this.cost) return super.each(visit, wanted)
    return this.#leader.each((slot) => hasAll(this.#others, slot) && visit(slot), this.#leader.size * share)
  }

  override count(): number {
    const [a, b] = this.children.map(({ bitmaps }) => (bitmaps?.length === 1 ? bitmaps[0] : undefined))
    if (a && b && this.children.length === 2) return a.countCommon(b, this.table.wordCount)
    if (!this.lists && this.#probingCost > this.cost) return super.count()
    let count = 0
    this.each(() => ++count < 0, Infinity)
    return count
  }

  describe(): string {
    return 'all of'
  }
}

export class OrStep extends Step {
  constructor(table: Table, children: Step[]) {
    super(table)
    this.children = children.sort(byProbeCost)
    for (const step of children) {
      this.size = Math.min(table.size, this.size + step.size)
      this.cost += step.cost
      this.probeCost += step.probeCost
    }
  }

  has(slot: number): boolean {
    return this.children.some((step) => step.has(slot))
  }

  mark(words: Words): void {
    for (const step of this.children) step.mark(words)
  }

  describe(): string {
    return 'any of'
  }
}

export class NotStep extends ComputedStep {
  readonly #child: Step

  constructor(table: Table, child: Step) {
    super(table)
    this.#child = child
    this.children = [child]
    this.size = Math.max(0, table.size - child.size)
    this.cost = child.cost + 2 * table.wordCount
    this.probeCost = child.probeCost
  }

  has(slot: number): boolean {
    return !this.#child.has(slot)
  }

  toWords(): Words {
    const words = this.table.borrowWords()
    this.table.filled.mark(words)
    this.keep(words)
    return words
  }

  override keep(words: Words): void {
    this.#child.using((excluded) => subtract(words, excluded))
  }

  override count(): number {
    return this.table.size - this.#child.count()
  }

  describe(): string {
    return 'none of'
  }
}
