import { keepIdle } from '../live/registry'
import { depend, dependOnTransaction, type ReactivityAdapter } from '../reactive/dependency'
import { isInTransaction } from '../reactive/journal'
import { batch } from '../reactive/scheduler'
import { collectInto, countRead } from '../reactive/scope'
import { shared } from '../reactive/shared'
import { currentReadings, Source } from '../reactive/source'
import { QueryError } from '../values/errors'
import { type ListEntry, PatchedList } from './patched-list'

/**
 * `closed` holds no state and hears of no write. `due` has heard of one since its last update, or that update threw.
 */
type Phase = 'closed' | 'current' | 'due'

/**
 * A list that is patched from its inputs when it is read. It keeps its state, and is subscribed to those inputs, from
 * its first reactive read until a moment after its last reader has gone.
 */
export abstract class ListState extends Source {
  /** Present unless it is closed. */
  rows: PatchedList | undefined
  /** The framework's adapter that its readers go through. */
  abstract readonly adapter: ReactivityAdapter | undefined
  /** Set if its input can change unheard. A plain read then computes the rows afresh. */
  isBlind = false
  #phase: Phase = 'closed'
  #isUpdating = false
  /** The rows of a closed list. If it is opened again at once, its readers need not hear of a change. */
  #lastRows: WeakRef<PatchedList> | undefined
  #version = 0
  #rowsVersion = 0

  /** The rows as they are now, computed with no state. */
  abstract compute(): ListEntry[]
  /** Brings the rows up to date. After `close`, it starts from nothing. */
  protected abstract update(rows: PatchedList): void
  /** Lets go of all inputs. */
  protected abstract close(): void

  /** The rows, up to date, on which a reactive reader now depends. If there are none, the caller must `compute`. */
  read(adapter: ReactivityAdapter | undefined): PatchedList | undefined {
    countRead()
    if (adapter || currentReadings()) {
      if (dependOnTransaction(adapter)) return undefined
      // In one batch, so that no other job runs, and perhaps lets it go, before its reader has subscribed.
      batch(() => depend(this, adapter))
    } else {
      // State that others keep alive serves a plain read too.
      if (this.#phase === 'closed' || this.isBlind || isInTransaction()) return undefined
      this.stamp()
    }
    return this.rows
  }

  stamp(): number {
    if (this.#isUpdating) throw new QueryError('A live list cannot be read while it is being computed.')
    // In a batch, since the app's functions that it calls may write.
    if (this.#phase !== 'current') batch(this.#refresh)
    return this.#version
  }

  override touch(): void {
    if (this.#phase === 'current') this.#phase = 'due'
    super.touch()
  }

  override watched(isWatched: boolean): void {
    if (isWatched) shared.idle.delete(this)
    else if (this.#phase !== 'closed' && !this.#isUpdating) keepIdle(this, this.#letGo)
  }

  readonly #refresh = (): void => {
    const rows = (this.rows ??= this.#lastRows?.deref() ?? this.#newRows())
    shared.idle.delete(this)
    this.#phase = 'current'
    this.#isUpdating = true
    try {
      collectInto(undefined, () => this.update(rows))
    } catch (error) {
      this.#phase = 'due'
      throw error
    } finally {
      this.#isUpdating = false
      if (this.subscriptions.size === 0) keepIdle(this, this.#letGo)
    }
    if (rows.version !== this.#rowsVersion) this.#version++
    this.#rowsVersion = rows.version
  }

  #newRows(): PatchedList {
    this.#rowsVersion = -1
    return new PatchedList()
  }

  readonly #letGo = (): void => {
    shared.idle.delete(this)
    this.#phase = 'closed'
    this.#lastRows = new WeakRef(this.rows!)
    this.rows = undefined
    this.close()
  }
}
