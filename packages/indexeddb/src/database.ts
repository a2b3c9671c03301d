import { Audience } from './audience'
import { type Batch, Batcher } from './batcher'
import { Compactor } from './compactor'
import { Connection, hasIndexedDB } from './connection'
import { type Departure, watchDeparture } from './departure'
import { isNamed, toStorageError } from './errors'
import type { Doc, Entry } from './format'
import { renewQuota } from './quota'
import { Reader } from './reader'
import type { Replica } from './replica'
import { Sequence } from './sequence'
import { openTabSignal, type TabSignal } from './tab-signal'
import { confirm, write } from './write'

const databases = new Map<string, Database>()

/**
 * One database, for all of this tab's collections in it.
 *
 *     save ─▶ Batcher ─▶ write ──▶ the log ◀── Reader ◀─ load, signals from other tabs
 *                          │          │ Compactor    │
 *                          │          ▼              │
 *                          │       the pages         │
 *                          └─────▶ Sequence ◀────────┘
 *                                     ▼
 *                                  Audience ─▶ onChange
 */
export class Database {
  private readonly sequence = new Sequence()
  private readonly audience: Audience = new Audience(() => this.reader.refresh())
  private readonly batcher = new Batcher(
    (batch) => this.store(batch),
    () => this.isUrgent,
  )
  private readonly connection: Connection
  private readonly reader: Reader
  private readonly compactor: Compactor
  /** While any collection is registered. */
  private page: { readonly signal: TabSignal; readonly departure: Departure } | undefined
  /** For callers that save without having loaded. */
  private readonly firstLoads = new Map<Replica, Promise<unknown>>()

  private constructor(private readonly name: string) {
    const announce = (collection: string): void => this.page?.signal.send(collection)
    this.connection = new Connection(name, {
      onOpened: (database) => this.reader.checkEpochs(database),
      onLost: () => this.reader.look(),
      onWarning: (error) => this.reportToAll(error),
    })
    this.reader = new Reader(this.connection, this.sequence, this.audience, announce)
    const isLeaving = (): boolean => this.page?.departure.hasBegun() ?? false
    this.compactor = new Compactor(this.connection, () => this.reader.catchUp(), announce, isLeaving)
  }

  static named(name: string): Database {
    if (!databases.has(name)) databases.set(name, new Database(name))
    return databases.get(name)!
  }

  private get isUrgent(): boolean {
    return this.page?.departure.isNear() ?? false
  }

  join(replica: Replica): void {
    if (!hasIndexedDB()) return
    this.audience.replicas.add(replica)
    this.page ??= {
      signal: openTabSignal(this.name, (collection) => this.reader.look(collection)),
      departure: watchDeparture(
        () => this.batcher.release(),
        () => this.prepareToLeave(),
      ),
    }
  }

  /** Waits for all that is under way, so that nothing opens the database again afterwards. */
  async leave(replica: Replica): Promise<void> {
    await this.batcher.idle()
    await this.reader.idle()
    await this.sequence.idle()
    await this.compactor.stop(replica)
    this.audience.replicas.delete(replica)
    await this.reader.idle()
    await this.sequence.add(async () => {
      replica.listener = replica.bookmark = undefined
      if (this.audience.replicas.size > 0) return
      this.page?.signal.close()
      this.page?.departure.close()
      this.page = undefined
      this.connection.close()
    })
  }

  async load(replica: Replica): Promise<Doc[]> {
    const documents = await this.reader.load(replica)
    this.compactor.plan(replica)
    return documents
  }

  /** All saves of one tick are stored in one transaction. */
  save(replica: Replica, entries: readonly Entry[], removed: readonly Doc[]): Promise<void> {
    const add = (): Promise<void> => this.batcher.add(replica, entries, removed)
    if (replica.bookmark && !this.firstLoads.has(replica)) return add()
    const loading = this.firstLoads.get(replica) ?? this.load(replica).finally(() => this.firstLoads.delete(replica))
    this.firstLoads.set(replica, loading)
    return loading.then(add)
  }

  private prepareToLeave(): void {
    if (this.connection.isOpen) this.connection.use(renewQuota).catch((error: unknown) => this.reportToAll(error))
  }

  private reportToAll(error: unknown): void {
    for (const replica of this.audience.replicas) replica.report(toStorageError(error))
  }

  private store(batch: Batch): Promise<void> {
    const { connection, isUrgent } = this
    const announce = (): void => batch.forEach((_, { name }) => this.page?.signal.send(name))
    const writing = connection.use((database) => write(database, batch, isUrgent))
    if (isUrgent) this.page?.signal.sendAhead()
    return this.sequence.after(writing, async (written) => {
      try {
        const records = await written
        announce()
        await confirm(connection, this.audience, records)
      } catch (error) {
        if (!isNamed(error, 'ConstraintError')) throw error
        // An epoch is sealed. Its collection must learn that, or it would hold the others up for ever.
        const tail = await this.reader.readTail()
        for (const { bookmark } of batch.keys()) bookmark?.inspect(tail)
        this.reader.refresh()
        for (const replica of batch.keys()) if (replica.bookmark?.ending) replica.rejectSave()
        throw error
      }
      for (const replica of batch.keys()) this.compactor.plan(replica)
      // A channel does not carry a message to its own tab.
      if (this.audience.hasTwins(batch.keys())) this.reader.look()
    })
  }
}
