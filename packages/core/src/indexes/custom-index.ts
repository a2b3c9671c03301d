import type { FieldCondition, IndexOperator, OperatorCompiler } from '../query/condition'
import { setBit } from '../structures/words'
import type { Doc } from '../values/document'
import type { Path } from '../values/path'
import type { Index, Match, Slots } from './contract'
import type { Candidates, CustomIndex, IndexTypeDefinition } from './index-type'
import { rangesOn, valuesOn } from './lookups'

interface CustomMatch extends Match {
  source?: { type: IndexTypeDefinition; candidates: Candidates }
}

function toMatch(covers: readonly FieldCondition[], type: IndexTypeDefinition, candidates: Candidates): CustomMatch {
  const { size, exact = false } = candidates
  const match: CustomMatch = {
    covers,
    isSuperset: !exact,
    size,
    count: exact ? () => candidates.count?.() ?? size : undefined,
    cost: 4 * size,
    has: candidates.has?.bind(candidates),
    probeCost: 20,
    mark(words) {
      for (const slot of candidates.slots()) setBit(words, slot)
    },
    source: { type, candidates },
    and: ({ covers: others, source }: CustomMatch) =>
      exact && type.intersect && source?.candidates.exact && source.type.intersect === type.intersect
        ? toMatch([...covers, ...others], type, type.intersect(candidates, source.candidates))
        : undefined,
  }
  if (size <= 1024) match.each = (visit) => Uint32Array.from(candidates.slots()).sort().some(visit)
  return match
}

function holds(index: CustomIndex, value: unknown, slot: number, refused: Map<number, unknown>): boolean {
  try {
    index.check?.(value)
    return true
  } catch (objection) {
    refused.set(slot, objection)
    return false
  }
}

/** Fits an index of a type from `defineIndexType` to the engine's contract. */
export class CustomIndexHost implements Index {
  readonly type: string
  private index: CustomIndex | undefined
  private readonly path: Path
  private arrayCount = 0
  /** The slots whose values the index would not take, each with its objection. */
  refused = new Map<number, unknown>()

  constructor(
    public name: string,
    readonly paths: readonly Path[],
    private readonly definition: IndexTypeDefinition,
    private readonly collectionName: string,
  ) {
    this.type = definition.name
    this.path = paths[0]!
  }

  /** Fills a new instance before it lets go of the old one, so a failure leaves the index as it was. */
  load(documents: Slots): void {
    const index = this.definition.create({ collectionName: this.collectionName, field: this.path.text })
    const entries: [number, unknown][] = []
    const refused = new Map<number, unknown>()
    documents.forEach((document, slot) => {
      const value = document && this.path.read(document)
      if (document && holds(index, value, slot, refused)) entries.push([slot, value])
    })
    try {
      if (index.load) index.load(entries)
      else for (const [slot, value] of entries) index.add(slot, value)
    } catch (error) {
      index.dispose?.()
      throw error
    }
    this.dispose()
    this.index = index
    this.refused = refused
    this.arrayCount = entries.filter(([, value]) => Array.isArray(value)).length
  }

  check(document: Doc): void {
    this.index!.check?.(this.path.read(document))
  }

  update(slot: number, before: Doc | undefined, after: Doc | undefined): void {
    const old = before && this.path.read(before)
    const value = after && this.path.read(after)
    if (before && after && old === value) return
    this.arrayCount += Number(Array.isArray(value)) - Number(Array.isArray(old))
    if (before && !this.refused.delete(slot)) this.index!.remove(slot, old)
    if (after && holds(this.index!, value, slot, this.refused)) this.index!.add(slot, value)
  }

  match(conditions: readonly FieldCondition[]): Match | undefined {
    const { index, definition, path } = this
    for (const condition of conditions) {
      const operator = this.own(condition)
      const found = operator && index!.find?.(operator)
      if (found) return toMatch([condition], definition, found)
    }
    if (!index!.lookup || this.refused.size > 0) return undefined
    const listed = valuesOn(conditions, path.text)
    const [covers, locate] = listed ? [[listed]] : rangesOn(conditions, path.text, this.arrayCount > 0)
    const found = covers.length > 0 && index!.lookup(locate ? { locate } : { values: listed!.values! })
    return found ? toMatch(covers, definition, found) : undefined
  }

  rank(condition: FieldCondition): Iterable<number> | undefined {
    const operator = this.own(condition)
    return operator && this.index!.rank?.(operator)
  }

  operator(name: string): OperatorCompiler | undefined {
    return this.definition.operators?.[name]
  }

  dispose(): void {
    const { index } = this
    this.index = undefined
    index?.dispose?.()
  }

  /** The compiled form of a condition that uses one of this index's operators. */
  private own({ path, operator, search }: FieldCondition): IndexOperator | undefined {
    const compiler = search && path.text === this.path.text && this.operator(operator)
    if (!compiler) return undefined
    if (search.compiler !== compiler) {
      search.compiled = compiler(search.operand, search.siblings) ?? search.compiled
      search.compiler = compiler
    }
    return search.compiled
  }
}
