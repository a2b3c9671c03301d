import { isEqual, SyncError } from '@eddydb/core'
import type { Ledger } from '../ledger/ledger'
import type { Partitions } from '../ledger/records'
import { TabLock } from './tab-lock'

export const isPartitionList = (value: unknown): value is readonly string[] =>
  Array.isArray(value) && Array.from(value).every((name) => typeof name === 'string')

export function checkPartitions(value: unknown, collection: string): void {
  if (value === undefined || isPartitionList(value)) return
  throw new SyncError('partitions must be a list of names, or undefined for all.', { collection, value })
}

const normalize = (names: readonly string[] | undefined): Partitions => (names ? [...new Set(names)].sort() : 'all')

export function common(one: Partitions, other: Partitions): Partitions {
  if (one === 'all' || other === 'all') return one === 'all' ? other : one
  const names = new Set(other)
  return one.filter((name) => names.has(name))
}

/** What the device has been given whole at least once. A ledger from before partitions says only that a sync has ended. */
export const heldIn = ({ position, state }: Ledger): Partitions | undefined =>
  position.holds?.[0] ?? (state.lastEnd ? 'all' : undefined)

/**
 * The partitions that the app wants of one collection. Tabs share their documents, so the device holds what any open
 * tab wants. Each tab says that in a record of the ledger, and shows by a lock that it is still open.
 */
export class Wishes {
  #own: Partitions
  #isClosed = false
  readonly #ledger: Ledger
  readonly #id: string
  readonly #lock: TabLock | undefined

  constructor(ledger: Ledger, partitions: readonly string[] | undefined, hasTabs: boolean) {
    this.#own = normalize(partitions)
    this.#ledger = ledger
    this.#id = `wish:${ledger.clientId}`
    // A frozen tab lets its lock go, and its record may be gone when it wakes.
    const onChange = (): void => this.publish()
    this.#lock = hasTabs ? new TabLock(`eddydb-${this.#id}`, { prepare: async () => {}, onChange }) : undefined
  }

  get isComplete(): boolean {
    const held = heldIn(this.#ledger)
    return !!held && isEqual(common(this.#own, held), this.#own)
  }

  /** Returns whether that is a change. */
  set(partitions: readonly string[] | undefined): boolean {
    const before = this.#own
    this.#own = normalize(partitions)
    this.publish()
    return !isEqual(before, this.#own)
  }

  /** Call it when the ledger has loaded, and when another tab has written to it. Where no tab is choosy, it writes nothing. */
  publish(): void {
    const ledger = this.#ledger
    const isOfUse = this.#own !== 'all' || heldIn(ledger) instanceof Array || ledger.all('wish').length > 0
    if (!this.#lock || this.#isClosed || !isOfUse || !ledger.isEstablished || ledger.isOutdated) return
    if (this.#lock.isHeld) ledger.write([{ id: this.#id, kind: 'wish', partitions: [this.#own] }])
    else void this.#lock.want()
  }

  /** What to pull. It drops the records of tabs that have closed. */
  async wanted(): Promise<Partitions> {
    const ledger = this.#ledger
    const others = this.#lock ? ledger.all('wish').filter(({ id }) => id !== this.#id) : []
    // A page that may not use locks is on its own.
    const isOpen = (id: string): Promise<boolean> =>
      navigator.locks.request(`eddydb-${id}`, { ifAvailable: true }, (lock) => !lock).catch(() => false)
    const areOpen = await Promise.all(others.map(({ id }) => isOpen(id)))
    ledger.write(
      [],
      others.filter((_, i) => !areOpen[i]).map(({ id }) => id),
    )
    const all = [this.#own, ...others.filter((_, i) => areOpen[i]).map(({ partitions }) => partitions[0])]
    return all.includes('all') ? 'all' : normalize(all.flat())
  }

  close(): void {
    this.#isClosed = true
    this.#lock?.close()
  }
}
