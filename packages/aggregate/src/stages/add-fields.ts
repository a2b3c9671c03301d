import { eachRow, type Stage, type Stream } from '../stage'
import type { Doc } from '../values/document'
import { computedTree, leavesOf, withComputed } from './field-tree'

export function addFields(specification: unknown, input: Stream): Stage {
  const tree = computedTree(leavesOf(specification))
  return {
    output: input,
    start: () =>
      eachRow(({ id, rank, document }) => ({ id, rank, document: withComputed(document, tree, document) as Doc })),
  }
}
