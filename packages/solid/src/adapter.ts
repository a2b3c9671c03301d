import type { Dependency, ReactivityAdapter } from '@eddydb/core'
import { batch, createSignal, getListener, onCleanup } from 'solid-js'

export function createDependency(): Dependency {
  const [depend, notify] = createSignal(undefined, { equals: false })
  return { depend, notify }
}

/**
 * Makes reads of a collection reactive in effects, memos and JSX. Pass it as the `reactivity` option.
 *
 * @example
 * import reactivity from '@eddydb/solid'
 *
 * const todos = new Collection<Todo>({ reactivity })
 */
export const solidReactivityAdapter: ReactivityAdapter = {
  create: createDependency,
  isInScope: () => getListener() !== null,
  onDispose: (close) => void onCleanup(close),
  batch,
}
