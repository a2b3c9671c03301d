import { createParser } from 'eventsource-parser'
import { Backoff, later, onConnectivity, onFreezing, onShown } from '../timers'
import type { Connection } from './connection'
import { StreamSlot } from './stream-slot'

/** The server sends something every 20 seconds, so a stream that is silent for this long is dead. */
const SILENCE = 50_000
/** How long the first pull waits for the stream's greeting, which would ask for it again. */
const GRACE = 100
/** How often all collections are pulled while there is no stream, or a proxy holds it back. */
const POLL = 5000

interface Listener {
  name: string
  onChange(): unknown
}

/**
 * One stream of server-sent events for all collections, since a browser allows a host few connections. It is read
 * with `fetch` because `EventSource` cannot send headers. The server names every collection when a stream opens, so
 * nothing is missed between two.
 */
export class WakeUps {
  private readonly listeners = new Set<Listener>()
  private readonly backoff = new Backoff({ minDelay: 500, maxDelay: 15_000 })
  private stream: AbortController | undefined
  private slot: StreamSlot | undefined
  private poll: ReturnType<typeof setTimeout> | undefined
  private stops: (() => void)[] = []

  constructor(private readonly connection: Connection) {}

  listen(listener: Listener): () => void {
    this.listeners.add(listener)
    this.restart()
    return () => {
      if (this.listeners.delete(listener) && this.listeners.size === 0) this.restart()
    }
  }

  private restart(isFrozen = false): void {
    this.stream?.abort()
    this.slot?.release()
    clearTimeout(this.poll)
    for (const stop of this.stops.splice(0)) stop()
    this.stream = this.slot = undefined
    if (this.listeners.size === 0) return this.backoff.reset()
    this.stops = [onFreezing((isNowFrozen) => isNowFrozen !== isFrozen && this.restart(isNowFrozen))]
    if (isFrozen) return
    this.stops.push(
      onConnectivity(() => this.restart()),
      onShown(() => this.slot?.isHeld === false && this.restart()),
    )
    this.connect()
  }

  private connect(): void {
    const stream = (this.stream = new AbortController())
    this.pollIn(GRACE)
    // Collections that are added in one tick share the first stream.
    later(() => this.stream === stream && void this.run(stream), 0)
  }

  private onSlotChange(): void {
    if (this.slot!.isHeld === !!this.stream) return
    if (this.slot!.isHeld) return this.connect()
    this.stream!.abort()
    this.stream = undefined
    this.pollIn(GRACE)
  }

  private pollIn(milliseconds: number): void {
    clearTimeout(this.poll)
    this.poll = later(() => {
      this.pollIn(POLL)
      if (Date.now() >= this.connection.notBefore) this.wake()
    }, milliseconds)
  }

  private async run(stream: AbortController): Promise<void> {
    let isGreeted = false
    let watchdog = later(() => stream.abort(), SILENCE)
    try {
      this.slot ??= new StreamSlot(this.connection.address(), () => this.onSlotChange())
      const names = new Set([...this.listeners].map(({ name }) => name))
      const query = [...names].map((name): [string, string] => ['collection', name])
      const aborted = new Promise<never>((_, reject) => stream.signal.addEventListener('abort', reject))
      const opening = this.connection.open({ route: 'events', query, signal: stream.signal })
      // The app's `headers` may never resolve, and its `fetch` may not heed the signal.
      void Promise.allSettled([opening, aborted]).then(([one]) => one.status === 'fulfilled' && cancel(one.value))
      const reader = (await Promise.race([opening, aborted])).body!.getReader()
      aborted.catch(() => reader.cancel()).catch(() => {})
      const decoder = new TextDecoder()
      const parser = createParser({
        onEvent: ({ data }) => {
          clearTimeout(this.poll)
          this.wake(JSON.parse(data) as string)
          isGreeted = true
          this.backoff.reset()
        },
      })
      for (let part = await reader.read(); !part.done; part = await reader.read()) {
        clearTimeout(watchdog)
        watchdog = later(() => stream.abort(), SILENCE)
        parser.feed(decoder.decode(part.value, { stream: true }))
      }
    } catch {
      // The pulls below meet the same trouble and report it, or else stand in for the stream.
      isGreeted = false
    }
    clearTimeout(watchdog)
    if (this.stream !== stream) return
    clearTimeout(this.poll)
    if (!isGreeted) this.wake()
    this.backoff.schedule(() => this.stream === stream && this.connect(), this.connection.notBefore)
  }

  private wake(name?: string): void {
    for (const listener of [...this.listeners]) if ((name ?? listener.name) === listener.name) listener.onChange()
  }
}

/** Ends a stream that nobody is reading. */
function cancel({ body }: Response): void {
  if (body && !body.locked) body.cancel().catch(() => {})
}
