import type { Scope } from './access'
import { type Limits, Refusal } from './limits'

const HEARTBEAT = 20_000
/** A stream ends after about this long, so that `authorize` is asked again. The client reconnects. */
const LIFETIME = 600_000

export function topicOf({ partition, collection }: Scope): string {
  return JSON.stringify([partition, collection])
}

/**
 * One client's stream of events. Nothing is written until the client reads, and equal events that wait are one, so a
 * slow client costs no memory.
 */
class Stream {
  readonly body: ReadableStream<Uint8Array>
  private readonly due = new Set<string>()
  private controller!: ReadableStreamDefaultController<Uint8Array>
  private isWanted = false
  private isOpen = true
  private readonly timers = [
    setInterval(() => this.send(':\n\n'), HEARTBEAT).unref(),
    setTimeout(() => this.end(), LIFETIME * (1 - Math.random() / 5)).unref(),
  ]

  constructor(private readonly onEnd: () => void) {
    const source: UnderlyingDefaultSource<Uint8Array> = {
      start: (controller) => (this.controller = controller),
      pull: () => {
        this.isWanted = true
        this.flush()
      },
      cancel: () => this.release(),
    }
    this.body = new ReadableStream(source, { highWaterMark: 0 })
  }

  wake(collection: string): void {
    this.send(`data: ${JSON.stringify(collection)}\n\n`)
  }

  end(): void {
    if (this.isOpen) this.controller.close()
    this.release()
  }

  private send(event: string): void {
    this.due.add(event)
    this.flush()
  }

  private flush(): void {
    if (!this.isOpen || !this.isWanted || this.due.size === 0) return
    const text = [...this.due].join('')
    this.isWanted = false
    this.due.clear()
    this.controller.enqueue(Buffer.from(text))
  }

  private release(): void {
    if (!this.isOpen) return
    this.isOpen = false
    this.timers.forEach(clearTimeout)
    this.onEnd()
  }
}

/** The open event streams of one instance. An event names a collection to pull, and carries no data. */
export class WakeUps {
  /** For each topic, the name of its collection and the streams that may hear of it. */
  private readonly topics = new Map<string, { collection: string; streams: Set<Stream> }>()
  private readonly streams = new Set<Stream>()
  private readonly countByUser = new Map<string, number>()

  constructor(private readonly limits: Limits) {}

  /**
   * It starts with an event for each of `names`, for whatever the client missed while it had no stream. One without a
   * scope gets that event only: its pull is then refused, so the app learns why the collection stays empty.
   */
  open(names: string[], scopes: Scope[], signal: AbortSignal): ReadableStream<Uint8Array> {
    const { topics, streams, countByUser, limits } = this
    const { user } = scopes[0]!
    const count = (change: number): number => {
      const total = (countByUser.get(user) ?? 0) + change
      if (total === 0) countByUser.delete(user)
      else countByUser.set(user, total)
      return total
    }
    if (streams.size >= limits.streams || (user && count(0) >= limits.streamsPerUser)) {
      throw new Refusal(429, 'Too many event streams are open.')
    }

    const stream: Stream = new Stream(() => {
      streams.delete(stream)
      count(-1)
      for (const key of scopes.map(topicOf)) {
        topics.get(key)!.streams.delete(stream)
        if (topics.get(key)!.streams.size === 0) topics.delete(key)
      }
    })
    streams.add(stream)
    count(1)
    for (const scope of scopes) {
      const topic = topics.get(topicOf(scope)) ?? { collection: scope.collection, streams: new Set() }
      topics.set(topicOf(scope), topic)
      topic.streams.add(stream)
    }
    for (const name of names) stream.wake(name)
    if (signal.aborted) stream.end()
    else signal.addEventListener('abort', () => stream.end())
    return stream.body
  }

  notify(key: string): void {
    const topic = this.topics.get(key)
    for (const stream of topic?.streams ?? []) stream.wake(topic!.collection)
  }

  notifyAll(): void {
    for (const key of this.topics.keys()) this.notify(key)
  }

  close(): void {
    for (const stream of this.streams) stream.end()
  }
}
