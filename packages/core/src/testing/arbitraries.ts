import fc from 'fast-check'
import { Collection, createIndex } from '../index'

/** `SEEDS=50 npm test` runs that many times more cases. */
export const runs = (count) => ({ seed: 1, numRuns: count * Number(process.env.SEEDS ?? 1) })

// Few values of many kinds, so that conditions often match and sort keys often tie.
export const scalar = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 0, max: 5 }) },
  { weight: 3, arbitrary: fc.constantFrom('a', 'ab', 'b', 'B', '2', '') },
  { weight: 1, arbitrary: fc.constantFrom(null, true, false, 2.5, -1, new Date(1), new Date(2)) },
)
const odd = fc.constantFrom(undefined, NaN, 2n, Infinity, { x: 1 }, [], [[1]], /a/)
const small = fc.integer({ min: 0, max: 5 })

export const value = fc.oneof(
  { weight: 8, arbitrary: scalar },
  { weight: 1, arbitrary: odd },
  { weight: 2, arbitrary: fc.array(scalar, { maxLength: 3 }) },
)
const inner = fc.record({ x: value, y: scalar }, { requiredKeys: [], noNullPrototype: true })

/** `n` and `s` never hold arrays, so their indexes can be walked. */
export const fields = fc.record(
  { a: value, b: value, n: small, s: scalar, o: fc.oneof(inner, fc.array(inner, { maxLength: 3 }), scalar) },
  { requiredKeys: [], noNullPrototype: true },
)
export const documents = fc
  .array(fields, { maxLength: 40, size: 'max' })
  .map((list) => list.map((item, id) => ({ id, ...item })))

export const path = fc.constantFrom('a', 'b', 'n', 'n', 's', 's', 'o.x', 'o.y', 'a.0', 'id')
const comparison = fc.dictionary(fc.constantFrom('$gt', '$gte', '$lt', '$lte', '$eq', '$ne'), value, {
  minKeys: 1,
  maxKeys: 2,
  noNullPrototype: true,
})
const operators = fc.oneof(
  { weight: 4, arbitrary: comparison },
  fc
    .tuple(fc.constantFrom('$in', '$nin', '$all'), fc.array(value, { maxLength: 4 }))
    .map(([name, list]) => ({ [name]: list })),
  fc.constantFrom(
    { $exists: true },
    { $exists: false },
    { $regex: '^a' },
    { $size: 2 },
    { $type: 'string' },
    { $mod: [2, 0] },
  ),
  fc.record({ $gte: small, $lt: small }, { noNullPrototype: true }),
  comparison.map(($not) => ({ $not })),
  comparison.map(($elemMatch) => ({ $elemMatch })),
)

export const { selector } = fc.letrec((tie) => ({
  flat: fc.dictionary(path, fc.oneof(scalar, value, operators, operators), { maxKeys: 2, noNullPrototype: true }),
  selector: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: tie('flat') },
    fc.record({ x: fc.oneof(scalar, comparison) }).map(($elemMatch) => ({ o: { $elemMatch } })),
    {
      weight: 3,
      arbitrary: fc
        .tuple(
          tie('flat'),
          fc.constantFrom('$and', '$or', '$or', '$nor'),
          fc.array(tie('selector'), { minLength: 1, maxLength: 3 }),
        )
        .map(([flat, name, branches]) => ({ ...(flat as object), [name]: branches })),
    },
  ),
})) as { selector: fc.Arbitrary<any> }

export const options = fc.record(
  {
    sort: fc.dictionary(path, fc.constantFrom(1, -1), { maxKeys: 2, noNullPrototype: true }),
    skip: fc.integer({ min: 0, max: 3 }),
    limit: fc.integer({ min: 0, max: 5 }),
  },
  { requiredKeys: [], noNullPrototype: true },
) as fc.Arbitrary<any>

export const indexSpecs = [
  ...['a', 'b', 'n', 's', 'o.x', 'o.y', 'a.0'].flatMap((field) => [[field], [field, { type: 'vector' }]]),
  [['n', 's']],
  [['s', 'n', 'id']],
  [['a', 'b']],
  [['n', 'o.x']],
] as [any, any?][]
export const indexSets = fc.subarray(indexSpecs).map((specs) => specs.map((spec) => createIndex(...spec)))

export function filled(items, indices: any[] = [], settings = {}) {
  const collection = new Collection<any>({ name: 'things', indices, autoIndex: false, ...settings })
  collection.insertMany(items)
  return collection
}

const id = fc.integer({ min: 0, max: 45 })
const target = fc.oneof({ weight: 4, arbitrary: id.map((one) => ({ id: one })) }, selector)

/** A write as `[method, ...arguments]`. Some of them fail, as on a duplicate id. */
export const write = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(id, fields).map(([one, item]) => ['insert', { id: one, ...item }]) },
  {
    weight: 5,
    arbitrary: fc.tuple(
      fc.constantFrom('updateOne', 'updateMany'),
      target,
      fields.map(($set) => ({ $set })),
    ),
  },
  fc.tuple(
    fc.constant('updateMany'),
    target,
    fc.constantFrom({ $inc: { n: 1 } }, { $unset: { s: 1 } }, { $inc: { id: 1 } }),
  ),
  fc.tuple(
    fc.constant('updateOne'),
    target,
    small.map((other) => ({ $set: { other } })),
  ),
  fc.tuple(fc.constant('replaceOne'), target, fields),
  { weight: 2, arbitrary: fc.tuple(fc.constant('removeOne'), target) },
  fc.tuple(fc.constant('removeMany'), fc.record({ n: small })),
) as fc.Arbitrary<any[]>

/** Runs a write, and returns the code of the error with which it was refused, if it was. */
export function tryWrite(collection, [method, ...parameters]: any[]) {
  try {
    collection[method](...parameters)
  } catch (error: any) {
    if (!['UNIQUE_CONSTRAINT', 'QUERY'].includes(error.code)) throw error
    return error.code
  }
}

/** A seeded generator of whole numbers below a bound. */
export function seeded(seed) {
  return (bound) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound)
}
