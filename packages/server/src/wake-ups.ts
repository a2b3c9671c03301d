import type { Scope } from './access'
import { type Limits, Refusal } from './limits'

const HEARTBEAT = 20_000
/** A stream ends after about this long, so that `authorize` is asked again. The client reconnects. */
const LIFETIME = 600_000

/** The notice of a commit to a feed. */
export const topicOf = (partition: string, collection: string): string => JSON.stringify([partition, collection])

/** The notice that what `authorize` answers for a user has changed. */
export const accessNoticeOf = (user: string): string => JSON.stringify({ user })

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

  constructor(
    /** By collection. */
    readonly scopes: ReadonlyMap<string, Scope>,
    private readonly onEnd: () => void,
  ) {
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

  wakeAll(): void {
    for (const collection of this.scopes.keys()) this.wake(collection)
  }

  /** Has the client pull, and come back for a stream that `authorize` is asked about again. */
  renew(): void {
    this.wakeAll()
    this.isWanted = true
    this.flush()
    this.end()
  }

  end(): void {
    if (this.isOpen) this.controller.close()
    this.release()
  }

  private send(event: string): void {
    // The notices of one commit come in one tick, and go out together.
    if (this.due.size === 0) queueMicrotask(() => this.flush())
    this.due.add(event)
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
  /** The streams that may hear of a partition, in some collection. */
  private readonly byPartition = new Map<string, Set<Stream>>()
  private readonly byUser = new Map<string, Set<Stream>>()
  private readonly streams = new Set<Stream>()
  /** For each stream that `authorize` is being asked about, the users whose access has changed meanwhile. */
  private readonly openings = new Set<Set<string>>()

  constructor(private readonly limits: Limits) {}

  /**
   * It starts with an event for each of `names`, for whatever the client missed while it had no stream. One without a
   * scope gets that event only: its pull is then refused, so the app learns why the collection stays empty.
   */
  async open(
    names: string[],
    resolve: () => Promise<Scope[]>,
    signal: AbortSignal,
  ): Promise<ReadableStream<Uint8Array>> {
    const { byPartition, byUser, streams, limits } = this
    const refreshed = new Set<string>()
    this.openings.add(refreshed)
    let scopes: Scope[]
    try {
      scopes = await resolve()
    } finally {
      this.openings.delete(refreshed)
    }
    const users = new Set(scopes.map(({ user }) => user))
    const isGreedy = (user: string): boolean => !!user && (byUser.get(user)?.size ?? 0) >= limits.streamsPerUser
    if (streams.size >= limits.streams || isGreedy(scopes[0]!.user))
      throw new Refusal(429, 'Too many event streams are open.')

    const sets = new Set(scopes.map(({ partitions }) => partitions))
    const partitions = new Set([...sets].flatMap((set) => set.names))
    const stream: Stream = new Stream(new Map(scopes.map((scope) => [scope.collection, scope])), () => {
      streams.delete(stream)
      unlist(byUser, users, stream)
      unlist(byPartition, partitions, stream)
    })
    streams.add(stream)
    enlist(byUser, users, stream)
    enlist(byPartition, partitions, stream)
    for (const name of names) stream.wake(name)
    if (signal.aborted) stream.end()
    else signal.addEventListener('abort', () => stream.end())
    if ([...users].some((user) => refreshed.has(user))) stream.renew()
    return stream.body
  }

  /** Takes a notice from the database's channel. Throws if it is not JSON. */
  notify(payload: string): void {
    const notice = JSON.parse(payload) as [partition: string, collection: string] | { user: string }
    if (!Array.isArray(notice)) return this.refresh(notice.user)
    const [partition, collection] = notice
    for (const stream of this.byPartition.get(partition) ?? []) {
      if (stream.scopes.get(collection)?.partitions.has(partition)) stream.wake(collection)
    }
  }

  /** For when notices may have been missed, those of a change of access too. */
  notifyAll(): void {
    for (const stream of this.streams) {
      if ([...stream.scopes.values()].some(({ isShared }) => isShared)) stream.renew()
      else stream.wakeAll()
    }
  }

  close(): void {
    for (const stream of this.streams) stream.end()
  }

  private refresh(user: string): void {
    for (const refreshed of this.openings) refreshed.add(user)
    for (const stream of this.byUser.get(user) ?? []) stream.renew()
  }
}

function enlist(lists: Map<string, Set<Stream>>, keys: Iterable<string>, stream: Stream): void {
  for (const key of keys) lists.set(key, (lists.get(key) ?? new Set()).add(stream))
}

function unlist(lists: Map<string, Set<Stream>>, keys: Iterable<string>, stream: Stream): void {
  for (const key of keys) {
    lists.get(key)!.delete(stream)
    if (lists.get(key)!.size === 0) lists.delete(key)
  }
}
