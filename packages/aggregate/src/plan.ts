import { type Cursor, EddyError, type Filter, QueryError } from '@eddydb/core'
import { getField, isPlainObject } from '@eddydb/core/extend'
import { check } from './checks'
import type { AnyCollection, Order, Stage, Stream } from './stage'
import { addFields } from './stages/add-fields'
import { count } from './stages/count'
import { limit, skip } from './stages/cut'
import { group } from './stages/group'
import { parseLookup } from './stages/join'
import { lookup } from './stages/lookup'
import { lookupUnwind } from './stages/lookup-unwind'
import { match } from './stages/match'
import { project } from './stages/project'
import { sort } from './stages/sort'
import { parseUnwind, unwind } from './stages/unwind'
import type { Doc } from './values/document'

type Compile = (specification: unknown, input: Stream) => Stage

const compilers: Record<string, Compile> = {
  $match: match,
  $group: group,
  $sort: sort,
  $skip: skip,
  $limit: limit,
  $project: project,
  $addFields: addFields,
  $unwind: unwind,
  $count: count,
  $lookup: lookup,
}

/** A stage that names itself in the errors of its work. */
export interface PlacedStage extends Stage {
  blame<R>(work: () => R): R
}

/** A checked and compiled pipeline. It holds nothing of the caller's objects, which may change afterwards. */
export interface Plan {
  collection: AnyCollection
  /** The matches of the leading `$match`. */
  source: Cursor<Doc, Doc, unknown>
  stages: readonly PlacedStage[]
  order: Order
}

function blaming(collection: string, index: number, name?: string): PlacedStage['blame'] {
  return (work) => {
    try {
      return work()
    } catch (cause) {
      if (!(cause instanceof EddyError) || cause.code !== 'QUERY') throw cause
      const problem = cause.collection ? cause.message.slice(cause.collection.length + 2) : cause.message
      const path = `pipeline[${index}]`
      throw new QueryError(`${path}${name ? ` (${name})` : ''}: ${problem}`, {
        collection,
        path,
        value: cause.value,
        cause,
      })
    }
  }
}

function parseStage(stage: unknown): [name: string, specification: unknown] {
  const entries = isPlainObject(stage) ? Object.entries(stage) : []
  check(entries.length === 1, 'A stage must be an object with one field, such as { $limit: 10 }.', stage)
  const [name, specification] = entries[0]!
  check(getField(compilers, name), `Unknown stage ${name}. The stages are ${Object.keys(compilers).join(', ')}.`, name)
  check(specification !== undefined, `${name} is undefined.`, stage)
  return [name, specification]
}

export function compilePlan(collection: AnyCollection, pipeline: readonly unknown[]): Plan {
  const steps = Array.from(pipeline, (stage, index) => {
    const [name, specification] = blaming(collection.name, index)(() => parseStage(stage))
    return { name, specification, blame: blaming(collection.name, index, name) }
  })

  // Each leading `$match` is compiled in its turn, so that an error names the right one.
  let source: Plan['source'] | undefined
  const selectors: unknown[] = []
  while (steps[0]?.name === '$match' && (!source || [...selectors, steps[0].specification].every(isPlainObject))) {
    const { specification, blame } = steps.shift()!
    selectors.push(specification)
    const selector = selectors.length === 1 ? specification : { $and: selectors }
    source = blame(() => collection.find(selector as Filter))
  }

  const stages: PlacedStage[] = []
  let stream: Stream = { order: (a, b) => (a as number) - (b as number), idField: collection.primaryKey }
  while (steps.length > 0) {
    const { name, specification, blame } = steps.shift()!
    let stage = blame(() => compilers[name]!(specification, stream))
    const [next] = steps
    if (name === '$lookup' && next?.name === '$unwind') {
      const fused = next.blame(() => lookupUnwind(parseLookup(specification), parseUnwind(next.specification), stream))
      if (fused) steps.shift()
      stage = fused ?? stage
    }
    stages.push({ ...stage, blame })
    stream = stage.output
  }
  return { collection, source: source ?? collection.find(), stages, order: stream.order }
}

/** The plan of a single row with the number of another plan's rows, as `total`. */
export function countingPlan(plan: Plan): Plan {
  const stage = count('total')
  return { ...plan, stages: [...plan.stages, { ...stage, blame: (work) => work() }], order: stage.output.order }
}
