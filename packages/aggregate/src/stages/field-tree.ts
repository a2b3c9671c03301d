import { getField, isPlainObject } from '@eddydb/core/extend'
import { check, parsePath } from '../checks'
import type { Computed, Scope } from '../scope'
import { copyOf, type Doc, putField } from '../values/document'

/** The fields that a stage names, nested alike whether they were written as dotted paths or as objects. */
export type FieldTree<Leaf> = Map<string, FieldTree<Leaf> | Leaf>

/** The full path of each field in a specification, with what is said of it. */
export function leavesOf(specification: unknown, prefix = ''): [path: string, value: unknown][] {
  check(
    isPlainObject(specification) && Object.keys(specification).length > 0,
    'Expected an object of fields.',
    specification,
  )
  return Object.entries(specification).flatMap(([field, value]) => {
    const keys = isPlainObject(value) ? Object.keys(value) : []
    const isNested = keys.length > 0 && !keys.some((key) => key.startsWith('$'))
    return isNested ? leavesOf(value, `${prefix}${field}.`) : [[prefix + field, value]]
  })
}

export function treeOf<Leaf>(leaves: readonly (readonly [path: string, leaf: Leaf])[]): FieldTree<Leaf> {
  const root: FieldTree<Leaf> = new Map()
  for (const [path, leaf] of leaves) {
    const fields = parsePath(path, `"${path}"`)
    const last = fields.pop()!
    const overlap = `"${path}" overlaps another of the fields.`
    let tree = root
    for (const field of fields) {
      const inner = tree.get(field) ?? new Map()
      check(inner instanceof Map, overlap, path)
      tree.set(field, inner)
      tree = inner
    }
    check(!tree.has(last), overlap, path)
    tree.set(last, leaf)
  }
  return root
}

export function computedTree(
  leaves: readonly [path: string, expression: unknown][],
  scope: Scope,
): FieldTree<Computed> {
  return treeOf(leaves.map(([path, expression]) => [path, scope.compile(expression)]))
}

/** A copy of `value` with fields computed from `root`. A path through an array sets the field in each element. */
export function withComputed<V>(
  value: unknown,
  tree: FieldTree<(root: Doc, variables: V) => unknown>,
  root: Doc,
  variables: V,
): unknown {
  if (Array.isArray(value)) return value.map((element) => withComputed(element, tree, root, variables))
  const copy = isPlainObject(value) ? copyOf(value) : {}
  for (const [field, node] of tree) {
    putField(
      copy,
      field,
      node instanceof Map ? withComputed(getField(copy, field), node, root, variables) : node(root, variables),
    )
  }
  return copy
}
