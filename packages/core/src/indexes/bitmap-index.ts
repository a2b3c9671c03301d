import type { FieldCondition } from '../query/condition'
import type { SortKey } from '../query/sort'
import { addSlot, eachSlot, markSlots, type Postings, removeSlot, sizeOf } from '../structures/postings'
import { type Locate, SortedTree } from '../structures/sorted-tree'
import { compare } from '../values/compare'
import { type Doc, isPlainObject } from '../values/document'
import { show, UniqueConstraintError } from '../values/errors'
import type { Path } from '../values/path'
import { distinct } from '../values/value-map'
import type { Index, Match, Slots, Walk } from './contract'
import { rangesOn, valuesOn } from './lookups'
import { postingsMatch } from './postings-match'
import { PostingsTreeBuilder } from './postings-tree'

/** Stands in a compound key for an empty array, so that the other fields still find the document. No lookup is one. */
const NO_ELEMENTS: readonly unknown[] = []

/** A span with more keys than this is sized by estimate, and read only if the planner asks for it. */
const MAX_COLLECTED = 64

/** The most combinations of `$in` lists that a compound index looks up one by one. */
const MAX_PREFIXES = 1024

function compareTuples(a: unknown, b: unknown): number {
  const prefix = b as unknown[]
  for (let i = 0; i < prefix.length; i++) {
    const order = compare((a as unknown[])[i], prefix[i])
    if (order !== 0) return order
  }
  return 0
}

function extend(tuples: readonly unknown[][], values: readonly unknown[]): unknown[][] {
  return tuples.flatMap((tuple) => values.map((value) => tuple.concat([value])))
}

/**
 * The inverted index: a sorted tree from each key to the slots that hold it. Over one field a key is a value, and
 * over several it is a tuple. A document is under each element of an array, and under null for a missing field.
 */
export class BitmapIndex implements Index {
  readonly type = 'bitmap'
  private tree: SortedTree<unknown, Postings>
  #documentCount = 0
  /** How many documents hold an array. While there is none, each document is under exactly one key. */
  #arrayCount = 0
  /** How many hold an object. The tree does not have those in the order of a sort. */
  #objectCount = 0
  readonly #isCompound: boolean
  readonly #compareKeys: (a: unknown, b: unknown) => number
  readonly #sparse: boolean

  constructor(
    public name: string,
    readonly paths: readonly Path[],
    readonly unique = false,
    sparse = false,
  ) {
    this.#sparse = sparse
    this.#isCompound = paths.length > 1
    this.#compareKeys = this.#isCompound ? compareTuples : compare
    this.tree = new SortedTree(this.#compareKeys, [], [], sizeOf)
  }

  load(documents: Slots): void {
    const builder = new PostingsTreeBuilder(documents.length)
    this.#documentCount = this.#arrayCount = this.#objectCount = 0
    for (let slot = 0; slot < documents.length; slot++) {
      const document = documents[slot]
      if (document) for (const key of this.#keysOf(document, 1)) builder.add(key, slot)
    }
    this.tree = builder.build(this.#compareKeys)
  }

  update(slot: number, before: Doc | undefined, after: Doc | undefined): void {
    if (before) for (const key of this.#keysOf(before, -1)) this.tree.update(key, removeSlot, slot)
    if (after) for (const key of this.#keysOf(after, 1)) this.tree.update(key, addSlot, slot)
  }

  verify(slot: number, document: Doc, idOf: (slot: number) => unknown): void {
    for (const key of this.#keysOf(document, 0)) {
      const values = this.#isCompound ? (key as unknown[]) : [key]
      const lacking = this.paths[values.indexOf(null)]?.text
      if (lacking !== undefined && !this.#sparse) {
        const message = `${lacking} is null or missing in document ${show(idOf(slot))}, but has a unique index. Give it a value, or make the index sparse.`
        throw new UniqueConstraintError(message, { path: lacking, value: null })
      }
      if (lacking !== undefined || values.includes(NO_ELEMENTS)) continue
      eachSlot(this.tree.get(key)!, (other) => {
        if (other === slot) return false
        const path = this.paths.map(({ text }) => text).join(', ')
        const message = `${path} ${values.map(show).join(', ')} is already used by document ${show(idOf(other))}.`
        throw new UniqueConstraintError(message, { path, value: key })
      })
    }
  }

  /** Serves listed values for the leading fields, and then a range on the next. */
  match(conditions: readonly FieldCondition[]): Match | undefined {
    if (!conditions.some((condition) => condition.path.text === this.paths[0]!.text)) return undefined
    const covers: FieldCondition[] = []
    let prefixes: unknown[][] = [[]]
    for (const path of this.paths) {
      const condition = valuesOn(conditions, path.text)
      if (!condition || (prefixes.length > 1 && prefixes.length * condition.values!.length > MAX_PREFIXES)) break
      covers.push(condition)
      const values = condition.values!.length > 1 ? distinct(condition.values!) : condition.values!
      if (!this.#isCompound) return this.#matchKeys(covers, values)
      prefixes = extend(prefixes, values)
    }
    const next = this.paths[covers.length]
    if (!next) return this.#matchKeys(covers, prefixes)
    const [ranges, locate] = rangesOn(conditions, next.text, this.#arrayCount > 0)
    if (covers.length + ranges.length === 0) return undefined
    return this.#matchSpans(
      [...covers, ...ranges],
      prefixes.map((prefix) => this.#span(prefix, locate)),
    )
  }

  /** Serves a sort on any of its fields, if the fields before that one are each held to one value. */
  walk({ path, direction, collator, scored, order }: SortKey, conditions: readonly FieldCondition[]): Walk | undefined {
    const position = this.paths.findIndex(({ text }) => text === path.text)
    if (position < 0 || collator || scored || this.#arrayCount + this.#objectCount > 0) return undefined
    const fixed = this.paths.slice(0, position).map(({ text }) => valuesOn(conditions, text))
    if (fixed.some((condition) => condition?.values!.length !== 1)) return undefined
    const prefix = fixed.map((condition) => condition!.values![0])
    const [ranges, locate] = rangesOn(conditions, path.text, false)
    const isLast = position === this.paths.length - 1
    const tree = this.tree

    return {
      covers: [...(fixed as FieldCondition[]), ...ranges],
      size: this.#documentCount * (position + ranges.length > 0 ? tree.share(this.#span(prefix, locate)) : 1),
      run: (visit, pass) => {
        const walkValues = (within: Locate<unknown>): boolean => {
          if (!this.#isCompound) return tree.walk(within, direction, visit, pass)
          const valueOf = (key: unknown): unknown => (key as unknown[])[position]
          const span = this.#span(prefix, within)
          if (isLast) return tree.walk(span, direction, (postings, key) => visit(postings, valueOf(key)), pass)
          // A value is spread over many keys here, so each step is a new search for the first key beyond it.
          let value: unknown
          const beyond: Locate<unknown> = (key) =>
            span(key) || (value === undefined || direction * compare(valueOf(key), value) > 0 ? 0 : -direction)
          while (tree.walk(beyond, direction, (_, key) => (value = valueOf(key)) !== undefined)) {
            if (visit(undefined, value)) return true
          }
          return false
        }
        // The tree has null first, and the sort of a cursor has it last.
        if (walkValues(order ? locate : (value) => (value === null ? -1 : locate(value)))) return
        if (!order && locate(null) === 0) walkValues((value) => (value === null ? 0 : 1))
      },
    }
  }

  /** The slots under one key. The caller must not change them. */
  slotsOf(key: unknown): Postings | undefined {
    return this.tree.get(key)
  }

  entryFor(values: Doc, count: number): Postings | undefined {
    const { paths } = this
    if (paths.length !== count) return undefined
    for (const { text } of paths) if (!Object.hasOwn(values, text)) return undefined
    return this.slotsOf(count > 1 ? paths.map(({ text }) => values[text]) : values[paths[0]!.text]) ?? []
  }

  /** Visits each value of an index over one field, with its slots. */
  eachValue(visit: (postings: Postings, value: unknown) => boolean): void {
    this.tree.walk(() => 0, 1, visit)
  }

  /** The keys of a document. It also counts the document in (`weight` 1) or out (-1). */
  #keysOf(document: Doc, weight: number): unknown[] {
    let keys: unknown[]
    let hasArray: boolean
    let hasObject: boolean
    if (this.#isCompound) {
      const values = this.paths.map((path) => path.read(document) ?? null)
      hasArray = values.some(Array.isArray)
      hasObject = values.some(isPlainObject)
      const elementsOf = (value: unknown): unknown[] =>
        !Array.isArray(value) ? [value] : value.length > 0 ? value.map((element) => element ?? null) : [NO_ELEMENTS]
      keys = hasArray ? values.map(elementsOf).reduce<unknown[][]>(extend, [[]]) : [values]
    } else {
      const value = this.paths[0]!.read(document) ?? null
      hasArray = Array.isArray(value)
      hasObject = isPlainObject(value)
      keys = hasArray ? (value as unknown[]).map((element) => element ?? null) : [value]
    }
    this.#documentCount += weight
    if (hasArray) this.#arrayCount += weight
    if (hasObject) this.#objectCount += weight
    return keys
  }

  /** The keys that start with a prefix and go on with a value in a range. */
  #span(prefix: readonly unknown[], locate: Locate<unknown>): Locate<unknown> {
    return this.#isCompound ? (key) => compareTuples(key, prefix) || locate((key as unknown[])[prefix.length]) : locate
  }

  #matchKeys(covers: readonly FieldCondition[], keys: readonly unknown[]): Match {
    const list = keys.map((key) => this.tree.get(key)).filter((postings) => postings !== undefined)
    return postingsMatch(covers, list, this.#arrayCount > 0)
  }

  #matchSpans(covers: readonly FieldCondition[], spans: readonly Locate<unknown>[]): Match {
    const tree = this.tree
    const list: Postings[] = []
    const collectFew = (postings: Postings): boolean => {
      list.push(postings)
      return list.length > MAX_COLLECTED
    }
    if (!spans.some((span) => tree.walk(span, 1, collectFew))) {
      return postingsMatch(covers, list, this.#arrayCount > 0)
    }
    const share = spans.reduce((sum, span) => sum + tree.share(span), 0)
    const size = Math.max(MAX_COLLECTED, share * this.#documentCount)
    return {
      covers,
      size,
      cost: 8 * share * tree.size + 2 * size,
      mark(words) {
        for (const span of spans) {
          tree.walk(span, 1, (postings) => {
            markSlots(postings, words)
            return false
          })
        }
      },
    }
  }
}
