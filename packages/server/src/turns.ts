import { TaskQueue } from '@eddydb/core/extend'

/**
 * Runs tasks with the same key one after another.
 *
 * Pushes to one feed take turns in the database anyway. Waiting here costs no connection, so a busy feed cannot use
 * up the pool that pulls and other feeds need.
 */
export class Turns {
  /** Only the keys that have a task. */
  private readonly queues = new Map<string, TaskQueue>()

  take<R>(key: string, task: () => Promise<R>): Promise<R> {
    const queue = this.queues.get(key) ?? new TaskQueue()
    this.queues.set(key, queue)
    return queue.run(task).finally(() => {
      if (queue.size === 0) this.queues.delete(key)
    })
  }
}
