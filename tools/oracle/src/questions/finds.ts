import type { Case, Doc, Find } from '../question'
import { carelessSelector, comparison, elementCondition, operatorsIn, selector, simpleSelector } from './selectors'
import { WORDS } from './values'
import type { World } from './world'

export function find({ documents }: World, label: string, selector: Doc, options: Find['options'] = {}): Case {
  return { label, question: { type: 'find', documents, selector, options } }
}

/** MongoDB leaves the order of ties open, so the id comes last. */
function sortOf(world: World, paths: string[]): Doc {
  return Object.fromEntries([...paths, '_id'].map((path) => [path, world.random.pick([1, -1])]))
}

export function selectorCase(world: World): Case {
  const isCareless = world.random.chance(0.04)
  const query = isCareless ? carelessSelector(world) : selector(world)
  return find(world, `${isCareless ? 'careless ' : ''}${operatorsIn(query).split(' ')[0]}`, query)
}

export function sortCase(world: World): Case {
  const { random } = world
  const paths = random.list(1, random.chance(0.3) ? 2 : 1, () => world.path())
  const page = random.some({ skip: random.int(0, 3), limit: random.int(0, 4) }, 0.15)
  const label = paths.length > 1 ? 'two keys' : /\.\d/.test(paths[0]!) ? 'a position' : 'one key'
  return find(world, label, random.chance(0.2) ? simpleSelector(world) : {}, { sort: sortOf(world, paths), ...page })
}

export function naturalCase(world: World): Case {
  const { random } = world
  const page = random.some({ skip: random.int(0, 3), limit: random.int(0, 4) })
  const query = random.chance(0.5) ? simpleSelector(world) : {}
  return find(world, '$natural', query, { sort: { $natural: random.pick([1, -1]) }, ...page })
}

export function projectionCase(world: World): Case {
  const { random } = world
  const includes = random.chance(0.5)
  const flag = (): unknown => random.pick(includes !== random.chance(0.03) ? [1, true] : [0, false])
  const fields = Object.fromEntries(random.list(0, 3, () => [world.path(), flag()]))
  const id = random.some({ _id: random.int(0, 1) }, 0.3)
  return find(world, includes ? 'inclusion' : 'exclusion', {}, { fields: { ...fields, ...id } })
}

export function projectionOperatorCase(world: World): Case {
  const { random } = world
  const path = world.arrayPath().replace(/\.\d/, '')
  const beside = random.some({ [world.isWild ? 'b' : 's']: random.int(0, 1), _id: 0 }, 0.25)
  const project = (label: string, fields: Doc, query: Doc = {}): Case =>
    find(world, label, query, { fields: { ...beside, ...fields } })
  const inner = `${path}.${world.innerField()}`
  const reference = `$${world.fieldPath()}`
  const computed = random.pick([reference, 'text', { $literal: 1 }, [reference], { $ifNull: [reference, 0] }])
  return random.oneOf<Case>(
    () => project('$slice', { [path]: { $slice: random.int(-3, 3) } }),
    () => project('$slice', { [path]: { $slice: [random.int(-3, 3), random.int(0, 3)] } }),
    () => project('$elemMatch', { [path]: { $elemMatch: elementCondition(world, path) } }),
    () => project('positional', { [`${path}.$`]: 1 }, { [path]: { $elemMatch: elementCondition(world, path) } }),
    () => project('positional', { [`${path}.$`]: 1 }, { [path]: comparison(world, path) }),
    () => project('positional', { [`${path}.$`]: 1 }, { [inner]: world.value(inner) }),
    () => project('expression', { [random.pick(['v', 'v.w', world.fieldPath()])]: computed }),
    () => project('nested', { [path]: { [world.innerField()]: random.int(0, 1) } }),
  )
}

function collated(world: World, label: string, collation: Doc): Case {
  const { random } = world
  const path = world.isWild ? world.fieldPath() : random.pick(['s', 's', 'tags', 'o.y', 'items.y', 'o'])
  const word = (): string => random.pick([...WORDS, 'e', 'EA', 'ba', 'AB'])
  const operator = random.pick(['$eq', '$ne', '$gt', '$lte'])
  return random.oneOf<Case>(
    () => find(world, `${label} sort`, {}, { collation, sort: sortOf(world, [path]) }),
    () => find(world, label, { [path]: { [operator]: word() } }, { collation }),
    () => find(world, label, { [path]: { [random.pick(['$in', '$nin', '$all'])]: [word(), word()] } }, { collation }),
    () => find(world, label, { [path]: comparison(world, path) }, { collation }),
    () => find(world, `${label} $expr`, { $expr: { [operator]: [`$${path}`, word()] } }, { collation }),
  )
}

const LOCALES = ['en', 'en', 'sv', 'de', 'fr', 'da']

/** With the options of `Intl.Collator`. */
export function collationCase(world: World): Case {
  const { random } = world
  const sensitivity = random.pick(['base', 'accent', 'case', 'variant'])
  // MongoDB has no words for an order of cases that are not told apart.
  const caseOrder = ['case', 'variant'].includes(sensitivity) && { caseFirst: random.pick(['upper', 'lower']) }
  const options = random.some({ sensitivity, numeric: true, ...caseOrder }, 0.4)
  return collated(world, 'Intl', { locale: random.pick(LOCALES), ...options })
}

export function mongoCollationCase(world: World): Case {
  const { random } = world
  if (random.chance(0.05)) return collated(world, 'simple', { locale: 'simple' })
  const rare = {
    caseLevel: random.chance(0.7),
    caseFirst: random.pick(['upper', 'lower', 'off']),
    numericOrdering: random.chance(0.7),
    alternate: random.pick(['shifted', 'non-ignorable']),
  }
  const options = { ...random.some({ strength: random.int(1, 3) }, 0.7), ...random.some(rare, 0.2) }
  return collated(world, Object.keys(options).at(-1) ?? 'locale', { locale: random.pick(LOCALES), ...options })
}
