/**
 * Runs asynchronous tasks one at a time, in the order of their coming. One that fails does not hold up the next.
 *
 * @example
 * const queue = new TaskQueue()
 * await Promise.all([queue.run(() => todos.flush()), queue.run(() => todos.resetData())])
 */
export class TaskQueue {
  #last: Promise<unknown> = Promise.resolve()
  #size = 0

  /** How many tasks are running or waiting. */
  get size(): number {
    return this.#size
  }

  /** Settles as the task does. The task never starts within this call. */
  run<R>(task: () => R | PromiseLike<R>): Promise<R> {
    const result = this.#last.then(task)
    const leave = (): void => void this.#size--
    this.#size++
    this.#last = result.then(leave, leave)
    return result
  }

  /** Resolves when all tasks so far have ended, however they did. */
  async settled(): Promise<void> {
    await this.#last
  }
}
