import { isPlainObject } from '@eddydb/core/extend'
import { check } from '../checks'
import type { Computed, Scope } from '../scope'
import { type Doc, putField } from '../values/document'
import { computedTree, type FieldTree, leavesOf, treeOf, withComputed } from './field-tree'

function computesField(tree: FieldTree<boolean>): boolean {
  return [...tree.values()].some((node) => (node instanceof Map ? computesField(node) : !node))
}

/** The fields stay in the document's order, by which objects sort. A leaf is false if it is computed, or a dropped id. */
function including(value: unknown, tree: FieldTree<boolean>): unknown {
  if (Array.isArray(value)) {
    const elements = value.map((element) => including(element, tree))
    // Where a field will be computed, an element that is no object becomes one.
    return computesField(tree) ? elements : elements.filter((kept) => kept !== undefined)
  }
  if (!isPlainObject(value)) return undefined
  const kept: Doc = {}
  for (const field of Object.keys(value)) {
    const node = tree.get(field)
    const inner = node === true ? value[field] : node ? including(value[field], node) : undefined
    if (inner !== undefined) putField(kept, field, inner)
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

const isFlag = (value: unknown): boolean => ['number', 'boolean', 'bigint'].includes(typeof value)

export function without(paths: readonly string[]): Computed {
  const tree = treeOf(paths.map((path) => [path, true] as const))
  return (document) => excluding(document, tree)
}

export function project(specification: unknown, scope: Scope, ids: readonly string[]): Computed {
  const leaves = leavesOf(specification)
  // It has the computed fields too, so that an array in which one is computed keeps its shape.
  const tree = treeOf(leaves.map(([path, value]) => [path, isFlag(value) && Boolean(value)] as const))
  const dropped = leaves.filter(([, value]) => isFlag(value) && !value).map(([path]) => path)
  const kept = leaves.filter(([, value]) => isFlag(value) && value).map(([path]) => path)
  const expressions = leaves.filter(([, value]) => !isFlag(value))

  if (dropped.length > 0 && expressions.length === 0 && kept.every((path) => ids.includes(path))) {
    // Where there are two ids, `{ _id: 0, id: 1 }` keeps only the one.
    if (kept.length === 0 || !dropped.every((path) => ids.includes(path))) return without(dropped)
  }
  const mixed = dropped.find((path) => !ids.includes(path))
  check(mixed === undefined, `"${mixed}" cannot be left out while other fields are kept or computed.`, mixed)
  for (const id of ids) if (!tree.has(id)) tree.set(id, true)
  if (expressions.length === 0) return (document) => including(document, tree)
  const computed = computedTree(expressions, scope)
  return (document, variables) => withComputed(including(document, tree), computed, document, variables)
}
