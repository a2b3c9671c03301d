import { batch, transaction } from '@eddydb/core'
import fc from 'fast-check'

// Every stage leaves `k`, `n` and `tags` meaningful, so that any stage can follow any other.

const small = fc.integer({ min: 0, max: 3 })
const id = fc.integer({ min: 0, max: 9 })

/** Values on which mingo and MongoDB agree. */
export const tameFields = fc.record({
  k: small,
  n: fc.integer({ min: -4, max: 8 }).map((n) => n / 2),
  tags: fc.array(small, { maxLength: 3 }),
  sub: fc.record({ x: small }),
})

const odd = fc.constantFrom<unknown>(null, '1', '\0', true, NaN, Infinity, -Infinity, 0.1, 1e17, new Date(1), { x: 1 })
const wild = fc.oneof(small, odd, fc.array(fc.oneof(small, odd, fc.array(small, { maxLength: 2 })), { maxLength: 3 }))
export const wildFields = fc.record(
  { k: wild, n: wild, tags: wild, sub: fc.oneof(wild, fc.array(fc.record({ x: wild }), { maxLength: 2 })) },
  { requiredKeys: [] },
)

export const direction: fc.Arbitrary<number> = fc.constantFrom(1, -1)
export const side: fc.Arbitrary<string> = fc.constantFrom('left', 'right')
const one = (stage: fc.Arbitrary<object>) => stage.map((value) => [value])

const group = fc
  .record({
    _id: fc.constantFrom<unknown>('$k', '$n', null, { k: '$k', n: '$n' }),
    k: fc.constantFrom({ $first: '$k' }, { $last: '$k' }, { $count: {} }, { $max: '$k' }),
    n: fc.constantFrom({ $sum: '$n' }, { $sum: 1 }, { $min: '$n' }, { $max: '$n' }, { $first: '$n' }),
    tags: fc.constantFrom({ $push: '$k' }, { $addToSet: '$k' }, { $last: '$tags' }),
    mean: fc.constant({ $avg: '$k' }),
  })
  .map(($group) => [{ $group }])

const lookup = fc
  .record({
    from: side,
    localField: fc.constantFrom('k', 'tags', 'sub.x'),
    foreignField: fc.constantFrom('_id', 'k', 'tags'),
    as: fc.constant('joined'),
  })
  .map(($lookup) => ({ $lookup }))

const unwind = (path: string) =>
  fc
    .record({ includeArrayIndex: fc.constant('i'), preserveNullAndEmptyArrays: fc.boolean() }, { requiredKeys: [] })
    .map((options) => ({ $unwind: { path, ...options } }))

export const flatSteps: fc.Arbitrary<object[]> = fc.oneof(
  one(small.map((k) => ({ $match: { k: { $ne: k } } }))),
  one(small.map((n) => ({ $match: { $or: [{ n: { $gte: n } }, { tags: n }] } }))),
  { arbitrary: group, weight: 3 },
  one(fc.record({ $sort: fc.oneof(fc.record({ n: direction }), fc.record({ k: direction, n: direction })) })),
  fc.tuple(fc.record({ $sort: fc.record({ n: direction }) }), fc.record({ $limit: fc.integer({ min: 1, max: 4 }) })),
  one(fc.record({ $skip: small })),
  one(fc.record({ $limit: fc.integer({ min: 1, max: 6 }) })),
  fc.constantFrom(
    [{ $project: { k: 1, n: 1, tags: 1 } }],
    [{ $project: { _id: 0, k: '$n', n: '$k', tags: ['$k'] } }],
    [{ $project: { joined: 0, mean: 0 } }],
    [{ $addFields: { n: { $cond: [{ $eq: ['$k', 1] }, 7, '$n'] }, 'extra.k': '$k' } }],
    [{ $count: 'n' }, { $addFields: { k: 1, tags: [1, 2] } }],
  ),
  one(unwind('$tags')),
  one(lookup),
  { arbitrary: fc.tuple(lookup, unwind('$joined')), weight: 2 },
)

/** Conditions on the variable `v`, of which an index can serve some. */
const correlation = fc.constantFrom<object>(
  { $expr: { $eq: ['$k', '$$v'] } },
  { $expr: { $and: [{ $eq: ['$$v', '$_id'] }, { $gte: ['$n', -1] }] }, k: { $ne: 3 } },
  { $expr: { $in: ['$k', ['$$v', 2]] } },
  { $expr: { $lt: ['$k', '$$v'] } },
  { $or: [{ k: 0 }, { $expr: { $eq: ['$k', '$$v'] } }] },
)

export function nestedLookup(inner: fc.Arbitrary<object[]>): fc.Arbitrary<object> {
  const byField = fc.tuple(lookup, inner).map(([{ $lookup }, pipeline]) => ({ ...$lookup, pipeline }))
  const byVariable = fc
    .tuple(side, correlation, inner, fc.constantFrom([], [{ $addFields: { v: '$$v' } }]))
    .map(([from, $match, rest, last]) => ({ from, let: { v: '$k' }, pipeline: [{ $match }, ...rest, ...last] }))
  const uncorrelated = fc.record({ from: side, pipeline: inner })
  return fc.oneof(byField, byVariable, uncorrelated).map((options) => ({ $lookup: { ...options, as: 'joined' } }))
}

function stepsOf(depth: number): fc.Arbitrary<object[]> {
  if (depth === 0) return flatSteps
  const nested = nestedLookup(fc.array(stepsOf(depth - 1), { maxLength: 2 }).map((groups) => groups.flat()))
  const hasChild = { $match: { 'joined.0': { $exists: true } } }
  return fc.oneof(
    { arbitrary: flatSteps, weight: 3 },
    one(nested),
    fc.tuple(nested, unwind('$joined')),
    fc.tuple(
      nested,
      fc.constant(hasChild),
      fc.record({ $sort: fc.record({ n: direction }) }),
      fc.constant({ $limit: 2 }),
    ),
  )
}

const pipelinesOf = (depth: number, maxLength: number) =>
  fc.array(stepsOf(depth), { maxLength }).map((groups) => groups.flat() as any[])

/** A stage names its side; `bind` puts the collection there. */
export const pipelines = pipelinesOf(0, 4)
export const nestedPipelines = pipelinesOf(2, 2)

export function bind(pipeline: any[], sides: Record<string, unknown>): any[] {
  return pipeline.map((stage) => {
    const [name, options] = Object.entries<any>(stage)[0]!
    if (name === '$facet') return { $facet: { a: bind(options.a, sides), b: bind(options.b, sides) } }
    if (!['$lookup', '$graphLookup', '$unionWith'].includes(name)) return stage
    const source = name === '$unionWith' ? 'coll' : 'from'
    const inner = options.pipeline && { pipeline: bind(options.pipeline, sides) }
    return { [name]: { ...options, [source]: sides[options[source]], ...inner } }
  })
}

export function scripts(fields: fc.Arbitrary<object>) {
  const kind = fc.constantFrom('put', 'put', 'put', 'set', 'remove', 'renew', 'all', 'rename')
  const write = fc.record({ side, kind, id, other: id, fields })
  return fc.record({
    left: fc.array(fields, { maxLength: 8, size: 'max' }),
    right: fc.array(fields, { maxLength: 5, size: 'max' }),
    commits: fc.array(
      fc.record({
        writes: fc.array(write, { minLength: 1, maxLength: 4 }),
        mode: fc.constantFrom('each', 'each', 'batch', 'transaction', 'rollback'),
      }),
      { maxLength: 8, size: 'max' },
    ),
  })
}

function perform(collection: any, { kind, id: _id, other, fields }: any) {
  if (kind === 'remove' || kind === 'renew') collection.removeOne({ _id })
  if (kind === 'put' || kind === 'renew') collection.replaceOne({ _id }, { _id, ...fields }, { upsert: true })
  if (kind === 'set') collection.updateOne({ _id }, { $set: { n: fields.n ?? null } })
  if (kind === 'all') collection.updateMany({ _id: { $gte: _id } }, { $set: { k: fields.k ?? null } })
  if (kind === 'rename' && !collection.findOne(other)) collection.updateOne({ _id }, { $set: { _id: other } })
}

/** Calls `afterWrite` after each write, also inside a batch or a transaction. */
export function commit(sides: Record<string, unknown>, { writes, mode }: any, afterWrite: () => void) {
  const rollback = new Error('rollback')
  const work = () => {
    for (const write of writes) {
      perform(sides[write.side], write)
      // A read patches the state, so some writes must go unread for changes to pile up.
      if (mode === 'each' || write.other < 3) afterWrite()
    }
    if (mode === 'rollback') throw rollback
  }
  try {
    if (mode === 'each') work()
    else if (mode === 'batch') batch(work)
    else transaction(work)
  } catch (error) {
    if (error !== rollback) throw error
  }
}
