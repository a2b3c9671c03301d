/**
 * Runs tasks with the same key one after another.
 *
 * Pushes to one feed take turns in the database anyway. Waiting here costs no connection, so a busy feed cannot use
 * up the pool that pulls and other feeds need.
 */
export class Turns {
  private readonly last = new Map<string, Promise<unknown>>()

  take<R>(key: string, task: () => Promise<R>): Promise<R> {
    const result = (this.last.get(key) ?? Promise.resolve()).then(task)
    const forget = (): unknown => this.last.get(key) === end && this.last.delete(key)
    const end: Promise<unknown> = result.then(forget, forget)
    this.last.set(key, end)
    return result
  }
}
