import { type LoadResponse, StorageError } from '@eddydb/core'
import { type Access, Connection, hasIndexedDB } from './connection'
import type { Doc, Position, Transaction } from './format'
import { type Outcome, type Replica, type Request, toStorageError } from './replica'
import { openTabSignal, type TabSignal, unref } from './tab-signal'
import { isWorthFolding } from './weight'

/** Lets other tabs read the newest saves before they leave the log, which spares them a full read. */
const COMPACTION_DELAY_MILLISECONDS = 250
const CATCH_UP: Request = { entries: [], weight: 0 }

type Round = (readonly [Replica, Request])[]

const databases = new Map<string, Database>()

/**
 * One database, for all of this tab's collections in it.
 *
 * Its tasks take turns, and each starts with a request to IndexedDB. What one task tells a collection has therefore
 * been taken in before the next can tell it more. No task waits for a collection, which may be waiting for a task.
 */
export class Database {
  private readonly connection: Connection
  private readonly replicas = new Set<Replica>()
  private signal: TabSignal | undefined
  private turn: Promise<unknown> = Promise.resolve()
  /** The saves of this tick. */
  private gathering: { round: Round; deliveries: Promise<Promise<void>[]> } | undefined
  private isLookPlanned = false
  private readonly compactions = new Map<Replica, ReturnType<typeof setTimeout>>()
  /** After a failed compaction, the log weight at which it is worth another try. */
  private readonly retryWeights = new WeakMap<Replica, number>()

  private constructor(private readonly name: string) {
    this.connection = new Connection(
      name,
      () => this.look(),
      (error) => this.replicas.forEach((replica) => replica.report(toStorageError(error))),
    )
  }

  static named(name: string): Database {
    if (!databases.has(name)) databases.set(name, new Database(name))
    return databases.get(name)!
  }

  join(replica: Replica): void {
    if (hasIndexedDB()) {
      this.signal ??= openTabSignal(this.name, (collection) => this.look(collection))
      this.replicas.add(replica)
    }
  }

  leave(replica: Replica): Promise<void> {
    return this.inTurn(async () => {
      this.replicas.delete(replica)
      clearTimeout(this.compactions.get(replica))
      this.compactions.delete(replica)
      replica.listener = replica.position = undefined
      if (this.replicas.size > 0) return
      this.signal?.close()
      this.signal = undefined
      this.connection.close()
    })
  }

  /** `readSeed` gives the first documents of a collection that has never been stored. */
  load(replica: Replica, readSeed: () => Promise<unknown[]>): Promise<LoadResponse<Doc>> {
    return this.inTurn(async () => {
      const attempt = (seed?: unknown[]): Promise<Outcome[]> =>
        this.write('strict', [replica], async (transaction) => {
          const isNew = !seed && !replica.position && !(await transaction.objectStore('heads').count(replica.name))
          return isNew ? [] : [await replica.load(transaction, seed)]
        })
      // Another database cannot be read in the middle of a transaction.
      const outcome = (await attempt())[0] ?? (await attempt(await readSeed()))[0]!
      return outcome.news!
    }).catch(rethrow)
  }

  /** Stores all saves of one tick in one transaction. */
  async save(replica: Replica, request: Request): Promise<void> {
    if (!this.gathering) {
      const round: Round = []
      // Queued first, so that the round is closed before its task can start.
      queueMicrotask(() => (this.gathering = undefined))
      this.gathering = { round, deliveries: this.inTurn(() => this.exchange(round)) }
    }
    const { round, deliveries } = this.gathering
    const index = round.push([replica, request]) - 1
    const started = await deliveries.catch(rethrow)
    await started[index]
  }

  private inTurn<R>(task: () => Promise<R>): Promise<R> {
    const result = this.turn.then(task)
    this.turn = result.catch(() => {})
    return result
  }

  /** Resolves to the deliveries of news, one for each request, which have started but may not have ended. */
  private async exchange(round: Round): Promise<Promise<void>[]> {
    // What may rewrite pages is strict, or a power cut could take older data with it.
    const isStrict = round.some(
      ([replica, { entries, weight }]) => replica.isStrict || entries.length === 0 || isWorthFolding(weight),
    )
    const replicas = round.map(([replica]) => replica)
    const outcomes = await this.write(isStrict ? 'strict' : 'relaxed', replicas, async (transaction) => {
      const outcomes: Outcome[] = []
      // One by one, since two collections may have one name.
      for (const [replica, request] of round) outcomes.push(await replica.exchange(transaction, request))
      return outcomes
    })
    return round.map(([replica, { isDerived }], i) => replica.deliver(outcomes[i]!.news, isDerived))
  }

  /** `work` gives an outcome for each of the replicas, or none at all. */
  private async write(
    access: Access,
    replicas: Replica[],
    work: (transaction: Transaction) => Promise<Outcome[]>,
  ): Promise<Outcome[]> {
    const outcomes = await this.connection.transact(access, async (transaction) => {
      const outcomes = await work(transaction)
      // Before the commit, which this tab may not live to see. A reader's transaction waits for this one.
      for (const [i, { isChanged }] of outcomes.entries()) if (isChanged) this.signal?.send(replicas[i]!.name)
      return outcomes
    })
    for (const [i, outcome] of outcomes.entries()) {
      const replica = replicas[i]!
      replica.advance(outcome)
      if (outcome.isChanged) this.look(replica.name, replica)
      this.planCompaction(replica, outcome.position)
    }
    return outcomes
  }

  /** Brings the replicas up to date, if one of them is of that collection. */
  private look(collection?: string, except?: Replica): void {
    const isConcerned = (replica: Replica): boolean =>
      replica !== except && (collection ?? replica.name) === replica.name
    if (this.isLookPlanned || ![...this.replicas].some(isConcerned)) return
    this.isLookPlanned = true
    void this.inTurn(() => this.follow())
  }

  private async follow(): Promise<void> {
    this.isLookPlanned = false
    // All of them, so that a transaction over several collections arrives in one go, whichever signal came first.
    const replicas = [...this.replicas].filter((replica) => replica.isFollowing)
    if (replicas.length === 0) return
    let outcomes: (Outcome | undefined)[]
    try {
      outcomes = await this.connection.transact('read', (transaction) =>
        Promise.all(replicas.map((replica) => replica.peek(transaction))),
      )
    } catch (error) {
      for (const replica of replicas) {
        if (error instanceof StorageError) replica.refuse()
        else replica.failInBackground(error)
      }
      return
    }
    for (const [i, outcome] of outcomes.entries()) {
      if (!outcome) continue
      replicas[i]!.advance(outcome)
      void replicas[i]!.deliver(outcome.news)
    }
    for (const replica of replicas.filter((_, i) => !outcomes[i])) {
      await this.exchange([[replica, CATCH_UP]]).catch((error: unknown) => replica.failInBackground(error))
    }
  }

  /** It needs no lock among tabs: transactions take turns, and the second finds nothing left to do. */
  private planCompaction(replica: Replica, { head, logWeight }: Position): void {
    if (logWeight === 0) this.retryWeights.delete(replica)
    const isDue = isWorthFolding(logWeight, head) && logWeight >= (this.retryWeights.get(replica) ?? 0)
    if (!isDue || !replica.isFollowing || this.compactions.has(replica)) return
    const compact = async (): Promise<void> => {
      try {
        if (replica.isFollowing) await this.exchange([[replica, { ...CATCH_UP, compacts: true }]])
      } catch (error) {
        this.retryWeights.set(replica, logWeight * 2)
        replica.failInBackground(error)
      }
      this.compactions.delete(replica)
    }
    this.compactions.set(replica, unref(setTimeout(() => void this.inTurn(compact), COMPACTION_DELAY_MILLISECONDS)))
  }
}

function rethrow(error: unknown): never {
  throw toStorageError(error)
}
