import { type Commit, isEqual } from '@eddydb/core'
import { Exchange, type Rejected } from './exchange'
import { disposedError, fromFailure, rejectionError, toError, toFailure, UnreachableError } from './failures'
import type { Ledger, LedgerRecord } from './ledger'
import { recover } from './recovery'
import { Replica, type SyncedCollection } from './replica'
import { type SignalDBState, takeOver } from './signaldb-state'
import { Subscription } from './subscription'
import { Tabs } from './tabs'
import { Backoff, Debounce, isBrowserOffline, onConnectivity } from './timers'
import type { AnyItem, SyncManagerOptions, SyncOptions, SyncStatus } from './types'

export interface Host {
  settings: SyncManagerOptions<AnyItem, AnyItem>
  old: SignalDBState
  publish(status: SyncStatus & { isSyncing: boolean; revision: number }): void
}

/** For the promise of work whose failure has been reported already. */
const reported = (): void => {}

/** Resolves when a collection has loaded. After a failed load, `flush` makes it try again. */
export function loaded(collection: Pick<SyncedCollection, 'isReady' | 'flush'>): Promise<void> {
  return collection.isReady().catch(() => collection.flush())
}

/** Decides when one collection syncs, and in which tab, and keeps its status. */
export class CollectionSync {
  isPaused = true
  readonly subscription: Subscription
  private readonly replica: Replica
  private readonly exchange: Exchange
  private readonly tabs: Tabs | undefined
  private readonly debounce: Debounce
  private readonly backoff: Backoff
  private readonly stopListening: () => void
  private opening: Promise<void> | undefined
  private queue: Promise<unknown> = Promise.resolve()
  /** An automatic sync that has not begun. Whatever else wants one meanwhile shares it. */
  private upcoming: Promise<void> | undefined
  /** The claim to lead that lasts while it is not paused. */
  private candidacy: Promise<() => void> | undefined
  private running = 0
  private failure: Error | undefined
  private rejection: Error | undefined
  private isDisposed = false

  constructor(
    readonly collection: SyncedCollection,
    readonly options: SyncOptions,
    readonly ledger: Ledger,
    private readonly host: Host,
  ) {
    const { settings } = host
    const onError = (error: unknown): void => this.report(error)
    this.backoff = new Backoff(settings.retry)
    this.debounce = new Debounce(() => ledger.outbox.size > 0 && this.wake(), settings.debounceTime ?? 100)
    this.replica = new Replica(collection, ledger, { onError, onEdit: () => (this.rejection = undefined) })
    this.exchange = new Exchange(options.name, this.replica, {
      pull: (parameters) => this.whileOpen(() => settings.pull(options, parameters)),
      push: (parameters) => this.whileOpen(() => settings.push(options, parameters)),
      onRejected: (rejections) => this.reportRejections(rejections),
    })
    const register = () => settings.registerRemoteChange?.(options, (data) => this.onRemoteChange(data))
    this.subscription = new Subscription({ isWanted: () => this.isActive, register, onError }, settings.retry)
    if (ledger.adapter && Tabs.areSupported) {
      const onRole = (isTakeover: boolean): void => {
        void this.subscription.update()
        if (isTakeover) this.wake()
      }
      this.tabs = new Tabs(ledger, { sync: () => this.syncSoon(), onRole, onError })
    }
    ledger.store.onCommit((commit) => this.onLedger(commit))
    this.stopListening = onConnectivity(() => {
      this.publish()
      if (isBrowserOffline()) return
      this.backoff.reset()
      this.wake()
    })
  }

  /** Whether this tab syncs by itself now. */
  private get isActive(): boolean {
    return !this.isPaused && (this.tabs?.leads ?? true)
  }

  /** Resolves when the collection and its ledger have loaded and agree. After a failure, the next call tries again. */
  open(): Promise<void> {
    return (this.opening ??= this.load().catch((error: unknown) => {
      this.opening = undefined
      throw this.fail(error)
    }))
  }

  async start(): Promise<void> {
    const { tabs } = this
    this.isPaused = false
    this.publish()
    if (tabs) {
      // Only a tab that has loaded can lead.
      await this.open()
      if (this.isPaused) return
      await (this.candidacy ??= tabs.claim())
      if (!this.isPaused && !tabs.leads) tabs.ask(false).catch(reported)
    }
    if (this.ledger.outbox.size > 0 || this.failure) this.wake()
    await this.subscription.update()
  }

  async pause(): Promise<void> {
    const { candidacy } = this
    this.isPaused = true
    this.candidacy = undefined
    this.debounce.cancel()
    this.backoff.reset()
    this.publish()
    // Not awaited: the caller may be the `onError` of the sync that is running.
    void this.queue.then(async () => (await candidacy)?.())
    await this.subscription.update()
  }

  async sync(onlyWithChanges: boolean): Promise<void> {
    await this.open()
    const isNeedless = (): boolean => onlyWithChanges && this.ledger.outbox.size === 0
    if (isNeedless()) return
    const release = await this.tabs?.claim()
    try {
      if (await this.delegate()) return
      await this.enqueue(async () => (isNeedless() ? undefined : this.exchange.sync()))
    } finally {
      release?.()
    }
  }

  async dispose(): Promise<void> {
    const pausing = this.pause()
    this.isDisposed = true
    this.stopListening()
    this.replica.close()
    this.tabs?.close()
    try {
      await Promise.all([pausing, this.ledger.store.dispose()])
    } finally {
      this.tabs?.resign()
    }
  }

  /** Hands an error to the app. What `onError` throws must not disturb the sync. */
  report(cause: unknown, isRepeat = false): void {
    const { onError } = this.host.settings
    const error = toError(cause, this.options.name)
    try {
      if (onError) onError(this.options, error)
      else if (!isRepeat) console.error(error)
    } catch (thrown) {
      console.error(thrown)
    }
  }

  publish(): void {
    if (this.isDisposed) return
    const { failure, isPaused } = this
    const isSyncing = this.running > 0
    let state: SyncStatus['state'] = isSyncing ? 'syncing' : 'idle'
    if (failure) state = failure instanceof UnreachableError ? 'offline' : 'error'
    if (isBrowserOffline()) state = 'offline'
    if (isPaused && !isSyncing) state = 'paused'
    try {
      const { outbox, revision } = this.ledger
      this.host.publish({ state, pending: outbox.size, error: failure ?? this.rejection, isSyncing, revision })
    } catch (error) {
      this.report(error)
    }
  }

  private async load(): Promise<void> {
    const { ledger, replica, tabs, host } = this
    await this.whileOpen(() => Promise.all([this.collection, ledger.store, ...Object.values(host.old)].map(loaded)))
    ledger.assertReadable()
    const release = await tabs?.claim()
    try {
      // From here on, news from other tabs is followed.
      replica.isOpen = true
      if (!(await takeOver(replica, host.old, this.options.name))) await recover(replica, tabs?.leads ?? true)
      // The claim is passed on without a gap, in which a younger tab could win.
      if (tabs && !this.isPaused) this.candidacy ??= tabs.claim()
    } finally {
      release?.()
    }
    const shared = ledger.notes.get('failure')
    this.failure = shared?.kind === 'failure' && tabs && !tabs.leads ? fromFailure(shared.failure[0]) : undefined
    this.publish()
  }

  private async whileOpen<R>(work: () => Promise<R>): Promise<R> {
    if (this.isDisposed) throw disposedError()
    const result = await work()
    if (this.isDisposed) throw disposedError()
    return result
  }

  /** Has the leading tab sync, if that is another one. */
  private async delegate(): Promise<boolean> {
    if (!this.tabs || this.tabs.leads) return false
    this.running++
    this.publish()
    try {
      const isDone = await this.tabs.ask(true)
      this.replica.show()
      return isDone
    } finally {
      this.running--
      this.publish()
    }
  }

  private wake(): void {
    // A tab that failed to load stands for no election until it has.
    if (!this.isPaused && !this.opening) this.start().catch(reported)
    if (this.isActive) this.syncSoon().catch(reported)
  }

  private syncSoon(): Promise<void> {
    return (this.upcoming ??= this.enqueue(
      () => this.exchange.sync(),
      () => (this.upcoming = undefined),
    ))
  }

  private onRemoteChange(data: unknown): Promise<void> {
    if (!this.isActive) return Promise.resolve()
    const done = data == null ? this.syncSoon() : this.enqueue(() => this.exchange.receive(data), undefined, false)
    // Most callers are event handlers that ignore the promise.
    done.catch(reported)
    return done
  }

  /** Runs work with the backend after all that came before. Only a whole sync ends a failure. */
  private enqueue(work: () => Promise<void>, onStart?: () => void, isWhole = true): Promise<void> {
    const run = async (): Promise<void> => {
      await this.open().finally(onStart)
      this.running++
      this.publish()
      try {
        this.replica.assertUsable()
        await work()
        if (isWhole) this.succeed()
      } catch (error) {
        throw this.fail(error)
      } finally {
        this.running--
        this.publish()
      }
    }
    const done = this.queue.then(run)
    this.queue = done.catch(reported)
    return done
  }

  private succeed(): void {
    if (this.isDisposed) return
    this.failure = undefined
    this.backoff.reset()
    if (this.ledger.notes.has('failure')) this.ledger.write([], ['failure'])
    if (this.ledger.outbox.size > 0 && this.isActive) this.debounce.poke()
  }

  private fail(cause: unknown): Error {
    if (this.isDisposed) return disposedError()
    const isRepeat = !!this.failure
    const error = (this.failure = toError(cause, this.options.name))
    if (this.tabs?.leads) this.ledger.write([{ id: 'failure', kind: 'failure', failure: [toFailure(error)] }])
    if (!this.isPaused) this.backoff.schedule(() => this.wake())
    this.publish()
    this.report(error, isRepeat)
    return error
  }

  private reportRejections(rejections: Rejected[]): void {
    for (const one of rejections) this.report((this.rejection = rejectionError(one, this.options.name)))
  }

  private onLedger({ changes, origin }: Commit<LedgerRecord, string>): void {
    const isFromOtherTab = origin === 'storage' && this.replica.isOpen
    let hasEntries = false
    for (const { id, before, after } of changes) {
      hasEntries ||= !before && after?.kind === 'entry'
      if (!isFromOtherTab || isEqual(before, after)) continue
      if (after?.kind === 'rejections') this.reportRejections(after.rejections)
      if (id === 'failure') this.failure = after?.kind === 'failure' ? fromFailure(after.failure[0]) : undefined
    }
    if (hasEntries && !this.isPaused) this.debounce.poke()
    this.publish()
  }
}
