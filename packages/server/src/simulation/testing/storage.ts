import type { Page } from './page'

export type Store = 'collection' | 'ledger'

/** What one device keeps its data in. */
export interface Storage {
  /** Gives a page access. The result makes the adapter for a name. */
  attach(page: Page): (name: string) => any
  /** Copies all as it is now. The result puts some of the stores back, which needs all pages to be gone. */
  copy(): (stores: Store[]) => void
}

export const storeOf = (name: string): Store => (name.includes('-ledger-') ? 'ledger' : 'collection')

/** `copy`, for storage that is a map whose keys contain the adapters' names. */
export function copyEntries<V>(entries: Map<string, V>) {
  const copy = new Map(entries)
  return (stores: Store[]) => {
    for (const key of [...entries.keys()]) if (stores.includes(storeOf(key))) entries.delete(key)
    for (const [key, value] of copy) if (stores.includes(storeOf(key))) entries.set(key, value)
  }
}
