import { Transaction } from './transaction'

/** No collection has this key, since theirs are lists. */
const KEY = 0

/**
 * Chromium remembers for 30 seconds how much room a site has. A later write must first ask again, and a closing page
 * may not outlast that. This makes it ask now, with a write that leaves nothing and that no save waits for.
 */
export function renewQuota(database: IDBDatabase): Promise<void> {
  return Transaction.run(database, { stores: ['log-1'], access: 'relaxed' }, (transaction) => {
    transaction.write('log-1', (store) => store.put(0, KEY))
    transaction.write('log-1', (store) => store.delete(KEY))
    return () => {}
  })
}
