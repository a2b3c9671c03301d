import type { Versions } from '../engine/table'
import { type Doc, isObject } from '../values/document'
import { show, StorageError } from '../values/errors'
import { isId } from '../values/id'
import { applyPatch } from '../values/patch'
import type { LoadResponse } from './adapter'

/** What incoming data is read against. */
export interface Known {
  get(id: unknown): Doc | undefined
  ids(): Iterable<unknown>
}

/** A document that a collection could not hold would be missing from the next full save, so it fails the whole. */
function idOfIncoming(item: unknown, primaryKey: string): unknown {
  const id = isObject(item) ? item[primaryKey] : undefined
  if (isId(id)) return id
  const message = `Every document needs a string or a number as its ${primaryKey}, but one has ${show(id)}.`
  throw new StorageError(message, { path: primaryKey, value: item })
}

/** Checks data in any of its three forms, and works out the documents that it leads to. */
export function resolveIncoming(data: LoadResponse<Doc> | undefined, primaryKey: string, known: Known): Versions {
  const versions: Versions = new Map()
  const { items, changes, patches } = data ?? {}
  if (Array.isArray(items)) {
    for (const item of items) {
      const id = idOfIncoming(item, primaryKey)
      if (versions.has(id)) {
        throw new StorageError(`Two documents have the ${primaryKey} ${show(id)}.`, { path: primaryKey, value: id })
      }
      versions.set(id, item)
    }
    for (const id of known.ids()) if (!versions.has(id)) versions.set(id, undefined)
  } else if (isObject(changes)) {
    const { added = [], modified = [], removed = [] } = changes
    for (const item of [...added, ...modified]) versions.set(idOfIncoming(item, primaryKey), item)
    for (const item of removed) versions.set(idOfIncoming(item, primaryKey), undefined)
  } else if (Array.isArray(patches)) {
    for (const patch of patches as NonNullable<LoadResponse<Doc>['patches']>) {
      const next = applyPatch(versions.has(patch.id) ? versions.get(patch.id) : known.get(patch.id), patch)
      if (next && idOfIncoming(next, primaryKey) !== patch.id) {
        throw new StorageError(`The patch for ${show(patch.id)} gives another ${primaryKey}.`, { value: patch })
      }
      versions.set(patch.id, next)
    }
  } else
    throw new StorageError(`Expected { items }, { changes } or { patches }, but got ${show(data)}.`, { value: data })
  return versions
}
