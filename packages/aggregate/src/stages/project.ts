import { getField, isPlainObject } from '@eddydb/core/extend'
import { check } from '../checks'
import type { Computed, Scope } from '../scope'
import { reshaping, type Stage, type Stream } from '../stage'
import { type Doc, putField } from '../values/document'
import { computedTree, type FieldTree, leavesOf, treeOf, withComputed } from './field-tree'

function including(value: unknown, tree: FieldTree<true>): unknown {
  if (Array.isArray(value)) return value.map((element) => including(element, tree)).filter((kept) => kept !== undefined)
  if (!isPlainObject(value)) return undefined
  const kept: Doc = {}
  for (const [field, node] of tree) {
    const inner = getField(value, field)
    if (inner !== undefined) putField(kept, field, node === true ? inner : including(inner, node))
  }
  return kept
}

function excluding(value: unknown, tree: FieldTree<true>): unknown {
  if (Array.isArray(value)) return value.map((element) => excluding(element, tree))
  if (!isPlainObject(value)) return value
  const kept: Doc = {}
  for (const field of Object.keys(value)) {
    const node = tree.get(field)
    if (node !== true) putField(kept, field, node ? excluding(value[field], node) : value[field])
  }
  return kept
}

const isFlag = (value: unknown): boolean => typeof value === 'number' || typeof value === 'boolean'
const marked = (paths: string[]): FieldTree<true> => treeOf(paths.map((path) => [path, true] as const))

function compile(specification: unknown, ids: string[], scope: Scope): Computed {
  const leaves = leavesOf(specification)
  // Refuses overlaps between fields of different kinds too.
  const named = marked(leaves.map(([path]) => path))
  const dropped = leaves.filter(([, value]) => isFlag(value) && !value).map(([path]) => path)
  const kept = leaves.filter(([, value]) => isFlag(value) && value).map(([path]) => path)
  const expressions = leaves.filter(([, value]) => !isFlag(value))

  if (dropped.length > 0 && expressions.length === 0 && kept.every((path) => ids.includes(path))) {
    const tree = marked(dropped)
    return (document) => excluding(document, tree)
  }
  const mixed = dropped.find((path) => !ids.includes(path))
  check(mixed === undefined, `"${mixed}" cannot be left out while other fields are kept or computed.`, mixed)
  // An object in which a field is computed keeps its shape, as when it is an array, though none of its fields.
  const tree = marked([...ids.filter((id) => !named.has(id)), ...kept, ...expressions.map(([path]) => path)])
  if (expressions.length === 0) return (document) => including(document, tree)
  const computed = computedTree(expressions, scope)
  return (document, variables) => withComputed(including(document, tree), computed, document, variables)
}

export function project(specification: unknown, input: Stream): Stage {
  return reshaping(input, compile(specification, [...new Set(['_id', input.idField])], input.scope))
}
