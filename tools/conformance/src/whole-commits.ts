import { type ReactivityAdapter, transaction } from '@eddydb/core'
import { expect, it, onTestFinished } from 'vitest'
import { createTasks } from './tasks'

/** A framework whose effects run as soon as a value that they read is set. */
export interface Signals {
  adapter: ReactivityAdapter
  /** The binding's own function, and the framework's, which needs the adapter. Each returns a getter. */
  derivations: ((query: () => number) => () => number)[]
  /** Calls `create` where the framework lets values be made, then runs what it returns as an effect. */
  effect(create: () => () => void): () => void
}

export function itShowsWholeCommits({ adapter, derivations, effect }: Signals): void {
  it.each(derivations)('an effect over two live values never sees half of a commit (%#)', (derive) => {
    const [from, to] = [createTasks(adapter), createTasks(adapter)]
    const seen: number[][] = []
    const stop = effect(() => {
      const counts = [from, to].map((tasks) => derive(() => tasks.find().count()))
      return () => void seen.push(counts.map((count) => count()))
    })
    onTestFinished(stop)
    transaction(() => [from.removeOne({ id: 'a' }), to.insert({ list: 1, title: 'Plan' })])
    expect(seen).toEqual([
      [3, 3],
      [2, 4],
    ])
  })
}
