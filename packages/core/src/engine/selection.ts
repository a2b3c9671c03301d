import { DOCUMENT_TEST_COST, type Index, type Walk } from '../indexes/contract'
import { VectorIndex } from '../indexes/vector-index'
import type { Condition, FieldCondition } from '../query/condition'
import { equals } from '../query/field-conditions'
import type { SortKey } from '../query/sort'
import { DATE_CELL, NUMBER_CELL, ODD_CELL } from '../structures/column'
import { eachSlot, sizeOf } from '../structures/postings'
import type { Pass } from '../structures/sorted-tree'
import { fieldsAmong, type Planner } from './planner'
import { AllStep, type Step } from './steps'
import { topK } from './top-k'

/** The cost of moving to the next key of a tree. */
const WALK_COST = 10

/** A run of ties this long is worth a plan of its own for the remaining sort keys. */
const LARGE_TIE = 256

/** How a selection was carried out. */
export interface Strategy {
  plan: Step
  /** The index that gave the order, or only the values to sort by. */
  index?: Index | undefined
  /** The conditions that the index met on the way, and the plan therefore lacks. */
  covers?: readonly Condition[]
  method: 'insertion' | 'walk' | 'rank' | 'sort'
}

/** Finds a page of the slots of a query, in order, by walking an index or by sorting the matches. */
export class Selection {
  readonly slots: number[] = []
  /** How many documents were read to be sorted, from which the automatic indexes learn. */
  sorted = 0
  readonly #planner: Planner
  readonly #take: number
  /** How many matches are still to be passed over. */
  #skip: number

  constructor(planner: Planner, take: number, skip: number) {
    this.#planner = planner
    this.#take = take
    this.#skip = skip
  }

  run(conditions: readonly Condition[], sort: readonly SortKey[]): Strategy {
    const [key] = sort
    return ((!key || key.scored) && this.#rank(conditions, key)) || this.#append(conditions, sort)
  }

  /** How many more matches it must find. */
  get #wanted(): number {
    return this.#skip + this.#take - this.slots.length
  }

  /** Takes the next match. Returns whether it was the last that is wanted. */
  readonly #accept = (slot: number): boolean => {
    if (this.#skip > 0) {
      this.#skip--
      return false
    }
    this.slots.push(slot)
    return this.slots.length >= this.#take
  }

  /** Appends the matches of conditions, in order, until there are `take` slots. */
  #append(conditions: readonly Condition[], sort: readonly SortKey[]): Strategy {
    const { slots } = this
    const planner = this.#planner
    const skip = this.#skip
    const wanted = this.#wanted
    const [key] = sort
    const start = slots.length
    const plan = planner.plan(conditions)
    if (!key) {
      plan.each(this.#accept, wanted)
      return { plan, method: 'insertion' }
    }

    const sortingCost =
      plan.cost + plan.size * DOCUMENT_TEST_COST * (1 + Math.log2(1 + Math.min(wanted, plan.size)) / 2)
    const fields = fieldsAmong(conditions)
    let best: { index: Index; walk: Walk } | undefined
    for (const index of planner.indexes) {
      const walk = index.walk?.(key, fields)
      if (walk && (!best || walk.size < best.walk.size)) best = { index, walk }
    }
    if (best) {
      const { index, walk } = best
      const covers: readonly Condition[] = walk.covers
      const rest = covers.length > 0 ? planner.plan(conditions.filter((part) => !covers.includes(part))) : plan
      // The walk gives up once it has cost twice what sorting would, in case the matches all lie at its far end.
      const affordable = sortingCost / (WALK_COST + rest.probeCost)
      if (walk.size * Math.min(1, wanted / (plan.size || 1)) <= affordable) {
        planner.onUse(index)
        if (this.#walk(walk, rest, conditions, sort, 2 * affordable))
          return { plan: rest, index, covers, method: 'walk' }
        slots.length = start
        this.#skip = skip
      }
    }
    return this.#sort(plan, sort)
  }

  /** Returns false if it ran out of steps. */
  #walk(walk: Walk, rest: Step, conditions: readonly Condition[], sort: readonly SortKey[], steps: number): boolean {
    const { slots } = this
    const take = this.#take
    const accept = this.#accept
    const [key, ...others] = sort
    let ties: number[] = []
    const collect = (slot: number): boolean => {
      if (--steps < 0) return true
      if (!rest.has(slot)) return false
      if (others.length === 0) return accept(slot)
      ties.push(slot)
      return false
    }
    // Where the walk meets only matches, whole branches of the index are skipped by their size.
    const skipWhole: Pass = (count) => {
      if (count > this.#skip) return false
      this.#skip -= count
      return true
    }
    const pass = this.#skip > 0 && rest instanceof AllStep ? skipWhole : undefined
    walk.run((postings, value) => {
      if (postings === undefined || (others.length > 0 && sizeOf(postings) > LARGE_TIE)) {
        steps -= LARGE_TIE
        this.#append([...conditions, equals(key!.path, value)], others)
      } else if (!eachSlot(postings, collect) && ties.length > 0) {
        const { documents } = this.#planner.table
        if (ties.length > 1) ties = topK((visit) => ties.some(visit), documents, others, this.#wanted)
        ties.forEach(accept)
        ties = []
      }
      return slots.length >= take || steps < 0
    }, pass)
    return slots.length >= take || steps >= 0
  }

  #sort(plan: Step, sort: readonly SortKey[]): Strategy {
    const { table, indexes } = this.#planner
    const key = sort[0]!
    const index = key.scored ? undefined : vectorOn(indexes, key.path.text)
    let read = (slot: number): unknown => {
      this.sorted++
      return key.read(table.documents[slot]!)
    }
    if (index) {
      const { column } = index
      const { kinds, cells, census } = column
      const fromDocument = read
      const isUniform = census[NUMBER_CELL] === table.size || census[DATE_CELL] === table.size
      read = isUniform
        ? (slot) => cells[slot]
        : (slot) => (kinds[slot] === ODD_CELL ? fromDocument(slot) : column.get(slot))
    }
    topK((visit) => plan.each(visit, Infinity), table.documents, sort, this.#wanted, read).forEach(this.#accept)
    return { plan, index, method: 'sort' }
  }

  /** Takes the order from an index that ranks its matches, as by relevance or by distance. */
  #rank(conditions: readonly Condition[], key: SortKey | undefined): Strategy | undefined {
    const planner = this.#planner
    const leader = key?.scored ?? conditions.find((condition) => searchesOf(condition).length > 0)
    if (!leader) return undefined
    const rankings = searchesOf(leader).map((search) => {
      for (const index of planner.indexes) {
        const ranking = index.rank?.(search)
        if (ranking) return { index, ranking }
      }
    })
    if (rankings.includes(undefined)) return undefined
    const plan = planner.plan(conditions.filter((condition) => condition !== leader))
    // When the other conditions leave few documents, scoring them all beats a long way through the ranking.
    if (key && plan.size ** 2 < Math.min(this.#wanted, plan.size + 1) * planner.table.size && conditions.length > 1)
      return undefined
    const seen = rankings.length > 1 ? new Set<number>() : undefined
    ranking: for (const { ranking } of rankings as { ranking: Iterable<number> }[]) {
      for (const slot of ranking) {
        if (seen?.has(slot) || !plan.has(slot)) continue
        seen?.add(slot)
        if (this.#accept(slot)) break ranking
      }
    }
    return { plan, index: rankings[0]!.index, covers: [leader], method: 'rank' }
  }
}

/** The operators of index types that a condition consists of: one, or one for each of several fields. */
export function searchesOf(condition: Condition): FieldCondition[] {
  if (condition.kind === 'field') return condition.search ? [condition] : []
  if (condition.kind !== 'or') return []
  const searches = fieldsAmong(condition.children).filter((child) => child.search && !child.search.compiled.score)
  return searches.length === condition.children.length ? searches : []
}

export function vectorOn(indexes: readonly Index[], path: string): VectorIndex | undefined {
  return indexes.find((index): index is VectorIndex => index instanceof VectorIndex && index.paths[0]!.text === path)
}
