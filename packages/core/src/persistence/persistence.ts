import { isPublishingTransaction } from '../engine/journal'
import type { Change, Table } from '../engine/table'
import { Cell } from '../live/cell'
import { batch, later } from '../live/scheduler'
import type { Doc } from '../values/document'
import { blame, EddyError, StorageError } from '../values/errors'
import type { LoadResponse, PersistenceAdapter, StorageContext } from './adapter'
import { resolveIncoming, type Versions } from './incoming'
import { checkVersions, migrate, type Migrations } from './migrations'
import { type Member, SaveGroup } from './save-group'
import { Unsaved } from './unsaved'

/** `error` is the state while the first load has failed. Once ready, `error` holds a failure until it is overcome. */
export interface CollectionStatus {
  readonly state: 'loading' | 'ready' | 'error'
  readonly error: Error | undefined
}

/** What persistence needs of its collection. */
export interface Host {
  name: string
  table: Table
  version: number
  migrations: Migrations
  /** Writes documents that come from storage. `isFirst` marks the first load. */
  receive(versions: Versions, isFirst: boolean): void
  emit(event: string): void
  report(error: unknown): void
}

/** A failed save is tried again after each of these pauses, and then only on a new write or a `flush`. */
const RETRY_MILLISECONDS = [100, 300, 1000, 3000, 10_000, 30_000]

/** Keeps one collection and its adapter in step. */
export class Persistence implements Member {
  readonly status = new Cell<CollectionStatus>({ state: 'loading', error: undefined })
  readonly pulling = new Cell(true)
  readonly pushing = new Cell(false)
  private readonly unsaved: Unsaved
  private readonly group: SaveGroup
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
  /** Whether the adapter is inside a `load` or a `save`, and so may be waiting for the `onChange` that it called. */
  private isBusy = false
  private isEntangled = false
  /** Set on closing, when the table is emptied: an adapter that is still saving must not see that. */
  private lastItems: Doc[] | undefined

  constructor(
    private readonly adapter: PersistenceAdapter,
    private readonly host: Host,
  ) {
    const { name, table, version, migrations } = host
    checkVersions(version, migrations)
    if (version > 1 && !adapter.versioned)
      throw new StorageError('The adapter stores no version, so it cannot migrate.')
    this.unsaved = new Unsaved(table)
    this.group = SaveGroup.of(adapter.group)
    this.context = {
      name,
      primaryKey: table.name,
      version,
      migrate: (items, storedVersion) => {
        const migrated = migrate(items, storedVersion, version, migrations)
        // What could not be loaded afterwards must not be stored.
        resolveIncoming({ items: migrated }, table.name, this.unsaved)
        for (const item of migrated) adapter.check?.(item)
        return migrated
      },
      items: () => this.lastItems ?? table.list(),
      report: (error) => host.report(this.toError(error, 'Storage')),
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
    const isLoading = this.status.value.state === 'loading'
    return this.unsaved.size > 0 && (isLoading || (this.isEntangled && !!this.loadError))
  }

  /** Queues committed changes. They are saved in one go with all others of this tick. */
  note(changes: readonly Change[]): void {
    if (changes.length === 0) return
    this.unsaved.note(changes)
    this.isEntangled ||= isPublishingTransaction()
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
    if (this.unsaved.size > 0) await this.flush()
  }

  async close(): Promise<void> {
    this.lastItems = this.host.table.list()
    this.group.members.delete(this)
    await this.registration?.catch(() => {})
    // Lets a running save or reload end first.
    await this.group.round()
    await this.adapter.unregister?.()
  }

  async save(): Promise<void> {
    if (!this.isOpen || this.loadError) return
    const { adapter, unsaved } = this
    const [changes, patches] = unsaved.send()
    let failure: Error | undefined
    if (patches.length > 0) {
      this.isBusy = true
      try {
        const saving = adapter.save(adapter.changesOnly ? [] : this.host.table.list(), changes, patches)
        // Listeners may write, so none may run before every member of the round has taken its changes.
        queueMicrotask(() => this.tell(() => this.pushing.set(true), 'pushStarted'))
        await saving
      } catch (error) {
        failure = this.toError(error, 'Saving')
      }
      this.isBusy = false
    }
    unsaved.settle(!failure)
    this.saveError = failure
    this.failures = failure ? this.failures + 1 : 0
    const pause = (this.pause = failure && {})
    if (failure) {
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
    await undefined
    const events = patches.length === 0 ? [] : failure ? ['pushCompleted'] : ['transmitted', 'pushCompleted']
    this.tell(
      () => {
        this.pushing.set(!failure && unsaved.size > 0)
        this.setStatus('ready', failure)
      },
      ...events,
    )
  }

  private readonly onChange = async (data?: LoadResponse<Doc>): Promise<void> => {
    const isCalledBack = this.isBusy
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
    this.isBusy = true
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
    this.isBusy = false
    this.tell(() => this.pulling.set(false), 'pullCompleted', ...(isFirst && this.isOpen ? ['init'] : []))
    if (this.group.members.size > 0) void this.group.round()
  }

  private receive(data: LoadResponse<Doc>, isLoad = false): void {
    this.tell(() => {
      if (this.isClosed) return
      try {
        const versions = resolveIncoming(data, this.host.table.name, this.unsaved)
        const confirm = this.unsaved.rebase(versions)
        this.host.receive(versions, !this.isOpen)
        confirm()
      } catch (error) {
        return this.fail(error)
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
