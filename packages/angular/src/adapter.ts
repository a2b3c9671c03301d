import { assertNotInReactiveContext, signal, untracked } from '@angular/core'
import type { Dependency, ReactivityAdapter } from '@eddydb/core'

export function createDependency(): Dependency {
  const version = signal(0)
  return {
    depend: () => void version(),
    // Untracked, because Angular refuses to set a signal inside a computed, where a write to a collection may happen.
    notify: () => untracked(() => version.update((count) => count + 1)),
  }
}

/** Angular answers this in public only through an assertion. */
function isInScope(): boolean {
  try {
    assertNotInReactiveContext(isInScope)
    return false
  } catch {
    return true
  }
}

/**
 * Makes reads of a collection reactive in `effect`, `computed` and templates. Pass it as the `reactivity` option.
 * Angular does not tell a signal when its readers are gone, so core bounds the reads that stay open.
 *
 * @example
 * import reactivity from '@eddydb/angular'
 *
 * const todos = new Collection<Todo>({ reactivity })
 */
export const angularReactivityAdapter: ReactivityAdapter = { create: createDependency, isInScope }
