import type { Scope } from '../scope'
import type { Plan, PlacedStage, Planner, Pull } from '../running/plan'
import { type AnyCollection, byNumber, reshaping, type Stage, type Stream } from '../stage'
import { bucket } from '../stages/bucket'
import { count } from '../stages/count'
import { limit, skip } from '../stages/cut'
import { facet } from '../stages/facet'
import { graphLookup } from '../stages/graph-lookup'
import { group, sortByCount } from '../stages/group'
import { lookup } from '../stages/lookup'
import { match } from '../stages/match'
import { type Reshaper, reshapers } from '../stages/reshapers'
import { sort } from '../stages/sort'
import { unionWith } from '../stages/union'
import { parseUnwind, unwind } from '../stages/unwind'
import { setWindowFields } from '../windows/stage'
import { hoist } from './hoist'
import { planSource } from './source'
import { parseSteps, type Step } from './steps'

type Compile = (specification: unknown, input: Stream, planner: Planner) => Stage

function asStage(reshaper: Reshaper): Compile {
  return (specification, input) => reshaping(input, reshaper(specification, input.scope, ['_id', input.idField]))
}

const compilers: Record<string, Compile> = {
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
}
const STAGES = Object.keys(compilers)

/** The stages that give one row for each row, in its place. */
const ONE_TO_ONE = [...Object.keys(reshapers), '$lookup', '$graphLookup']

/** The stages whose first rows out depend only on their first rows in. */
const STREAMING = [...ONE_TO_ONE, '$match', '$unwind', '$skip']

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

/** How much of its source a pipeline needs. The stages have been compiled, so their numbers are sound. */
function pullOf(stages: readonly PlacedStage[]): Pull {
  const nameAt = (index: number): string => stages[index]?.step.name ?? ''
  const sizeAt = (index: number): number => stages[index]!.step.specification as number
  if (nameAt(0) === '$count') return { kind: 'count', field: stages[0]!.step.specification as string }

  const start = nameAt(0) === '$sort' ? 1 : 0
  const window = { skip: 0, limit: Infinity }
  let end = start
  for (; nameAt(end) === '$skip' || nameAt(end) === '$limit'; end++) {
    if (nameAt(end) === '$skip') window.skip += sizeAt(end)
    window.limit = nameAt(end) === '$skip' ? window.limit - sizeAt(end) : Math.min(window.limit, sizeAt(end))
  }
  if (window.limit <= 0) return { kind: 'all' }
  if (window.limit < Infinity) {
    return { kind: 'window', window, rest: [...stages.slice(0, start), ...stages.slice(end)] }
  }

  let size = 0
  for (end = start; STREAMING.includes(nameAt(end)); end++) if (nameAt(end) === '$skip') size += sizeAt(end)
  return nameAt(end) === '$limit' ? { kind: 'until full', size: size + sizeAt(end), limitAt: end } : { kind: 'all' }
}

export const planner: Planner = {
  plan(collection: AnyCollection, pipeline: unknown, scope: Scope, keyPath?: string): Plan {
    const steps = hoist(parseSteps(collection.name, pipeline, STAGES))
    const source = planSource(collection, steps, scope, keyPath)
    const stages = compileSteps(steps, { order: byNumber, idField: collection.primaryKey, scope })
    return {
      source,
      stages,
      pull: pullOf(stages),
      order: stages.at(-1)?.output.order ?? byNumber,
      inputs: [source.cursor, ...stages.flatMap(({ inputs }) => inputs ?? [])],
      neverMultiplies: steps.every(({ name }) => name === '$match' || ONE_TO_ONE.includes(name)),
    }
  },

  stages: (pipeline, input, name) => compileSteps(parseSteps('', pipeline, STAGES, { name }), input),
}

/** A pipeline whose one row has the number of another's rows, as `total`. It leaves out what cannot change that. */
export function countingPipeline(pipeline: readonly unknown[]): unknown[] {
  const keepsCount = (stage: unknown): boolean => [...ONE_TO_ONE, '$sort', '$setWindowFields'].includes(Object.keys(stage as object)[0]!)
  let end = pipeline.length
  while (end > 0 && keepsCount(pipeline[end - 1])) end--
  return [...pipeline.slice(0, end), { $count: 'total' }]
}
