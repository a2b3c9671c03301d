import { createHash } from 'node:crypto'

export interface Task {
  time: number
  run: (() => unknown) | undefined
}

/** Lets every promise run that waits for nothing else. */
const settle = () => new Promise((resolve) => setImmediate(resolve))

/** Time and chance. No timer fires, and nothing reaches a disk or the server, until the seed says so. */
export class World {
  now = Date.UTC(2030, 0, 1)
  /** What has happened, for whoever has to explain a failure. */
  readonly story: string[] = []
  private readonly start = this.now
  /** In the order in which they will run. */
  private readonly tasks: Task[] = []
  private state: number

  constructor(seed: string) {
    this.state = createHash('sha256').update(seed).digest().readUInt32BE()
  }

  /** A number from 0 to below 1. */
  random() {
    this.state = (this.state + 0x9e3779b9) | 0
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad)
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return ((again ^ (again >>> 15)) >>> 0) / 2 ** 32
  }

  /** A whole number below `limit`. */
  below(limit: number) {
    return Math.floor(this.random() * limit)
  }

  oneIn(count: number) {
    return this.below(count) === 0
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)]!
  }

  /** Mostly below `usual` milliseconds, and now and then twenty times as long. */
  latency(usual: number) {
    return this.random() * usual * (this.oneIn(12) ? 20 : 1)
  }

  tell(line: string) {
    this.story.push(`${(this.now - this.start).toFixed(1)} ${line}`)
  }

  after(milliseconds: number, run: () => unknown): Task {
    const task = { time: this.now + milliseconds, run }
    this.tasks.splice(this.tasks.findLastIndex(({ time }) => time <= task.time) + 1, 0, task)
    return task
  }

  /** Gives a function that runs tasks after a latency each, but never out of order. */
  lane(usual: number) {
    let last = 0
    return (run: () => unknown) => {
      last = Math.max(last + 0.001, this.now + this.latency(usual))
      this.after(last - this.now, run)
    }
  }

  /** Runs the next `count` tasks, or fewer if they would take longer than `milliseconds`. */
  async advance(milliseconds: number, count = Infinity) {
    const end = this.now + milliseconds
    await settle()
    for (let done = 0; done < count; done++) {
      if (!this.tasks[0] || this.tasks[0].time > end) return void (this.now = end)
      const { time, run } = this.tasks.shift()!
      this.now = time
      if (!run) continue
      await run()
      await settle()
    }
  }

  /** Runs until the promise settles. One that takes five simulated minutes has stalled. */
  async until<R>(what: string, promise: Promise<R>): Promise<R> {
    const deadline = this.now + 300_000
    let isSettled = false
    const note = () => (isSettled = true)
    promise.then(note, note)
    while (!isSettled && this.now < deadline) await this.advance(50)
    if (!isSettled) throw new Error(`${what} never ends.`)
    return promise
  }
}
