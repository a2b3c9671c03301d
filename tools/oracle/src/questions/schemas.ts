import type { Case, Doc } from '../question'
import { find } from './finds'
import type { World } from './world'

/** Schemas at the edge of what is allowed, on either side. */
const ODD: Doc[] = [
  ...[{ required: [] }, { required: ['a', 'a'] }, { enum: [] }, { enum: [1, 1] }, { type: [] }, { type: 'integer' }],
  ...[{ type: ['null', 'null'] }, { type: 'string', bsonType: 'string' }, { exclusiveMinimum: true }, { items: [] }],
  ...[
    { exclusiveMaximum: false },
    { minimum: 2n },
    { multipleOf: 0 },
    { minLength: 1.5 },
    { maxItems: 1n },
    { title: 1 },
  ],
  ...[{ description: 'a' }, { dependencies: { a: [] } }, { dependencies: { a: ['b', 'b'] } }, { format: 'date' }],
  ...[{ allOf: [] }, { properties: {} }, { additionalItems: false }, { uniqueItems: false }, { pattern: 'a\\-?' }],
]

function keyword(world: World, path: string, depth: number): Doc {
  const { random } = world
  const field = world.innerField()
  const bound = random.pick(['min', 'max'])
  const inner = (at = path): Doc => keyword(world, at, depth - 1)
  if (depth > 0 && random.chance(0.4)) {
    return random.oneOf<Doc>(
      () => ({ [random.pick(['allOf', 'anyOf', 'oneOf'])]: [inner(), inner()] }),
      () => ({ not: inner() }),
      () => ({ items: inner() }),
      () => ({ items: [inner()], ...random.some({ additionalItems: random.pick([false, inner()]) }) }),
      () => ({ properties: { [field]: inner(`${path}.${field}`) }, ...random.some({ additionalProperties: false }) }),
      () => ({ patternProperties: { '^[ax]': inner() }, ...random.some({ additionalProperties: inner() }) }),
      () => ({ dependencies: { [field]: random.pick([[world.innerField()], inner()]) } }),
    )
  }
  return random.oneOf<Doc>(
    () => ({ type: random.pick(['object', 'array', 'number', 'boolean', 'string', 'null', ['string', 'null']]) }),
    () => ({ bsonType: random.pick(['object', 'array', 'number', 'int', 'bool', 'date', 'binData', ['int', 'null']]) }),
    () => ({ enum: [world.value(path), 'other'] }),
    () => ({ required: [field] }),
    () => ({ minimum: random.int(0, 3), ...random.some({ exclusiveMinimum: true }) }),
    () => ({ maximum: random.int(0, 3), ...random.some({ exclusiveMaximum: true }) }),
    () => ({ multipleOf: random.pick([2, 0.5, 3, 0.1, 0.025]) }),
    () => ({ [bound + random.pick(['Length', 'Items', 'Properties'])]: random.int(0, 2) }),
    () => ({ pattern: random.pick(['^a', 'b$', '\\d']) }),
    () => ({ uniqueItems: true }),
    () => ({ required: [`${field}.${world.innerField()}`] }),
    () => random.pick(ODD),
  )
}

export function schemaCase(world: World): Case {
  const field = world.path().split('.')[0]!
  const schema = keyword(world, field, 2)
  const nested = { properties: { [field]: schema }, ...world.random.some({ required: [field] }, 0.3) }
  // MongoDB 8.3 crashes on some `oneOf` at the top, so keywords that combine schemas are asked one level down.
  const top = (): Doc =>
    world.random.oneOf<Doc>(
      () => keyword(world, field, 0),
      () => ({ required: [world.path()] }),
      () => ({ properties: { [world.path()]: keyword(world, field, 0) } }),
    )
  const $jsonSchema = world.random.chance(0.85) ? nested : top()
  return find(world, Object.keys($jsonSchema === nested ? schema : $jsonSchema)[0]!, { $jsonSchema })
}
