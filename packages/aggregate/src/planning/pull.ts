import type { PlacedStage, Pull } from '../running/plan'
import { reshapers } from '../stages/reshapers'

/** Whether a stage gives one row for each row, in its place. */
export function isOneToOne(name: string): boolean {
  return Object.hasOwn(reshapers, name) || name === '$lookup' || name === '$graphLookup'
}

/** Whether a stage's first rows out depend only on its first rows in. */
const isStreaming = (name: string): boolean => isOneToOne(name) || ['$match', '$unwind', '$skip'].includes(name)

/** How much of its source a pipeline needs. The stages have been compiled, so their numbers are sound. */
export function pullOf(stages: readonly PlacedStage[]): Pull {
  const nameAt = (index: number): string => stages[index]?.step.name ?? ''
  const sizeAt = (index: number): number => stages[index]!.step.specification as number
  const start = nameAt(0) === '$sort' ? 1 : 0
  if (nameAt(start) === '$count') {
    return { kind: 'count', field: stages[start]!.step.specification as string, rest: stages.slice(start + 1) }
  }

  const window = { skip: 0, limit: Infinity }
  let end = start
  for (; nameAt(end) === '$skip' || nameAt(end) === '$limit'; end++) {
    if (nameAt(end) === '$skip') window.skip += sizeAt(end)
    window.limit = nameAt(end) === '$skip' ? window.limit - sizeAt(end) : Math.min(window.limit, sizeAt(end))
  }
  if (window.limit <= 0) return { kind: 'all' }
  if (window.limit < Infinity) {
    return { kind: 'window', window, rest: [...stages.slice(0, start), ...stages.slice(end)] }
  }

  let size = 0
  for (end = start; isStreaming(nameAt(end)); end++) if (nameAt(end) === '$skip') size += sizeAt(end)
  return nameAt(end) === '$limit' ? { kind: 'until full', size: size + sizeAt(end), limitAt: end } : { kind: 'all' }
}
