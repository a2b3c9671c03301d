import { type Commit, isEqual } from '@eddydb/core'
import { isInterruption, READS_ONLY_MUTATIONS, type Rejected, Superseded } from './exchange/backend'
import { Exchange } from './exchange/exchange'
import { disposedError, fromFailure, rejectionError, retryTimeOf, setAsideError, toError, toFailure } from './failures'
import { Health } from './health'
import type { Ledger } from './ledger/ledger'
import type { LedgerRecord } from './ledger/records'
import type { SignalDBState } from './ledger/signaldb-state'
import { countWaiting } from './replica/owners'
import { Recorder } from './replica/recorder'
import { Replica, type SyncedCollection } from './replica/replica'
import { Upkeep } from './replica/upkeep'
import { Subscription } from './subscription'
import { Tabs } from './tabs/tabs'
import { Backoff, Debounce, isBrowserOffline, later, onConnectivity } from './timers'
import type { AnyItem, SyncManagerOptions, SyncOptions, SyncStatus } from './types'

export interface Host {
  settings: SyncManagerOptions<AnyItem, AnyItem>
  old: SignalDBState
  publish(status: SyncStatus & { isSyncing: boolean; revision: number }): void
}

/** How long a tab leaves its edits with a leader that has not taken them, before it asks for a sign of life. */
const NUDGE_MILLISECONDS = 3000

/** For the promise of work whose failure has been reported already. */
const reported = (): void => {}

/** Resolves when a collection has loaded. After a failed load, `flush` makes it try again. */
export function loaded(collection: Pick<SyncedCollection, 'isReady' | 'flush'>): Promise<void> {
  return collection.isReady().catch(() => collection.flush())
}

/** Decides when one collection syncs, and in which tab. */
export class CollectionSync {
  isPaused = true
  readonly subscription: Subscription
  private readonly health: Health
  private readonly replica: Replica
  private readonly recorder: Recorder
  private readonly upkeep: Upkeep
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
  private readonly timers: { follow?: ReturnType<typeof setTimeout>; nudge?: ReturnType<typeof setTimeout> } = {}
  private phase: 'loading' | 'open' | 'disposed' = 'loading'

  constructor(
    readonly collection: SyncedCollection,
    readonly options: SyncOptions,
    readonly ledger: Ledger,
    private readonly host: Host,
  ) {
    const { settings } = host
    const { name } = options
    const onError = (error: unknown): void => this.report(error)
    const merges = settings.mergeEdits ?? READS_ONLY_MUTATIONS in settings.push
    this.health = new Health(name)
    this.backoff = new Backoff(settings.retry)
    this.debounce = new Debounce(() => this.onQuiet(), settings.debounceTime ?? 100)
    this.replica = new Replica(collection, ledger, {
      onError,
      onDisturbed: () => (this.timers.follow ??= setTimeout(() => void this.follow().catch(onError))),
      onHydrated: () => !this.isPaused && this.debounce.poke(),
      onSetAside: (documents) => this.notify(setAsideError(documents, name)),
    })
    this.recorder = new Recorder(this.replica, {
      merges,
      holdsLock: () => !!this.tabs?.holdsLock,
      onEdit: () => {
        this.health.notice = undefined
        this.publish()
      },
    })
    this.upkeep = new Upkeep(this.replica, this.recorder, { state: host.old, name })
    this.exchange = new Exchange(name, this.replica, {
      merges,
      onError,
      leads: () => this.leads,
      pull: (parameters) => this.request(() => settings.pull(options, parameters)),
      push: (parameters) => this.request(() => settings.push(options, parameters)),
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
    ledger.onCommit((commit) => this.onLedger(commit))
    this.stopListening = onConnectivity(() => {
      this.health.hasReached = false
      this.publish()
      if (isBrowserOffline()) return
      this.backoff.reset()
      this.wake()
    })
  }

  private get leads(): boolean {
    return this.tabs?.leads ?? true
  }

  /** Whether this tab syncs by itself now. */
  private get isActive(): boolean {
    return !this.isPaused && this.leads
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
      if (!this.isPaused && !tabs.leads) this.debounce.poke()
    }
    if (this.ledger.outbox.size > 0 || this.health.failure) this.wake()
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
      // The lead can pass to this tab while it asks, and away from it while it syncs.
      for (let isDone = false; !isDone;) {
        isDone = (await this.delegate()) || (await this.enqueue(async () => isNeedless() || this.syncHere()))
      }
    } finally {
      release?.()
    }
  }

  async dispose(): Promise<void> {
    const pausing = this.pause()
    this.phase = 'disposed'
    this.stopListening()
    this.tabs?.close()
    try {
      // The collection reports a failure to load, and its writes are then recorded as they were made.
      if (!this.replica.access.isLoaded) await this.collection.isReady().catch(reported)
      this.recorder.close()
      if (this.replica.savesApart) await this.replica.stored().catch(reported)
      this.replica.close()
      await Promise.all([pausing, this.ledger.store.dispose()])
    } finally {
      for (const timer of Object.values(this.timers)) clearTimeout(timer)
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
    if (this.phase === 'disposed') return
    const { ledger, health } = this
    const news = health.noteWaiting(countWaiting(ledger))
    try {
      const status = health.status(this.isPaused, ledger.outbox.size + this.recorder.earlyCount)
      this.host.publish({ ...status, isSyncing: health.running > 0, revision: ledger.revision })
    } catch (error) {
      this.report(error)
    }
    if (news) this.report(news)
  }

  private async load(): Promise<void> {
    const { ledger, tabs, host } = this
    await this.whileOpen(() => Promise.all([this.collection, ledger.store, ...Object.values(host.old)].map(loaded)))
    ledger.assertCurrent()
    const release = await tabs?.claim()
    try {
      await this.whileOpen(() => this.upkeep.open(this.leads))
      this.phase = 'open'
      // The claim is passed on without a gap, in which a younger tab could win.
      if (tabs && !this.isPaused) this.candidacy ??= tabs.claim()
    } finally {
      release?.()
    }
    const shared = ledger.get('lastFailure', 'lastFailure')
    this.health.failure = shared && !this.leads ? fromFailure(shared.failure[0]) : undefined
    await this.follow()
    this.publish()
  }

  /** Takes in what other tabs have written. While all are paused, whichever can get the lock leads for that long. */
  private async follow(): Promise<void> {
    clearTimeout(this.timers.follow)
    delete this.timers.follow
    if (this.phase !== 'open') return
    const release = this.isPaused && this.ledger.outbox.size > 0 ? await this.tabs?.claim() : undefined
    try {
      if (this.phase === 'open') await this.upkeep.follow(this.leads)
    } finally {
      release?.()
    }
    if (this.isActive && this.replica.confirmed.strays().length > 0) this.debounce.poke()
  }

  private async whileOpen<R>(work: () => Promise<R>): Promise<R> {
    const assertOpen = (): void => {
      if (this.phase === 'disposed') throw disposedError()
    }
    assertOpen()
    try {
      return await work()
    } finally {
      assertOpen()
    }
  }

  private async request<R>(send: () => Promise<R>): Promise<R> {
    const reply = await this.whileOpen(send)
    this.health.hasReached = true
    return reply
  }

  /** Provisional documents that were there before a whole sync, and that it has not confirmed, go away. */
  private async confirming<R>(sync: () => Promise<R>): Promise<R> {
    const provisional = this.replica.access.provisionalIds()
    const result = await sync()
    if (result === false) return result
    this.health.hasSynced = true
    this.replica.dropProvisional(provisional)
    return result
  }

  private async syncHere(): Promise<void> {
    await this.confirming(() => this.exchange.sync())
  }

  /** Has the leading tab sync, if that is another one. */
  private async delegate(): Promise<boolean> {
    const { tabs, health } = this
    if (!tabs || tabs.leads) return false
    health.running++
    this.publish()
    try {
      return await this.confirming(async () => {
        if (!(await tabs.ask(true))) return false
        health.hasReached = true
        // The answer came through the ledger. The documents come through the collection's own storage.
        if (this.replica.savesApart) await this.collection.resetData()
        await this.follow()
        return true
      })
    } finally {
      health.running--
      this.publish()
    }
  }

  private onQuiet(): void {
    const { ledger, replica, tabs, timers } = this
    // The first sync is the app's to start, unless another tab has had it already.
    const confirms = (this.health.hasSynced || !this.leads) && replica.access.provisionalIds().length > 0
    if (confirms && this.phase === 'open') this.sync(false).catch(reported)
    else if (ledger.outbox.size > 0 || replica.confirmed.strays().length > 0) this.wake()
    if (!tabs || tabs.leads || ledger.outbox.size === 0) return
    const [oldest] = ledger.outbox.keys()
    timers.nudge ??= later(() => {
      delete timers.nudge
      const isIgnored = ledger.outbox.has(oldest!) && !this.isPaused && !tabs.leads
      if (isIgnored) tabs.ask(false).catch(reported)
      else if (!this.isPaused) this.onQuiet()
    }, NUDGE_MILLISECONDS)
  }

  private wake(): void {
    // A tab that failed to load stands for no election until it has.
    if (!this.isPaused && !this.opening) this.start().catch(reported)
    if (this.isActive) this.syncSoon().catch(reported)
  }

  private syncSoon(): Promise<void> {
    const work = async (): Promise<void> => {
      const isDone = await this.enqueue(
        () => this.syncHere(),
        () => (this.upcoming = undefined),
      )
      if (!isDone) throw new Superseded('Another tab has taken over the sync.')
    }
    return (this.upcoming ??= work())
  }

  private onRemoteChange(data: unknown): Promise<void> {
    if (!this.isActive) return Promise.resolve()
    const receive = async (): Promise<void> =>
      void (await this.enqueue(() => this.exchange.receive(data), undefined, false))
    const done = data == null ? this.syncSoon() : receive()
    // Most callers are event handlers that ignore the promise.
    done.catch(reported)
    return done
  }

  /**
   * Runs work with the backend after all that came before. Only a whole sync ends a failure. Resolves with false if
   * this tab stopped leading before the work was done.
   */
  private enqueue(work: () => Promise<unknown>, onStart?: () => void, isWhole = true): Promise<boolean> {
    const run = async (): Promise<boolean> => {
      await this.open().finally(onStart)
      this.health.running++
      this.publish()
      try {
        this.replica.assertUsable()
        if (!this.leads) return false
        await this.whileOpen(() => this.upkeep.follow(true))
        await work()
        if (isWhole) this.succeed()
        return true
      } catch (error) {
        if (isInterruption(error) && this.phase !== 'disposed') return false
        throw this.fail(error)
      } finally {
        this.health.running--
        this.publish()
      }
    }
    const done = this.queue.then(run)
    this.queue = done.catch(reported)
    return done
  }

  private succeed(): void {
    if (this.phase === 'disposed') return
    this.health.failure = undefined
    this.backoff.reset()
    this.ledger.write([], this.ledger.idsOf('lastFailure'))
    if (this.ledger.outbox.size > 0 && this.isActive) this.debounce.poke()
  }

  private fail(cause: unknown): Error {
    if (this.phase === 'disposed') return disposedError()
    const { health, ledger } = this
    const isRepeat = !!health.failure
    const error = (health.failure = toError(cause, this.options.name))
    health.hasReached = false
    if (this.tabs?.leads && !ledger.isOutdated) {
      ledger.write([{ id: 'lastFailure', kind: 'lastFailure', failure: [toFailure(error)] }])
    }
    if (!this.isPaused) this.backoff.schedule(() => this.wake(), retryTimeOf.get(error))
    this.publish()
    this.report(error, isRepeat)
    return error
  }

  /** Reports something that sync has dealt with, but that the user may want to know. */
  private notify(error: Error): void {
    this.health.notice = error
    this.publish()
    this.report(error)
  }

  private reportRejections(rejections: Rejected[]): void {
    for (const one of rejections) this.notify(rejectionError(one, this.options.name))
  }

  private onLedger({ changes, origin }: Commit<LedgerRecord, string>): void {
    const isFromOtherTab = origin === 'storage' && this.phase === 'open'
    let hasEntries = false
    for (const { id, before, after } of changes) {
      hasEntries ||= !before && after?.kind === 'entry'
      if (!isFromOtherTab || isEqual(before, after)) continue
      if (after?.kind === 'rejections') this.reportRejections(after.rejections)
      if (id === 'lastFailure') this.health.failure = after?.kind === id ? fromFailure(after.failure[0]) : undefined
      if (id === 'state' && !this.leads) this.health.hasReached = true
    }
    if (isFromOtherTab && this.ledger.isOutdated && !this.health.failure) this.enqueue(async () => {}).catch(reported)
    if (hasEntries && !this.isPaused) this.debounce.poke()
    this.publish()
  }
}
