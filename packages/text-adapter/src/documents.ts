import { type Changeset, isEqual } from '@eddydb/core'
import { applyPatch, createPatch, type Patch } from '@eddydb/core/extend'

export type Doc = Record<string, unknown>

/** Documents by id, in stored order. Never changed once made, so the same map means the same data. */
export type Documents = ReadonlyMap<unknown, Doc>

/** The documents after the patches, in a new map. An edited document keeps its place, and a new one goes last. */
export function applyPatches(documents: Documents, patches: readonly Patch[]): Documents {
  const result = new Map(documents)
  for (const patch of patches) {
    const next = applyPatch(result.get(patch.id), patch)
    if (next) result.set(patch.id, next)
    else result.delete(patch.id)
  }
  return result
}

/** Gives `undefined` if nothing differs. */
export function changesBetween(before: Documents, after: Documents): Changeset<Doc> | undefined {
  if (before === after) return undefined
  const { added, modified, removed }: Changeset<Doc> = { added: [], modified: [], removed: [] }
  for (const [id, document] of after) {
    if (!before.has(id)) added.push(document)
    else if (!isEqual(before.get(id), document)) modified.push(document)
  }
  for (const [id, document] of before) if (!after.has(id)) removed.push(document)
  return added.length + modified.length + removed.length > 0 ? { added, modified, removed } : undefined
}

/** For callers that give no patches. `known` is what they were last told, so only their own edits come out. */
export function derivePatches(changes: Changeset<Doc>, known: Documents, primaryKey: string): Patch[] {
  const put = (document: Doc): Patch => createPatch(document[primaryKey], known.get(document[primaryKey]), document)
  const written = [...changes.added, ...changes.modified].map(put)
  const writtenIds = new Set(written.map(({ id }) => id))
  // SignalDB lists a document that was removed and inserted again under both.
  const removedIds = changes.removed.map((document) => document[primaryKey])
  const isReplaced = (id: unknown): boolean =>
    known.has(id) && writtenIds.has(id) && changes.added.some((added) => added[primaryKey] === id)
  return [...written, ...removedIds.filter((id) => !isReplaced(id)).map((id) => ({ id, remove: true as const }))]
}
