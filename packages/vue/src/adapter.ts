import type { ReactivityAdapter } from '@eddydb/core'
import { Read } from './read'

/**
 * Makes reads of a collection reactive in templates, watchers and computeds. Pass it as the `reactivity` option.
 *
 * @example
 * import reactivity from '@eddydb/vue'
 *
 * const todos = new Collection<Todo>({ reactivity })
 */
export const vueReactivityAdapter: ReactivityAdapter = {
  create: () => new Read(),
  onDispose: (close, read: Read) => read.onRelease(close),
}
