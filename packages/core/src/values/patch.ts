import { isUnchanged } from './compare'
import { type Doc, getField, isPlainObject } from './document'
import { setPath, unsetPath } from './set-path'

/**
 * A change to one document, field by field, so that edits to different fields can both survive. Applying a patch
 * twice is the same as applying it once. A path is a list of field names; an array is one value.
 */
export type Patch<T = Doc, I = unknown> =
  | { readonly id: I; readonly insert: T }
  | { readonly id: I; readonly remove: true }
  | {
      readonly id: I
      readonly set: readonly (readonly [path: readonly string[], value: unknown])[]
      readonly unset: readonly (readonly string[])[]
    }

/** The patch that leads from one version of a document to another. `undefined` stands for no document. */
export function createPatch<T extends object, I>(id: I, before: T | undefined, after: T | undefined): Patch<T, I> {
  if (!after) return { id, remove: true }
  if (!before) return { id, insert: after }
  const set: [string[], unknown][] = []
  const unset: string[][] = []
  const compare = (old: Doc, now: Doc, path: string[]): void => {
    for (const field of Object.keys(old)) if (!Object.hasOwn(now, field)) unset.push([...path, field])
    for (const field of Object.keys(now)) {
      const [was, is] = [getField(old, field), now[field]]
      if (was !== is && isPlainObject(was) && isPlainObject(is)) compare(was, is, [...path, field])
      else if (!isUnchanged(was, is) || !Object.hasOwn(old, field)) set.push([[...path, field], is])
    }
  }
  compare(before as Doc, after as Doc, [])
  return { id, set, unset }
}

/**
 * The document after a patch; the given one is left as it is. The patch may have been made from another version:
 * an edit of a document that is gone does nothing, and an insert over one that exists merges their fields.
 */
export function applyPatch<T extends object>(document: T | undefined, patch: Patch<T>): T | undefined {
  if ('insert' in patch) return document ? { ...document, ...patch.insert } : patch.insert
  if ('remove' in patch || !document) return undefined
  if (patch.unset.length + patch.set.length === 0) return document
  const draft = { ...document } as Doc
  const copies = new Set<unknown>()
  for (const path of patch.unset) unsetPath(draft, path, copies)
  for (const [path, value] of patch.set) setPath(draft, path, value, copies)
  return draft as T
}
