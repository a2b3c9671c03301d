import { UNORDERED } from '../agreement'
import type { Doc } from '../question'
import { accumulator, basicEnding, type Ending, groupKey, leadingStage, ordered, sortBy, unordered } from './pipelines'
import { reference } from './reshaping-stages'
import { simpleSelector } from './selectors'
import type { World } from './world'

const source = (world: World): string => world.random.pick(['others', 'others', 'documents'])

export function lookupPipeline(world: World): Ending {
  const { random } = world
  const path = world.fieldPath()
  const correlated = { $match: { $expr: { [random.pick(['$eq', '$eq', '$gt', '$ne'])]: [`$${path}`, '$$key'] } } }
  const last = random.pick([{ $project: { _id: 1 } }, { $project: { _id: 1 } }, { $count: 'v' }])
  const rest = [...random.list(0, 2, () => leadingStage(world)), last]
  const join = (label: string, options: Doc): Ending =>
    ordered(label, { $lookup: { from: source(world), ...options, as: 'v' } }, { $project: { v: 1 } })
  const variables = { let: { key: random.chance(0.7) ? `$${path}` : reference(world) } }
  const keys = { localField: path, foreignField: path }
  return random.oneOf<Ending>(
    () => join('uncorrelated', { pipeline: rest }),
    () => join('let', { ...variables, pipeline: [correlated, ...rest] }),
    () => join('let in $project', { ...variables, pipeline: [{ $project: { key: '$$key' } }] }),
    () => join('keys', { ...keys, pipeline: rest }),
    () => join('keys and let', { ...keys, ...variables, pipeline: [correlated, ...rest] }),
  )
}

export function facet(world: World): Ending {
  const { random } = world
  const page = (): Ending => ordered('page', { $skip: random.int(0, 3) }, { $limit: random.int(1, 4) })
  const branches = random.chance(0.1)
    ? [page(), ordered('total', { $count: 'v' })]
    : random.list(1, 3, () => basicEnding(world))
  const named = branches.map(({ stages, isOrdered }, i) => [isOrdered ? `v${i}` : UNORDERED, stages])
  return ordered('$facet', { $facet: Object.fromEntries(named) })
}

export function bucket(world: World): Ending {
  const { random } = world
  // Ties may come in any order, so the second form keeps only the counts.
  if (random.chance(0.15)) return unordered('$sortByCount', { $sortByCount: reference(world) })
  if (random.chance(0.15)) return ordered('$sortByCount', { $sortByCount: reference(world) }, { $project: { _id: 0 } })
  const boundaries = random.chance(0.05)
    ? random.pick([[2, 1], [0, 'a'], [1]])
    : random.pick([
        [0, 2, 4],
        [-10, 0, 1.5, 100],
        [-Infinity, 1, Infinity],
        ['', 'a', 'b'],
        [0, 3],
      ])
  const options = {
    ...random.some({ default: random.pick(['other', 'other', null, -100, 1, 1000]) }, 0.8),
    ...random.some({ output: Object.fromEntries([accumulator(world)]) }),
  }
  return ordered('$bucket', { $bucket: { groupBy: `$${world.numberPath()}`, boundaries, ...options } })
}

export function union(world: World): Ending {
  const { random } = world
  const pipeline = random.list(0, 2, () => leadingStage(world))
  const $unionWith = random.chance(0.3) ? source(world) : { coll: source(world), pipeline }
  if (random.chance(0.3)) {
    return unordered('$unionWith $group', { $unionWith }, { $group: { _id: groupKey(world), v: { $sum: 1 } } })
  }
  return ordered('$unionWith', { $unionWith }, ...random.list(0, 1, () => ({ $skip: random.int(0, 9) })))
}

export function graphLookup(world: World): Ending {
  const { random } = world
  const link = (): string => (world.isWild ? world.fieldPath() : random.pick(['_id', 'n', 'nums', 'o.x', 'items.x']))
  const options = { maxDepth: random.int(0, 2), depthField: 'depth', restrictSearchWithMatch: simpleSelector(world) }
  const $graphLookup = {
    from: source(world),
    startWith: `$${link()}`,
    connectFromField: link(),
    connectToField: link(),
    as: UNORDERED,
    ...random.some(options, 0.4),
  }
  return ordered('$graphLookup', { $graphLookup }, { $project: { [UNORDERED]: { _id: 1, depth: 1 } } })
}

export function windowFields(world: World): Ending {
  const { random } = world
  const partition = random.some({ partitionBy: world.isWild ? reference(world) : random.pick(['$f', '$n', '$o.y']) })
  const windowed = (label: string, order: Doc | undefined, v: Doc): Ending =>
    unordered(
      label,
      { $setWindowFields: { ...partition, ...(order && { sortBy: order }), output: { v } } },
      // As a window slides, MongoDB's deviation keeps a residue of about 1e-8 from the values that have left.
      { $project: { v: '$stdDevPop' in v || '$stdDevSamp' in v ? { $round: ['$v', 5] } : 1 } },
    )
  const bounds = (): unknown[] => [
    random.pick(['unbounded', 'unbounded', 'current', -2, -1, 0, 1]),
    random.pick(['unbounded', 'current', 'current', -1, 0, 1, 2]),
  ]
  const total = random.pick(['$sum', '$sum', '$avg', '$min', '$max', '$count', '$stdDevPop', '$stdDevSamp'])
  const summary = { [total]: total === '$count' ? {} : `$${world.numberPath()}` }
  const rank = random.pick(['$rank', '$denseRank'])
  const byPlace = random.pick(['$first', '$last', '$push'])
  const shift = { output: reference(world), by: random.int(-2, 2), ...random.some({ default: 'none' }) }
  const order = sortBy(world, world.numberPath())
  const unit = random.pick(['year', 'quarter', 'month', 'month', 'week', 'day', 'hour'])
  const best = { [random.pick(['$topN', '$bottomN'])]: { n: 2, sortBy: sortBy(world), output: '$_id' } }
  return random.oneOf<Ending>(
    () => windowed(rank, { [world.numberPath()]: random.pick([1, -1]) }, { [rank]: {} }),
    () => windowed('$documentNumber', { _id: random.pick([1, -1]) }, { $documentNumber: {} }),
    () => windowed(`${total} of all`, undefined, summary),
    () => windowed(`${total} documents`, order, { ...summary, window: { documents: bounds() } }),
    () => windowed(`${total} documents`, order, { ...summary, window: { documents: bounds() } }),
    () => windowed('range', { [world.numberPath()]: 1 }, { ...summary, window: { range: bounds() } }),
    () => windowed('range of dates', { d: 1 }, { ...summary, window: { range: bounds(), unit } }),
    () => windowed(Object.keys(best)[0]!, order, { ...best, window: { documents: bounds() } }),
    () => windowed(byPlace, order, { [byPlace]: reference(world), window: { documents: bounds() } }),
    () => windowed('$shift', order, { $shift: shift }),
  )
}

export function rarerAccumulator(world: World): Ending {
  const { random } = world
  const ranked = { sortBy: sortBy(world), output: random.chance(0.7) ? reference(world) : ['$_id', reference(world)] }
  const numbers = `$${world.numberPath()}`
  const [name, operand] = random.pick(
    Object.entries({
      $top: ranked,
      $bottom: ranked,
      $topN: { ...ranked, n: random.int(1, 3) },
      $bottomN: { ...ranked, n: random.int(0, 4) },
      $mergeObjects: world.isWild ? reference(world) : '$o',
      $stdDevPop: numbers,
      $stdDevSamp: numbers,
      $median: { input: numbers, method: 'approximate' },
    }),
  )
  return unordered(name, { $group: { _id: groupKey(world), v: { [name]: operand } } })
}
