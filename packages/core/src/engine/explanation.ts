import { describe as describeCondition } from '../query/condition'
import type { SortKey } from '../query/sort'
import type { Strategy } from './selection'
import type { Step } from './steps'

/** How a query was answered. */
export interface Explanation {
  /** The names of the indexes that took part. */
  indexes: string[]
  /** How many documents were tested one by one. */
  examined: number
  returned: number
  /** Whether the order came from an index, with no sorting of the matches. */
  sortedByIndex: boolean
  /** The plan, for people to read. Its wording may change. */
  plan: string
}

/** Describes a strategy that has run. */
export function explain(
  { plan, index, covers = [], method }: Strategy,
  sort: readonly SortKey[],
  examined: number,
  returned: number,
): Explanation {
  const indexes = new Set<string>()
  const lines: string[] = []
  const keys = sort.map(
    (key) => (key.scored ? key.scored.operator : key.path.text) + (key.direction < 0 ? ' descending' : ''),
  )
  const within = covers.length > 0 ? ` where ${covers.map(describeCondition).join(', ')}` : ''
  if (method === 'walk') lines.push(`walk index ${index!.name} by ${keys.join(', ')}${within}, keeping`)
  if (method === 'rank') lines.push(`rank by index ${index!.name}${within}, keeping`)
  if (method === 'sort') lines.push(`sort by ${keys.join(', ')}${index ? `, from index ${index.name}` : ''}`)
  const describe = (step: Step, depth: number): void => {
    lines.push('  '.repeat(depth) + step.describe())
    for (const name of step.indexes) indexes.add(name)
    for (const child of step.children) describe(child, depth + 1)
  }
  describe(plan, lines.length)
  if (index) indexes.add(index.name)
  const sortedByIndex = method === 'walk' || method === 'rank'
  return { indexes: [...indexes], examined, returned, sortedByIndex, plan: lines.join('\n') }
}
