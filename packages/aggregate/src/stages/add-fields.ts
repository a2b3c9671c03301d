import { reshaping, type Stage, type Stream } from '../stage'
import { computedTree, leavesOf, withComputed } from './field-tree'

export function addFields(specification: unknown, input: Stream): Stage {
  const tree = computedTree(leavesOf(specification), input.scope)
  return reshaping(input, (document, variables) => withComputed(document, tree, document, variables))
}
