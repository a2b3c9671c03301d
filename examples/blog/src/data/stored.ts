import { createIndexedDBAdapter } from '@eddydb/indexeddb'
import reactivity from '@eddydb/solid'

/**
 * The options that the blog's collections share. They use one database, so a transaction over several is stored whole.
 * With `reactivity`, a relationship such as `post.author()` is live wherever JSX calls it.
 */
export function stored<T extends { id: string }>(name: string) {
  return { name, reactivity, persistence: createIndexedDBAdapter<T, string>(name, { database: 'blog' }) }
}
