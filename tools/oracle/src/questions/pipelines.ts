import { UNORDERED } from '../agreement'
import type { Case, Doc } from '../question'
import { projectStage, reference, reshapingStage, safeExpression } from './reshaping-stages'
import { simpleSelector } from './selectors'
import type { World } from './world'

// A pipeline is some stages that keep the ids distinct and the order defined, and then the stage that is its subject.

/** The last stages of a pipeline, and whether MongoDB defines the order of their rows. */
export interface Ending {
  label: string
  stages: Doc[]
  isOrdered: boolean
}

export const ordered = (label: string, ...stages: Doc[]): Ending => ({ label, stages, isOrdered: true })
export const unordered = (label: string, ...stages: Doc[]): Ending => ({ label, stages, isOrdered: false })

export function sortBy(world: World, path = world.fieldPath()): Doc {
  return { [path]: world.random.pick([1, -1]), _id: world.random.pick([1, -1]) }
}

export function leadingStage(world: World): Doc {
  const { random } = world
  return random.oneOf<Doc>(
    () => ({ $match: simpleSelector(world) }),
    () => ({ $sort: sortBy(world) }),
    () => (random.chance(0.5) ? { $skip: random.int(0, 3) } : { $limit: random.int(1, 6) }),
    () => projectStage(world),
  )
}

export function groupKey(world: World): unknown {
  return world.random.oneOf(
    () => null,
    () => reference(world),
    () => reference(world),
    () => world.random.some({ y: reference(world), x: reference(world) }, 0.8),
  )
}

export function accumulator(world: World): [field: string, accumulator: Doc] {
  const name = world.random.pick(['$sum', '$avg', '$min', '$max', '$first', '$last', '$push', '$addToSet', '$count'])
  if (name === '$count') return ['v', { $count: {} }]
  const input = name === '$sum' || name === '$avg' ? `$${world.numberPath()}` : reference(world)
  return [name === '$addToSet' ? UNORDERED : 'v', { [name]: input }]
}

function group(world: World): Ending {
  const [field, value] = accumulator(world)
  return unordered(`$group ${Object.keys(value)[0]}`, { $group: { _id: groupKey(world), [field]: value } })
}

/** Wrapped in an object, keys that are arrays do not sort by one element, and so never tie. */
function sortedGroups(world: World): Ending {
  const _id = { y: { $ifNull: [reference(world), null] }, x: { $ifNull: [reference(world), null] } }
  const cut = world.random.list(0, 1, () => ({ $limit: 3 }))
  return ordered(
    '$group $sort',
    { $group: { _id, v: { $sum: 1 } } },
    { $sort: { _id: world.random.pick([1, -1]) } },
    ...cut,
  )
}

function unwind(world: World): Doc {
  const { random } = world
  const path = `$${random.chance(0.7) ? world.arrayPath().replace(/\.\d/, '') : world.fieldPath()}`
  const options = random.some({ includeArrayIndex: 'i', preserveNullAndEmptyArrays: random.chance(0.8) })
  return { $unwind: random.chance(0.3) ? path : { path, ...options } }
}

function lookup(world: World): Ending {
  const { random } = world
  const localField = world.fieldPath()
  const foreignField = random.chance(0.5) ? localField : world.fieldPath()
  const $lookup = { from: random.pick(['others', 'others', 'documents']), localField, foreignField, as: 'v' }
  const ids = { $project: { 'v._id': 1 } }
  if (random.chance(0.6)) return ordered('$lookup', { $lookup }, ids)
  const $unwind = { path: '$v', preserveNullAndEmptyArrays: random.chance(0.5) }
  return ordered('$lookup $unwind', { $lookup }, { $unwind }, ids)
}

export function basicEnding(world: World): Ending {
  const alone = (stage: Doc): Ending => ordered(Object.keys(stage)[0]!, stage)
  return world.random.oneOf<Ending>(
    () => alone(leadingStage(world)),
    () => alone(projectStage(world)),
    () => alone(world.random.chance(0.3) ? { $count: 'v' } : { $sort: sortBy(world, world.path()) }),
    () => alone(unwind(world)),
    () => group(world),
    () => group(world),
    () => unordered('$unwind $group', unwind(world), ...group(world).stages),
    () => sortedGroups(world),
    () => lookup(world),
  )
}

export function reshapingEnding(world: World): Ending {
  const { random } = world
  const $replaceWith = random.chance(0.5) ? reference(world) : { v: safeExpression(world) }
  const stage = random.chance(0.1) ? { $replaceWith } : reshapingStage(world)
  return ordered(Object.keys(stage)[0]!, stage)
}

export function pipelineCase(world: World, others: World, ending: Ending): Case {
  const leading = world.random.chance(0.4) ? world.random.list(1, 2, () => leadingStage(world)) : []
  const { label, stages, isOrdered } = ending
  const pipeline = [...leading, ...stages]
  return {
    label,
    question: { type: 'aggregate', documents: world.documents, others: others.documents, pipeline, isOrdered },
  }
}
