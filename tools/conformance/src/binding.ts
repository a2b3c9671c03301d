import type { ReactivityAdapter } from '@eddydb/core'
import { afterEach } from 'vitest'

export interface MountedQuery {
  /** Changes the framework's own state, which starts at 1 and is handed to the query. */
  setParameter(value: number): void
  dispose(): void
}

/** One way to read collections from a framework, driven through that framework's own components or effects. */
export interface Binding {
  /** The framework's adapter, if it has one. */
  adapter?: ReactivityAdapter
  /** Whether the adapter itself is under test. Otherwise it is a function such as `useLiveQuery`. */
  needsAdapter?: boolean
  /** Whether the framework cannot tell when a reader is gone, so that core must bound the open reads. */
  lacksDisposeHook?: boolean
  /** Whether it only adds waiting for a load to another binding, which takes the slow tests for both. */
  isSuspenseVariant?: boolean
  /** Whether its queries run where the framework allows no side effect. */
  forbidsWrites?: boolean
  /** Whether the framework removes a reader that throws, as an error boundary does. */
  unmountsOnError?: boolean
  /** Whether it cannot keep a function's dependencies without running it, and so runs it for each fetch. */
  rerunsToFetch?: boolean
  /** Calls `show` from each render or effect run, and `fail` from the framework's own error handling. */
  mount(
    query: (parameter: number) => unknown,
    show: (value: unknown) => void,
    fail: (error: unknown) => void,
  ): MountedQuery
  /** Runs `work`, and then whatever the framework has scheduled. */
  act(work: () => unknown): void | Promise<void>
  /** The same for work that takes time, if the framework needs to be told of it. */
  during?(work: () => Promise<void>): Promise<void>
}

/** A mounted query, with all that it has shown and thrown, and the number of times that it has run. */
export interface View {
  shown: unknown[]
  errors: unknown[]
  runs: number
  setParameter(value: number): void | Promise<void>
  dispose(): void | Promise<void>
}

export interface Mounter {
  /** Call it inside `act`. */
  start(query: (parameter: number) => unknown): View
  mount(query: (parameter: number) => unknown): Promise<View>
}

/** Mounts queries for the tests of one `describe`, and disposes of them after each. */
export function createMounter(binding: Binding): Mounter {
  const { act } = binding
  const mounted = new Set<MountedQuery>()
  afterEach(() => act(() => mounted.forEach((view) => mounted.delete(view) && view.dispose())))

  function start(query: (parameter: number) => unknown): View {
    const seen = { shown: [] as unknown[], errors: [] as unknown[], runs: 0 }
    const view = binding.mount(
      (parameter) => (seen.runs++, query(parameter)),
      (value) => void seen.shown.push(value),
      (error) => void seen.errors.push(error),
    )
    mounted.add(view)
    return Object.assign(seen, {
      setParameter: (value: number) => act(() => view.setParameter(value)),
      dispose: () => act(() => mounted.delete(view) && view.dispose()),
    })
  }

  async function mount(query: (parameter: number) => unknown): Promise<View> {
    let view!: View
    await act(() => (view = start(query)))
    return view
  }

  return { start, mount }
}
