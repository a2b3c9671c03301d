import type { Case, Doc, Update } from '../question'
import { reshapingStage } from './reshaping-stages'
import { comparison, elementCondition, operatorsIn, simpleSelector, singleCondition } from './selectors'
import { number, scalar, wild } from './values'
import type { World } from './world'

// Each case here has a world of its own, with one document.

const ON_FIELDS = ['$set', '$set', '$unset', '$inc', '$mul', '$min', '$max', '$rename', '$setOnInsert']
const ON_ARRAYS = ['$push', '$push', '$addToSet', '$pop', '$pull', '$pull', '$pullAll']

function pushed(world: World, path: string): Doc {
  const { random } = world
  const $sort = random.pick([1, -1, { [world.innerField()]: random.pick([1, -1]) }])
  const options = random.some({ $position: random.int(-3, 4), $slice: random.int(-3, 3), $sort }, 0.4)
  return { $each: random.list(0, 3, () => world.value(path)), ...options }
}

function operandOf(world: World, operator: string, path: string): unknown {
  const { random } = world
  if (random.chance(0.02)) return scalar(random)
  const values = (): unknown[] => random.list(0, 3, () => world.value(path))
  switch (operator) {
    case '$inc':
    case '$mul':
      return number(random)
    case '$rename':
      return random.chance(0.5) ? random.pick(['v', 'v.w']) : world.path()
    case '$push':
      return random.chance(0.6) ? pushed(world, path) : world.value(path)
    case '$addToSet':
      return random.chance(0.4) ? { $each: values() } : world.value(path)
    case '$pop':
      return random.pick([1, -1])
    case '$pull':
      return random.chance(0.6) ? elementCondition(world, path) : world.value(path)
    case '$pullAll':
      return values()
    default:
      return random.chance(0.5) ? world.value(path) : wild(random, 1)
  }
}

function pathFor(world: World, operator: string): string {
  if (world.random.chance(0.25)) return world.path()
  if (ON_ARRAYS.includes(operator)) return world.arrayPath()
  return operator === '$inc' || operator === '$mul' ? world.numberPath() : world.path()
}

function modifierOf(world: World, edits: [operator: string, path: string][]): Doc {
  const modifier: Record<string, Doc> = {}
  for (const [operator, path] of edits) {
    modifier[operator] = { ...modifier[operator], [path]: operandOf(world, operator, path.replace(/\.\$[^.]*/g, '')) }
  }
  return modifier
}

function anyModifier(world: World): Doc {
  const { random } = world
  const operators = random.list(1, random.chance(0.25) ? 3 : 1, () => random.pick([...ON_FIELDS, ...ON_ARRAYS]))
  return modifierOf(
    world,
    operators.map((operator) => [operator, pathFor(world, operator)]),
  )
}

function update(world: World, _id: number, label: string, parts: Pick<Update, 'modifier'> & Partial<Update>): Case {
  const documents = [{ ...world.documents[0], _id }]
  return { label, question: { type: 'update', documents, options: {}, ...parts, selector: { _id, ...parts.selector } } }
}

export function updateCase(world: World, id: number): Case {
  const { random } = world
  if (random.chance(0.03)) return update(world, id, 'replacement', { modifier: random.some({ a: wild(random) }, 0.8) })
  const modifier = anyModifier(world)
  const operators = Object.keys(modifier)
  return update(world, id, operators.length > 1 ? 'several' : operators[0]!, { modifier })
}

/** `$`, `$[]` and `$[name]`. */
export function positionalCase(world: World, id: number): Case {
  const { random } = world
  const array = world.arrayPath()
  const hasObjects = world.isWild ? random.chance(0.5) : array === 'items'
  const inner = (): string => (hasObjects ? `.${world.innerField()}` : '')
  const edits = (part: string): Doc => {
    const operators = random.list(1, hasObjects ? 2 : 1, () =>
      random.pick(['$set', '$set', '$set', '$unset', '$inc', '$max']),
    )
    const deeper = (): string => (world.isWild && random.chance(0.1) ? '.$[]' : '')
    return modifierOf(
      world,
      operators.map((operator) => [operator, `${array}.${part}${inner()}${deeper()}`]),
    )
  }
  const asked = inner()
  // After several conditions on one array, MongoDB leaves open which element `$` stands for.
  const test = random.chance(0.5) ? world.value(array + asked) : singleCondition(world, array + asked)
  return random.oneOf<Case>(
    () => update(world, id, '$[]', { modifier: edits('$[]') }),
    () =>
      update(world, id, `$ after ${operatorsIn(test)}`, { selector: { [array + asked]: test }, modifier: edits('$') }),
    () => {
      const selector = { [array]: { $elemMatch: elementCondition(world, array) } }
      return update(world, id, '$ after $elemMatch', { selector, modifier: edits('$') })
    },
    () => {
      const arrayFilters = [
        ...(random.chance(0.97) ? [{ [`e${asked}`]: test }] : []),
        ...(random.chance(0.03) ? [{ spare: 1 }] : []),
      ]
      return update(world, id, '$[name]', { modifier: edits('$[e]'), options: { arrayFilters } })
    },
  )
}

export function upsertCase(world: World, id: number): Case {
  const { random } = world
  const term = (): Doc => {
    const path = world.path()
    const value = world.value(path)
    const tests = [value, value, value, { $eq: value }, { $in: [value] }, { $all: [value] }, { $in: [value, 9] }, /^a/]
    return { [path]: random.chance(0.15) ? comparison(world, path) : random.pick(tests) }
  }
  const selector = random.oneOf<Doc>(
    term,
    () => ({ ...term(), ...term() }),
    () => ({ [random.pick(['$and', '$and', '$or', '$nor'])]: random.list(1, 2, term) }),
  )
  const modifier = random.oneOf<Doc>(
    () => anyModifier(world),
    () => ({ $set: { v: 1 } }),
    () => ({ $setOnInsert: { [world.path()]: scalar(random) }, ...random.some({ $set: { [world.path()]: 1 } }) }),
    () => (random.chance(0.3) ? { v: scalar(random) } : { $inc: { v: 1 } }),
  )
  const documents = random.chance(0.9) ? { documents: [] } : {}
  return update(world, id, operatorsIn(selector).split(' ')[0]!, {
    ...documents,
    selector,
    modifier,
    options: { upsert: true },
  })
}

export function bitCase(world: World, id: number): Case {
  const { random } = world
  const operand = (): unknown => (random.chance(0.9) ? random.int(-4, 12) : random.pick([1.5, 2n ** 40n, '1', null]))
  const operations = Object.fromEntries(
    random.list(random.chance(0.03) ? 0 : 1, 2, () => [random.pick(['and', 'or', 'xor']), operand()]),
  )
  return update(world, id, '$bit', { modifier: { $bit: { [world.numberPath()]: operations } } })
}

export function pipelineUpdateCase(world: World, id: number): Case {
  const { random } = world
  const modifier = random.list(1, 2, () => reshapingStage(world, true))
  const upsert = random.chance(0.15)
    ? { documents: [], selector: simpleSelector(world), options: { upsert: true } }
    : {}
  return update(world, id, Object.keys(modifier.at(-1)!)[0]!, { modifier, ...upsert })
}
