import { type Doc, isDoc, partsOf } from '../question'
import { scalar } from './values'
import type { World } from './world'

const COMPARISONS = ['$eq', '$ne', '$gt', '$gte', '$lt', '$lte']
const TYPES = ['number', 'string', 'object', 'array', 'bool', 'date', 'null', 'binData', 2, 4, 10, ['string', 'null']]
const PATTERNS = [/^a/, /b$/, /a/i, /^b/m, /^$/, /a.b/, /\d+/, /^ab?/]

export function comparison(world: World, path: string): Doc {
  return { [world.random.pick(COMPARISONS)]: world.value(path) }
}

/** What `$elemMatch` and `$pull` ask of an element. */
export function elementCondition(world: World, path: string, depth = 0): Doc {
  const onField = (): Doc => {
    const field = world.isWild && world.random.chance(0.15) ? '0' : world.innerField()
    return { [field]: condition(world, `${path}.${field}`, depth) }
  }
  return world.random.oneOf<Doc>(
    () => operators(world, path, depth),
    () => ({ ...comparison(world, path), ...comparison(world, path) }),
    onField,
    () => ({ ...onField(), ...onField() }),
    () => (world.random.chance(0.2) ? {} : { $or: [onField(), onField()] }),
  )
}

function operators(world: World, path: string, depth: number): Doc {
  const { random } = world
  const members = (): unknown[] =>
    random.list(0, 3, () => (random.chance(0.1) ? random.pick(PATTERNS) : world.value(path)))
  if (depth > 0 && random.chance(0.3)) {
    return random.oneOf<Doc>(
      () => ({ $not: random.chance(0.2) ? random.pick(PATTERNS) : operators(world, path, depth - 1) }),
      () => ({ $elemMatch: elementCondition(world, path, depth - 1) }),
      () => ({ $elemMatch: elementCondition(world, path, depth - 1) }),
      () => ({ $all: random.list(1, 2, () => ({ $elemMatch: elementCondition(world, path) })) }),
    )
  }
  if (random.chance(0.4)) return comparison(world, path)
  return random.oneOf<Doc>(
    () => ({ $in: members() }),
    () => ({ $nin: members() }),
    () => ({ $all: members() }),
    () => ({ $exists: random.pick([true, false, true, false, 0, 1]) }),
    () => ({ $type: random.pick(TYPES) }),
    () => ({ $size: random.int(0, 3) }),
    () => ({ $mod: [random.pick([2, 3, -2, 2.5]), random.int(-1, 2)] }),
    () => ({ $regex: random.pick(PATTERNS).source, ...random.some({ $options: random.pick(['i', 'm', 's', 'x']) }) }),
    () => ({
      [`$bits${random.pick(['All', 'Any'])}${random.pick(['Set', 'Clear'])}`]: random.pick([0, 1, 6, [0, 2], [40]]),
    }),
  )
}

export function singleCondition(world: World, path: string): Doc {
  const condition = operators(world, path, 0)
  return Array.isArray(condition.$all) ? { $all: condition.$all.slice(0, 1) } : condition
}

/** What a selector says about one path. */
export function condition(world: World, path: string, depth = 1): unknown {
  const { random } = world
  if (random.chance(0.25)) return random.chance(0.1) ? random.pick(PATTERNS) : world.value(path)
  return { ...operators(world, path, depth), ...(random.chance(0.1) && comparison(world, path)) }
}

export function selector(world: World, depth = 1): Doc {
  const { random } = world
  if (depth > 0 && random.chance(0.15)) {
    const branches = random.list(1, 3, () => selector(world, depth - 1))
    return { [random.pick(['$and', '$or', '$nor'])]: branches }
  }
  if (random.chance(0.04)) {
    return { $expr: { [random.pick(COMPARISONS)]: [`$${world.fieldPath()}`, `$${world.fieldPath()}`] } }
  }
  const paths = random.list(1, random.chance(0.15) ? 2 : 1, () => world.path())
  return Object.fromEntries(paths.map((path) => [path, condition(world, path)]))
}

/** A plain comparison, for questions whose subject is something else. */
export function simpleSelector(world: World): Doc {
  const path = world.fieldPath()
  return { [path]: comparison(world, path) }
}

/** A selector whose operand may be of any type. */
export function carelessSelector(world: World): Doc {
  const { random } = world
  if (random.chance(0.2)) return { [random.pick(['$and', '$or', '$nor'])]: random.pick([[], {}, [1], null]) }
  const operator = random.pick(['$in', '$nin', '$all', '$size', '$mod', '$not', '$elemMatch', '$regex', '$bitsAllSet'])
  return { [world.path()]: { [operator]: random.chance(0.3) ? random.pick([{}, [], [0, 1], [2]]) : scalar(random) } }
}

/** The operators in a query, as the label of its case. */
export function operatorsIn(query: unknown): string {
  const keys = partsOf(query).flatMap((part) => (isDoc(part) ? Object.keys(part) : []))
  const names = keys.filter((key) => key.startsWith('$')).map((key) => key.replace(/^\$[gl]te?$/, '$$gt'))
  return [...new Set(names)].slice(0, 2).join(' ') || 'plain'
}
