import type { Fields } from '../../data/shape'
import type { Count, Filter } from '../engine'

type Selector = Record<string, string | number | { $gte: number; $lte: number } | { $in: string[] }>

export interface Selectors {
  filter(query: Filter): Selector
  count(query: Count): Selector
  status(value: string): Selector
  group(value: string): Selector
  unindexed(value: number): Selector
}

/** The queries in MongoDB's syntax, for the engines that speak it. */
export function createSelectors({ status, level, owner, group, unindexed }: Fields): Selectors {
  return {
    filter: (query) => ({
      [status]: query.status,
      [level]: { $gte: query.minLevel, $lte: query.maxLevel },
      [owner]: { $in: query.owners },
    }),
    count: (query) => ({ [status]: query.status, [level]: query.level }),
    status: (value) => ({ [status]: value }),
    group: (value) => ({ [group]: value }),
    unindexed: (value) => ({ [unindexed]: value }),
  }
}
