import { shared } from '../reactive/shared'

// The collections that exist, for `Collection.getCollections()`. They are held weakly, so that one which an app forgets
// can be collected.

/** Returns a function that takes the collection out again. */
export function enlist(collection: object): () => void {
  const reference = new WeakRef(collection)
  shared.collections.add(reference)
  if (shared.collections.size > shared.sweepCollectionsAt) shared.sweepCollectionsAt = 2 * listed().length + 64
  return () => shared.collections.delete(reference)
}

export function listed(): object[] {
  const alive: object[] = []
  for (const reference of shared.collections) {
    const collection = reference.deref()
    if (collection) alive.push(collection)
    else shared.collections.delete(reference)
  }
  return alive
}
