import { randomId } from '@eddydb/core'

/** Over HTTP/1.1 a browser gives a host six connections for all its tabs, and the rest are for pushes and pulls. */
const SLOTS = 3

/**
 * The right to keep an event stream open. The tabs that asked last have it, so it goes to those in use. They agree by
 * broadcast, since a page on plain HTTP, where the limit bites most, has no Web Locks.
 */
export class StreamSlot {
  private readonly id = randomId()
  private readonly since = Date.now()
  /** The slots that were taken later than this one, and are not given up. */
  private readonly newer = new Set<string>()
  private readonly channel: BroadcastChannel | undefined

  /** `onChange` is called when `isHeld` may have changed. */
  constructor(address: string, onChange: () => void) {
    if (!globalThis.location || typeof BroadcastChannel === 'undefined') return
    this.channel = new BroadcastChannel(`eddydb-streams:${address.split('/', 3).join('/')}`)
    // Under jsdom it is Node's, which would keep the process alive.
    ;(this.channel as { unref?(): void }).unref?.()
    this.channel.onmessage = ({ data: { id, since } }: MessageEvent<{ id: string; since?: number }>) => {
      if (since === undefined) this.newer.delete(id)
      else if (since > this.since || (since === this.since && id > this.id)) this.newer.add(id)
      // An older slot may have been announced late, and then has not heard of this one.
      else this.announce()
      onChange()
    }
    this.announce()
  }

  get isHeld(): boolean {
    return this.newer.size < SLOTS
  }

  release(): void {
    this.channel?.postMessage({ id: this.id })
    this.channel?.close()
  }

  private announce(): void {
    this.channel!.postMessage({ id: this.id, since: this.since })
  }
}
