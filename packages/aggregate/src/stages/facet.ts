import { isPlainObject, PatchedList } from '@eddydb/core/extend'
import { check, parsePath } from '../checks'
import { Chain } from '../running/chain'
import type { PlacedStage, Planner } from '../running/plan'
import { patchResult, type Result } from '../running/result'
import type { Change, Context, Operator, Order, Row, Stage, Stream } from '../stage'
import { type Doc, putField } from '../values/document'

interface Facet {
  name: string
  stages: PlacedStage[]
  order: Order
}

/** Always has one row, even with no input. A facet's array is copied only in a round that changes it. */
class Facets implements Operator {
  private readonly running: (Facet & { chain: Chain; result: Result; array?: readonly unknown[] })[]
  private row: Row | undefined = undefined

  constructor(facets: readonly Facet[], context: Context) {
    this.running = facets.map((facet) => ({
      ...facet,
      chain: new Chain(facet.stages, context),
      result: new PatchedList(),
    }))
  }

  apply(changes: readonly Change[]): readonly Change[] {
    const document: Doc = {}
    let hasChanged = false
    for (const facet of this.running) {
      const { result } = facet
      const { version } = result
      patchResult(result, facet.chain.apply(changes), facet.order)
      if (!facet.array || result.version !== version) {
        facet.array = Object.freeze(result.documents.slice())
        hasChanged = true
      }
      putField(document, facet.name, facet.array)
    }
    if (!hasChanged) return []
    const before = this.row
    this.row = { id: 0, rank: 0, document }
    return [{ before, after: this.row }]
  }

  release(): void {
    for (const { chain } of this.running) chain.release()
  }
}

export function facet(specification: unknown, input: Stream, planner: Planner): Stage {
  const entries = isPlainObject(specification) ? Object.entries(specification) : []
  check(entries.length > 0, 'Expected an object of pipelines, such as { total: [{ $count: "n" }] }.', specification)
  const facets = entries.map(([name, pipeline]): Facet => {
    check(parsePath(name, `"${name}"`).length === 1, `The field "${name}" must have no dot.`, name)
    const stages = planner.stages(pipeline, input, name)
    return { name, stages, order: stages.at(-1)?.output.order ?? input.order }
  })
  return {
    output: { ...input, order: () => 0, idField: '_id' },
    inputs: facets.flatMap(({ stages }) => stages.flatMap(({ inputs }) => inputs ?? [])),
    start: (context) => new Facets(facets, context),
  }
}
