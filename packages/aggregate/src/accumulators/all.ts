import type { CreateAccumulator } from './accumulator'
import { BestSoFar } from './best'
import { RankedValues } from './by-rank'
import { DistinctValues } from './by-value'
import { Count, Sum } from './sums'

export const accumulators: Record<string, CreateAccumulator> = {
  $sum: () => new Sum(false),
  $avg: () => new Sum(true),
  $count: () => new Count(),
  $min: (isLive) => (isLive ? new DistinctValues('min') : new BestSoFar(1)),
  $max: (isLive) => (isLive ? new DistinctValues('max') : new BestSoFar(-1)),
  $addToSet: () => new DistinctValues('all'),
  $first: (isLive, order) => (isLive ? new RankedValues('first', order) : new BestSoFar(1, order)),
  $last: (isLive, order) => (isLive ? new RankedValues('last', order) : new BestSoFar(-1, order)),
  $push: (_, order) => new RankedValues('all', order),
}
