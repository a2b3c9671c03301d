import { publishingTransaction } from '../engine/journal'
import type { Change, Table } from '../engine/table'
import { Cell } from '../live/cell'
import type { CommitStep } from '../live/commit-log'
import { batch, later } from '../live/scheduler'
import type { Doc } from '../values/document'
import { blame, EddyError, StorageError } from '../values/errors'
import type { LoadResponse, PersistenceAdapter, StorageContext } from './adapter'
import { EarlyWrites } from './early-writes'
import { resolveIncoming, type Versions } from './incoming'
import { checkVersions, migrate, type Migrations } from './migrations'
import type { Provisional } from './provisional'
import { type Member, SaveGroup, type Saver } from './save-group'
import { type Save, Unsaved } from './unsaved'

/** `error` is the state while the first load has failed. Once ready, `error` holds a failure until it is overcome. */
export interface CollectionStatus {
  readonly state: 'loading' | 'ready' | 'error'
  readonly error: Error | undefined
}

/** What persistence needs of its collection. */
export interface Host {
  name: string
  table: Table
  /** The table without its provisional documents. */
  documents: Provisional
  version: number
  migrations: Migrations
  /** Writes documents that come from storage. `isFirst` marks the first load. */
  receive(versions: Versions, isFirst: boolean): void
  emit(event: string): void
  report(error: unknown): void
}

/** What sync wants to hear of a collection's first load. */
export interface LoadWatcher {
  /** The adapter is migrating these stored documents. It may yet fail to store the result. */
  onMigration(documents: readonly Doc[], storedVersion: number): void
  /** The load is over. `steps` are the writes that were made meanwhile, as they turned out on the stored documents. */
  onLoad(steps: readonly CommitStep[]): void
}

/** A failed save is tried again after each of these pauses, and then only on a new write or a `flush`. */
const RETRY_MILLISECONDS = [100, 300, 1000, 3000, 10_000, 30_000]

/** Keeps one collection and its adapter in step. */
export class Persistence implements Member {
  readonly status = new Cell<CollectionStatus>({ state: 'loading', error: undefined })
  readonly pulling = new Cell(true)
  readonly pushing = new Cell(false)
  readonly group: SaveGroup
  /** Until the first load has succeeded. */
  early: EarlyWrites | undefined
  watcher: LoadWatcher | undefined
  log: Persistence | undefined
  /** Whether it is the `log` of another. */
  isLog = false
  private readonly unsaved: Unsaved
  private readonly context: StorageContext<Doc>
  private registration: Promise<void> | undefined
  /** The first load, or the latest attempt at it. It never rejects. */
  private opening: Promise<void>
  private nextReload: Promise<void> | undefined
  /** Set while the latest load has failed. Saving could then overwrite what could not be read. */
  private loadError: Error | undefined
  private saveError: Error | undefined
  private failures = 0
  /** Stands for the pause before the next retry, while there is one. */
  private pause: object | undefined
  /** How many `load`s and `save`s the adapter is inside. It may then be waiting for the `onChange` that it called. */
  private calls = 0
  private isEntangled = false
  /** Set on closing, when the table is emptied: an adapter that is still saving must not see that. */
  private lastItems: Doc[] | undefined

  constructor(
    private readonly adapter: PersistenceAdapter,
    private readonly host: Host,
  ) {
    const { name, table, documents, version, migrations } = host
    checkVersions(version, migrations)
    if (version > 1 && !adapter.versioned)
      throw new StorageError('The adapter stores no version, so it cannot migrate.')
    this.unsaved = new Unsaved(documents)
    this.early = new EarlyWrites(table)
    this.group = SaveGroup.of(adapter.group)
    this.context = {
      name,
      primaryKey: table.name,
      version,
      migrate: (items, storedVersion) => {
        if (storedVersion < version) this.watcher?.onMigration(items as Doc[], storedVersion)
        const migrated = migrate(items, storedVersion, version, migrations)
        // What could not be loaded afterwards must not be stored.
        resolveIncoming({ items: migrated }, table.name, this.unsaved)
        for (const item of migrated) adapter.check?.(item)
        return migrated
      },
      items: () => this.lastItems ?? documents.list(),
      report: (error) => host.report(this.toError(error, 'Storage')),
      save: adapter.save,
      unsaved: (read) => {
        if (this.isClosed) return []
        if (this.early?.isEmpty === false) this.receive({ items: read() }, true)
        if (this.early?.isEmpty === false && this.loadError) throw this.loadError
        return this.unsaved.patches()
      },
      isWriteAhead: () => this.isLog,
    }
    this.opening = this.load()
  }

  private get isOpen(): boolean {
    return this.status.value.state === 'ready'
  }

  private get isClosed(): boolean {
    return !!this.lastItems
  }

  get holdsBack(): boolean {
    const cannotSave = !this.isOpen || !!this.loadError || this.unsaved.isInDoubt
    return cannotSave && this.unsaved.size > 0 && (this.isEntangled || this.isLog)
  }

  get overlaps(): boolean {
    return !!this.adapter.overlaps
  }

  /** Queues committed changes. They are saved in one go with all others of this tick. */
  note(changes: readonly Change[]): void {
    if (changes.length === 0) return
    const { table, documents } = this.host
    // All that leave before all that arrive, since documents may swap ids.
    for (const { before } of changes) if (documents.real(before)) this.unsaved.note(table.idOf(before), before)
    for (const { after } of changes) if (documents.real(after)) this.unsaved.note(table.idOf(after), undefined)
    this.isEntangled ||= !!publishingTransaction()
    this.group.members.add(this)
    if (this.pause) return
    this.pushing.set(!this.loadError)
    void this.group.round()
  }

  async ready(): Promise<void> {
    await this.opening
    if (!this.isOpen) throw this.loadError
  }

  async flush(): Promise<void> {
    await this.opening
    if (this.loadError) await this.reload()
    if (this.loadError) throw this.loadError
    await this.group.round()
    // A collection that is still loading holds the round back, and starts another when it is done.
    const blocker = [...this.group.members].find((member) => member.holdsBack) as Persistence | undefined
    if (blocker && this.unsaved.size > 0) {
      await blocker.opening
      if (blocker.loadError) await blocker.reload()
      if (blocker.holdsBack && blocker.loadError) throw blocker.loadError
      return this.flush()
    }
    // A reload that was running may have failed meanwhile, and then the round saved nothing.
    if (this.loadError && this.unsaved.size > 0) throw this.loadError
    if (this.saveError) throw this.saveError
  }

  /** Stores what is pending, then loads again. */
  async reset(): Promise<void> {
    await this.flush()
    await this.reload()
    if (this.loadError) throw this.loadError
  }

  /** As `flush`, but with nothing to store it has nothing to fail at. */
  async drain(): Promise<void> {
    // A transaction that is open now has ended by then.
    await undefined
    if (this.unsaved.size > 0 || this.early?.isEmpty === false) await this.flush()
  }

  async close(): Promise<void> {
    this.lastItems = this.host.documents.list()
    this.group.members.delete(this)
    await this.registration?.catch(() => {})
    // Lets a running save or reload end first.
    await this.group.round()
    await this.adapter.unregister?.()
  }

  takeChanges(): Saver | undefined {
    const { adapter, unsaved } = this
    if (!this.isOpen || this.loadError || unsaved.isInDoubt) return undefined
    const save = unsaved.send()
    const items = adapter.changesOnly || save.patches.length === 0 ? [] : this.host.documents.list()
    return async (logFailure) => {
      let failure: Error | undefined
      if (save.patches.length > 0) {
        this.calls++
        try {
          if (logFailure) throw logFailure
          const saving = adapter.save(items, save.changes, save.patches)
          // Listeners may write, so none may run before every member of the round has called its adapter.
          queueMicrotask(() => this.tell(() => this.pushing.set(true), 'pushStarted'))
          await saving
        } catch (error) {
          failure = this.toError(error, 'Saving')
        }
        this.calls--
      }
      this.settle(save, failure)
      await undefined
      const events = save.patches.length === 0 ? [] : failure ? ['pushCompleted'] : ['transmitted', 'pushCompleted']
      this.tell(
        () => {
          this.pushing.set(!this.saveError && unsaved.size > 0)
          this.setStatus('ready', failure)
        },
        ...events,
      )
    }
  }

  private settle(save: Save, failure: Error | undefined): void {
    const { unsaved } = this
    // A save that overtakes a failed one does not make up for it.
    this.saveError = failure ?? (unsaved.isInDoubt ? this.saveError : undefined)
    unsaved.settle(save, failure ? 'failed' : 'saved')
    if (unsaved.isInDoubt) return
    this.failures = this.saveError ? this.failures + 1 : 0
    const pause = (this.pause = this.saveError && {})
    if (pause) {
      const retries = this.failures <= RETRY_MILLISECONDS.length
      const resume = (): void => {
        if (this.pause !== pause) return
        this.pause = undefined
        if (retries) void this.group.round()
      }
      later(resume, RETRY_MILLISECONDS[retries ? this.failures - 1 : 2]!)
    } else if (unsaved.size === 0) {
      this.group.members.delete(this)
      this.isEntangled = false
    }
  }

  private readonly onChange = async (data?: LoadResponse<Doc>): Promise<void> => {
    const isCalledBack = this.calls > 0
    // Never in the caller's tick, which may be inside a write or a transaction.
    await undefined
    if (this.isClosed) return
    if (data && this.isOpen) return this.receive(data)
    const done = data
      ? this.opening.then(() => (this.isOpen ? this.receive(data) : this.reload()))
      : this.opening.then(() => this.reload())
    if (!isCalledBack) await done
  }

  private reload(): Promise<void> {
    return (this.nextReload ??= this.group.enqueue(() => {
      this.nextReload = undefined
      return this.isClosed ? undefined : this.load()
    }))
  }

  private async load(): Promise<void> {
    const { adapter } = this
    const isFirst = !this.isOpen
    this.calls++
    try {
      try {
        await (this.registration ??= adapter.register(this.onChange, this.context) ?? Promise.resolve())
      } catch (error) {
        this.registration = undefined
        await undefined
        throw error
      }
      this.tell(() => this.pulling.set(true), 'pullStarted')
      this.receive(await adapter.load(), true)
    } catch (error) {
      this.fail(error)
    }
    this.calls--
    this.tell(() => this.pulling.set(false), 'pullCompleted', ...(isFirst && this.isOpen ? ['init'] : []))
    if (this.group.members.size > 0) void this.group.round()
  }

  private receive(data: LoadResponse<Doc>, isLoad = false): void {
    this.tell(() => {
      if (this.isClosed) return
      let replayed: ReturnType<EarlyWrites['replay']> | undefined
      try {
        const versions = resolveIncoming(data, this.host.table.name, this.unsaved)
        replayed = this.early?.replay(versions, (error) => this.host.report(blame(error, this.host.name)))
        const confirm = this.unsaved.rebase(versions, replayed?.results)
        this.host.receive(versions, !this.isOpen)
        confirm()
      } catch (error) {
        return this.fail(error)
      }
      if (replayed) {
        this.early = undefined
        if (this.unsaved.size > 0) this.group.members.add(this)
        this.isEntangled ||= replayed.steps.some(({ transaction }) => transaction)
        this.watcher?.onLoad(replayed.steps)
      }
      if (isLoad || data.items) {
        if (this.loadError && this.unsaved.size > 0) void this.group.round()
        this.loadError = undefined
        this.setStatus('ready', undefined)
      }
      this.host.emit('received')
    })
  }

  private fail(error: unknown): void {
    this.loadError = this.toError(error, 'Loading')
    this.tell(() => {
      this.pushing.set(false)
      this.setStatus(this.isOpen ? 'ready' : 'error', this.loadError)
    })
  }

  /** `failure` is a new one, to be reported. */
  private setStatus(state: CollectionStatus['state'], failure: Error | undefined): void {
    const error = this.loadError ?? this.saveError
    const { value } = this.status
    if (value.state !== state || value.error !== error) this.status.set({ state, error })
    if (failure) this.host.report(failure)
  }

  /** Changes state and emits events as one batch. There is no caller to throw a listener's error to. */
  private tell(work: () => void, ...events: string[]): void {
    try {
      batch(() => {
        work()
        for (const event of events) this.host.emit(event)
      })
    } catch (error) {
      console.error(error)
    }
  }

  private toError(cause: unknown, activity: string): Error {
    const error =
      cause instanceof EddyError ? cause : new StorageError(`${activity} failed: ${String(cause)}`, { cause })
    return blame(error, this.host.name) as Error
  }
}
