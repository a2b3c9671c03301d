import type { Scope } from '../scope'
import type { Plan, PlacedStage, Planner } from '../running/plan'
import { type AnyCollection, byNumber, reshaping, type Stage, type Stream } from '../stage'
import { bucket } from '../stages/bucket'
import { count } from '../stages/count'
import { limit, skip } from '../stages/cut'
import { facet } from '../stages/facet'
import { graphLookup } from '../stages/graph-lookup'
import { group, sortByCount } from '../stages/group'
import { lookup, nestingAll } from '../stages/lookup'
import { match } from '../stages/match'
import { NestedPipeline } from '../stages/nested-pipeline'
import { type Reshaper, reshapers } from '../stages/reshapers'
import { sort } from '../stages/sort'
import { unionWith } from '../stages/union'
import { parseUnwind, unwind } from '../stages/unwind'
import { setWindowFields } from '../windows/stage'
import { hoist } from './hoist'
import { isOneToOne, pullOf } from './pull'
import { planSource } from './source'
import { parseSteps, type Step } from './steps'

type Compile = (specification: unknown, input: Stream, planner: Planner) => Stage

function asStage(reshaper: Reshaper): Compile {
  return (specification, input) => reshaping(input, reshaper(specification, input.scope, ['_id', input.idField]))
}

const listCompilers = (): Record<string, Compile> => ({
  $match: match,
  $group: group,
  $sort: sort,
  $skip: skip,
  $limit: limit,
  ...Object.fromEntries(Object.entries(reshapers).map(([name, reshaper]) => [name, asStage(reshaper)])),
  $unwind: unwind,
  $count: count,
  $lookup: lookup,
  $graphLookup: graphLookup,
  $unionWith: unionWith,
  $facet: facet,
  $bucket: bucket,
  $sortByCount: sortByCount,
  $setWindowFields: setWindowFields,
})
const compilers = /* @__PURE__ */ listCompilers()
const STAGES = /* @__PURE__ */ Object.keys(compilers)

function compileSteps(steps: readonly Step[], input: Stream): PlacedStage[] {
  const stages: PlacedStage[] = []
  for (let i = 0; i < steps.length; i++) {
    const [step, next] = [steps[i]!, steps[i + 1]]
    const stream = stages.at(-1)?.output ?? input
    let stage = step.run(() => compilers[step.name]!(step.specification, stream, planner))
    if (step.name === '$lookup' && next?.name === '$unwind') {
      const fused = (stage as ReturnType<typeof lookup>).unwound(next.run(() => parseUnwind(next.specification)))
      if (fused) i++
      stage = fused ?? stage
    }
    stages.push({ ...stage, step })
  }
  return stages
}

/**
 * A `$facet` that follows only `$match` and `$sort`, as joins of one empty row with a query for each facet. A page
 * and a total then read no more than they would apart. If some facet needs all the rows, they are better read once.
 */
function facetsAsQueries(collection: AnyCollection, steps: readonly Step[], scope: Scope): PlacedStage[] | undefined {
  const at = steps.findIndex(({ name }) => name !== '$match' && name !== '$sort')
  const step = steps[at]
  if (step?.name !== '$facet') return undefined
  const output: Stream = { order: byNumber, idField: '_id', scope }
  const joins: PlacedStage[] = []
  for (const [name, pipeline] of Object.entries(step.specification as object)) {
    const all = [...steps.slice(0, at), ...parseSteps('', pipeline, STAGES, { name })]
    const nested = new NestedPipeline((inner) => planSteps(collection, hoist(all), inner), scope)
    if (nested.plan.pull.kind === 'all') return undefined
    joins.push({ ...nestingAll(nested, name, output), step })
  }
  return [...joins, ...compileSteps(steps.slice(at + 1), output)]
}

function planSteps(collection: AnyCollection, steps: readonly Step[], scope: Scope, keyPath?: string): Plan {
  const rest = [...steps]
  const source = planSource(collection, rest, scope, keyPath)
  const written = compileSteps(rest, { order: byNumber, idField: collection.primaryKey, scope })
  const facets = keyPath === undefined ? facetsAsQueries(collection, steps, scope) : undefined
  const stages = facets ?? written
  return {
    source,
    stages,
    pull: facets ? { kind: 'nothing' } : pullOf(stages),
    order: stages.at(-1)?.output.order ?? byNumber,
    inputs: [source.cursor, ...stages.flatMap(({ inputs }) => inputs ?? [])],
    neverMultiplies: rest.every(({ name }) => name === '$match' || isOneToOne(name)),
  }
}

export const planner: Planner = {
  plan: (collection, pipeline, scope, keyPath) =>
    planSteps(collection, hoist(parseSteps(collection.name, pipeline, STAGES)), scope, keyPath),
  stages: (pipeline, input, name) => compileSteps(parseSteps('', pipeline, STAGES, { name }), input),
}

/** A pipeline whose one row has the number of another's rows, as `total`. It leaves out what cannot change that. */
export function countingPipeline(pipeline: readonly unknown[]): unknown[] {
  const keepsCount = (stage: unknown): boolean =>
    Object.keys(stage as object).every((name) => isOneToOne(name) || name === '$sort' || name === '$setWindowFields')
  let end = pipeline.length
  while (end > 0 && keepsCount(pipeline[end - 1])) end--
  return [...pipeline.slice(0, end), { $count: 'total' }]
}
