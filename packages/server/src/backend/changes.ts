import { SyncError } from '@eddydb/core'
import { type Feed, type Slot, versionOf } from '../writing/workspace'
import type { ServerChange } from './types'

type Listener = (change: ServerChange) => unknown

/** The listeners of `onChange`. A commit does not wait for them, and none can make it fail. */
export class ChangeListeners {
  readonly #listeners = new Set<{ listener: Listener }>()
  readonly #onError: (error: unknown) => void

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError
  }

  add(listener: Listener): () => void {
    if (typeof listener !== 'function') throw new SyncError('onChange needs a function.', { value: listener })
    const entry = { listener }
    this.#listeners.add(entry)
    return () => void this.#listeners.delete(entry)
  }

  tell(written: readonly Slot[], user: string | undefined): void {
    if (this.#listeners.size === 0) return
    const feeds = new Map<Feed, Slot[]>(written.map(({ feed }) => [feed, []]))
    for (const slot of written) feeds.get(slot.feed)!.push(slot)
    for (const [{ rules, partition }, slots] of feeds) {
      const changes = slots.map((slot) => ({
        id: slot.stored.id,
        before: slot.stored.current,
        after: versionOf(slot).current,
      }))
      const change = { collection: rules.name, partition, user, changes }
      for (const { listener } of [...this.#listeners]) (async () => listener(change))().catch(this.#onError)
    }
  }
}
