import { type Doc, getField, isPlainObject, setField } from './document'

/** The object that holds a path's last field, made the draft's own. Anything else on the way is replaced by an object. */
function ownParent(draft: Doc, path: readonly string[], copies: Set<unknown>): Doc {
  let parent = draft
  for (const field of path.slice(0, -1)) {
    let child = getField(parent, field)
    if (!copies.has(child)) {
      child = isPlainObject(child) ? { ...child } : {}
      copies.add(child)
      setField(parent, field, child)
    }
    parent = child as Doc
  }
  return parent
}

/**
 * Sets a nested field of `draft`, which it changes. The objects below it are copied, never changed. Give all calls on
 * one draft the same `copies`, and each is copied only once. A path is a list of field names, and enters no array.
 *
 * @example
 * const draft = { ...todos.findOne('a') }
 * setPath(draft, ['owner', 'name'], 'Ann')
 */
export function setPath(draft: Doc, path: readonly string[], value: unknown, copies: Set<unknown> = new Set()): void {
  setField(ownParent(draft, path, copies), path.at(-1)!, value)
}

/** Removes a nested field, as `setPath` sets one. If the field is not there, nothing is copied or created. */
export function unsetPath(draft: Doc, path: readonly string[], copies: Set<unknown> = new Set()): void {
  let value: unknown = draft
  for (const field of path) {
    if (!isPlainObject(value) || !Object.hasOwn(value, field)) return
    value = value[field]
  }
  delete ownParent(draft, path, copies)[path.at(-1)!]
}
