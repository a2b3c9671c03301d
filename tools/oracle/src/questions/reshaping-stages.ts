import type { Doc } from '../question'
import type { World } from './world'

export const reference = (world: World): string => `$${world.fieldPath()}`

/** An expression that fails on no document. The operators have cases of their own. */
export function safeExpression(world: World): unknown {
  const { random } = world
  if (random.chance(0.6)) return reference(world)
  return random.oneOf(
    () => ({ $literal: random.int(0, 2) }),
    () => ({ $ifNull: [reference(world), 'none'] }),
    () => ({ $gt: [reference(world), 1] }),
    () => ({ $cond: [reference(world), reference(world), '$$REMOVE'] }),
    () => [reference(world), reference(world)],
  )
}

function computedFields(world: World): Doc {
  const { random } = world
  const field = (): [string, unknown] => {
    const value = safeExpression(world)
    const name = random.chance(0.4) ? random.pick(['v', 'v.w']) : world.fieldPath()
    return [name, random.chance(0.1) ? { [world.innerField()]: value } : value]
  }
  return Object.fromEntries(random.list(1, random.chance(0.3) ? 2 : 1, field))
}

export function projectStage(world: World): Doc {
  const { random } = world
  const flags = (flag: number): Doc => Object.fromEntries(random.list(1, 2, () => [world.fieldPath(), flag]))
  return random.oneOf<Doc>(
    () => ({ $project: flags(1) }),
    () => ({ $project: flags(0) }),
    () => ({ $project: { ...(random.chance(0.5) && flags(1)), ...computedFields(world) } }),
    () => ({ $addFields: computedFields(world) }),
    () => ({ $addFields: computedFields(world) }),
  )
}

/** A stage that makes one row of each, and keeps its id. An update by pipeline takes these. */
export function reshapingStage(world: World, mayProject = false): Doc {
  const { random } = world
  const root = (): unknown =>
    random.oneOf(
      () => ({ _id: '$_id', v: safeExpression(world) }),
      () => ({ $mergeObjects: [world.isWild ? '$a' : '$o', '$$ROOT'] }),
      () => ({ $mergeObjects: [{ _id: '$_id' }, world.isWild ? '$a' : '$o'] }),
    )
  if (mayProject && random.chance(0.2)) return projectStage(world)
  return random.oneOf<Doc>(
    () => ({ $set: computedFields(world) }),
    () => ({ $unset: random.chance(0.5) ? world.fieldPath() : random.list(1, 2, () => world.fieldPath()) }),
    () => ({ $replaceRoot: { newRoot: root() } }),
    () => ({ $replaceWith: root() }),
  )
}
