import { createParser } from 'eventsource-parser'
import { Backoff, later, onConnectivity } from '../timers'
import type { Connection } from './connection'

/** The server sends something every 20 seconds, so a stream that is silent for this long is dead. */
const SILENCE = 50_000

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
  private stopListening: (() => void) | undefined

  constructor(private readonly connection: Connection) {}

  listen(listener: Listener): () => void {
    this.listeners.add(listener)
    this.restart()
    return () => {
      if (this.listeners.delete(listener) && this.listeners.size === 0) this.restart()
    }
  }

  private restart(): void {
    this.stream?.abort()
    this.stopListening?.()
    this.stream = this.stopListening = undefined
    if (this.listeners.size === 0) return this.backoff.reset()
    const stream = (this.stream = new AbortController())
    this.stopListening = onConnectivity(() => this.restart())
    // Collections that are added in one tick share the first stream.
    later(() => this.stream === stream && void this.run(stream), 0)
  }

  private async run(stream: AbortController): Promise<void> {
    let isGreeted = false
    let watchdog = later(() => stream.abort(), SILENCE)
    try {
      const names = new Set([...this.listeners].map(({ name }) => name))
      const query = [...names].map((name): [string, string] => ['collection', name])
      const response = await this.connection.open({ route: 'events', query, signal: stream.signal })
      const reader = response.body!.getReader()
      stream.signal.addEventListener('abort', () => void reader.cancel().catch(() => {}))
      if (stream.signal.aborted) await reader.cancel()
      const decoder = new TextDecoder()
      const parser = createParser({
        onEvent: ({ data }) => {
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
    if (!isGreeted) this.wake()
    this.backoff.schedule(() => this.stream === stream && this.restart())
  }

  private wake(name?: string): void {
    for (const listener of [...this.listeners]) if ((name ?? listener.name) === listener.name) listener.onChange()
  }
}
