/**
 * Runs tasks that have a key in common one after another. Two writes of one document would otherwise both be worked
 * out, and one of them done again. Waiting here costs no connection.
 */
export class Turns {
  /** For each key that has a task, the end of its last one. */
  readonly #last = new Map<string, Promise<void>>()

  /** A task lines up for all its keys at once, so no two can wait for each other. */
  async take<R>(keys: Iterable<string>, task: () => Promise<R>): Promise<R> {
    let finish!: () => void
    const end = new Promise<void>((resolve) => (finish = resolve))
    const own = new Set(keys)
    const earlier = new Set<Promise<void> | undefined>()
    for (const key of own) {
      earlier.add(this.#last.get(key))
      this.#last.set(key, end)
    }
    try {
      await Promise.all(earlier)
      return await task()
    } finally {
      for (const key of own) if (this.#last.get(key) === end) this.#last.delete(key)
      finish()
    }
  }
}

/** Callers with one partition each have no document in common with those of another, whatever their ids. */
export const turnOf = (collection: string, partition: string | undefined, id: string | number): string =>
  JSON.stringify([collection, partition, id])
