import fc from 'fast-check'
import { direction, flatSteps, nestedLookup, side } from './arbitraries'

// As in `arbitraries.ts`, every step leaves `k`, `n` and `tags` meaningful.

type Steps = fc.Arbitrary<object[]>

const reshaping: Steps = fc.constantFrom(
  [{ $set: { k: '$n', n: '$k' } }],
  [{ $unset: ['joined', 'sub.y'] }],
  [{ $replaceWith: { k: '$k', n: '$n', tags: '$tags' } }],
  [{ $replaceRoot: { newRoot: { k: '$n', n: '$n', tags: ['$k'] } } }],
)

const ranked = fc.record({ sortBy: fc.record({ n: direction }), output: fc.constant('$k') })
const best = fc.oneof(fc.record({ $top: ranked }), fc.record({ $bottom: ranked }))
const several = fc
  .tuple(fc.constantFrom('$topN', '$bottomN'), ranked, fc.integer({ min: 1, max: 3 }))
  .map(([name, options, n]) => ({ [name]: { ...options, n } }))

/** Two ways to a deviation differ in its last bits. */
const rounding = { $set: { spread: { $floor: { $add: [{ $multiply: [{ $ifNull: ['$spread', -1] }, 1000] }, 0.3] } } } }
const median = { $median: { input: '$n', method: 'approximate' } }

const group: Steps = fc
  .record({
    _id: fc.constantFrom('$k', null),
    k: best,
    n: fc.constant(median),
    tags: several,
    spread: fc.constantFrom({ $stdDevPop: '$n' }, { $stdDevSamp: '$n' }),
    merged: fc.constant({ $mergeObjects: { n: '$n', i: '$i' } }),
  })
  .map(($group) => [{ $group }, rounding])

const output = { k: { $last: '$k' }, n: { $sum: '$n' }, tags: { $push: '$k' } }
const counting: Steps = fc.constantFrom(
  [{ $sortByCount: '$k' }, { $set: { k: '$_id', n: '$count', tags: [1] } }],
  [{ $bucket: { groupBy: '$n', boundaries: [0, 1, 3], default: -1, output } }],
)

const graph: Steps = fc
  .record(
    {
      from: side,
      startWith: fc.constantFrom('$k', '$tags'),
      connectFromField: fc.constantFrom('k', 'tags', 'sub.x'),
      connectToField: fc.constantFrom('_id', 'k', 'tags'),
      maxDepth: fc.integer({ min: 0, max: 2 }),
      depthField: fc.constant('depth'),
      restrictSearchWithMatch: fc.constant({ n: { $gte: 0 } }),
    },
    { requiredKeys: ['from', 'startWith', 'connectFromField', 'connectToField'] },
  )
  .map((options) => [{ $graphLookup: { ...options, as: 'reached' } }])

const bounds = fc.constantFrom<unknown[]>(
  ['unbounded', 'current'],
  ['unbounded', 'unbounded'],
  ['unbounded', -2],
  ['current', 'unbounded'],
  ['current', 1],
  [-2, 0],
  [-1, 1],
  [-3, -2],
  [2, 3],
)

/** A range takes only numbers, and a partition no array. */
function windows(isTame: boolean): Steps {
  const summary = fc.oneof(
    fc.constantFrom(...['$sum', '$avg', '$min', '$max', '$first', '$last', '$push'].map((name) => ({ [name]: '$k' }))),
    fc.constantFrom({ $count: {} }, median),
    several,
  )
  const positional = fc.oneof(
    fc.constantFrom({ $rank: {} }, { $denseRank: {} }, { $documentNumber: {} }),
    fc.integer({ min: -2, max: 2 }).map((by) => ({ $shift: { output: '$k', by } })),
  )
  const stage = (kind: string, order: fc.Arbitrary<number>) => {
    const framed = fc.tuple(summary, bounds).map(([one, both]) => ({ ...one, window: { [kind]: both } }))
    return fc.record({
      partitionBy: fc.constantFrom<unknown>(null, isTame ? '$k' : { k: '$k' }),
      sortBy: fc.record({ n: order }),
      output: fc.record({ first: framed, second: fc.oneof(positional, framed) }),
    })
  }
  const stages = [stage('documents', direction), ...(isTame ? [stage('range', fc.constant(1))] : [])]
  return fc.oneof(...stages).map(($setWindowFields) => [{ $setWindowFields }])
}

function facets(inner: Steps): Steps {
  const paged = fc.constant({ a: [{ $sort: { n: 1 } }, { $skip: 1 }, { $limit: 2 }], b: [{ $count: 'n' }] })
  const after = fc.constantFrom(
    [{ $set: { k: { $size: '$a' }, n: { $size: '$b' }, tags: [1] } }],
    [{ $unwind: '$a' }, { $replaceWith: '$a' }],
  )
  return fc
    .tuple(fc.oneof(paged, fc.record({ a: inner, b: inner })), after)
    .map(([$facet, rest]) => [{ $facet }, ...rest])
}

const inTurn = (steps: Steps, minLength: number, maxLength: number): Steps =>
  fc.array(steps, { minLength, maxLength }).map((groups) => groups.flat())

function stepsOf(isTame: boolean, depth: number): Steps {
  const flat = [flatSteps, flatSteps, reshaping, group, counting, graph, windows(isTame)]
  if (depth === 0) return fc.oneof(...flat)
  const inner = inTurn(stepsOf(isTame, depth - 1), 0, 2)
  const union = fc.record({ coll: side, pipeline: inner }).map(($unionWith) => [{ $unionWith }])
  const lookup = nestedLookup(inner).map((stage) => [stage])
  return fc.oneof(...flat, union, union, facets(inner), facets(inner), lookup, lookup)
}

/** Pipelines of all the stages, nested in each other. */
export const rarerPipelines = (isTame: boolean): fc.Arbitrary<any[]> => inTurn(stepsOf(isTame, 2), 1, 3)

/** Windows over both sides, of which the right one may be crowded. */
export const windowPipelines: fc.Arbitrary<any[]> = windows(true).map((stages) => [
  { $unionWith: { coll: 'right', pipeline: [] } },
  ...stages,
])
