import { isPlainObject } from '@eddydb/core/extend'
import { check, checkOptions } from '../checks'
import type { Computed, Scope } from '../scope'
import { computedTree, leavesOf, withComputed } from './field-tree'
import { project, without } from './project'

/** Compiles a stage that makes one document of each. `ids` are the fields that `$project` keeps unasked. */
export type Reshaper = (specification: unknown, scope: Scope, ids: readonly string[]) => Computed

function addFields(specification: unknown, scope: Scope): Computed {
  if (isPlainObject(specification) && Object.keys(specification).length === 0) return (document) => document
  const tree = computedTree(leavesOf(specification), scope)
  return (document, variables) => withComputed(document, tree, document, variables)
}

function unset(specification: unknown): Computed {
  const paths: unknown[] = Array.isArray(specification) ? specification : [specification]
  const isValid = paths.length > 0 && paths.every((path) => typeof path === 'string')
  check(isValid, 'Expected a path, or an array of at least one.', specification)
  return without(paths)
}

function replaceWith(expression: unknown, scope: Scope): Computed {
  const rootOf = scope.compile(expression)
  return (document, variables) => {
    const root = rootOf(document, variables)
    check(isPlainObject(root), 'The new root must be an object. Use $match or $ifNull for rows that have none.', root)
    return root
  }
}

function replaceRoot(options: unknown, scope: Scope): Computed {
  checkOptions(options, ['newRoot'])
  check(options.newRoot !== undefined, 'newRoot is missing.', options)
  return replaceWith(options.newRoot, scope)
}

/** These are also the stages of an update by pipeline. */
export const reshapers: Record<string, Reshaper> = {
  $project: project,
  $addFields: addFields,
  $set: addFields,
  $unset: unset,
  $replaceRoot: replaceRoot,
  $replaceWith: replaceWith,
}
