import type { Query } from './database'

const MEGABYTE = 2 ** 20
/** A look costs as much as a small statement, and PGlite cannot write much in this many milliseconds. */
const LOOK_INTERVAL = 25
const WRITTEN = "SELECT (pg_current_wal_insert_lsn() - '0/0')::float8 AS bytes"
const SIZE = 'SELECT pg_database_size(current_database())::float8 AS bytes'

/** A round costs more in a big database, so it comes less often there. The cap bounds the recovery after a crash. */
const allowanceFor = (size: number): number => Math.min(Math.max(size / 8, 4 * MEGABYTE), 256 * MEGABYTE)

/**
 * Does the work of autovacuum and the checkpointer, which PGlite lacks: without them, neither the space of old rows nor
 * the log is ever reused. It goes by the growth of the log, which counts every write, whatever statement made it.
 */
export class Housekeeper {
  /** The position in the log at which the next round is due. */
  private due = 0
  private lookedAt = -Infinity
  private looking: Promise<void> | undefined
  private isStopped = false

  /** `query` must wait for any open transaction to end. */
  constructor(
    private readonly query: Query,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** The first round, for what earlier runs left behind. Its failure is reported, like that of any other. */
  start(): Promise<void> {
    return this.look().catch(this.onError)
  }

  /** Call it after each statement or transaction. */
  notice(): void {
    if (this.isStopped || this.looking || performance.now() - this.lookedAt < LOOK_INTERVAL) return
    this.looking = this.look()
      .catch(this.onError)
      .finally(() => {
        this.lookedAt = performance.now()
        this.looking = undefined
      })
  }

  async stop(): Promise<void> {
    this.isStopped = true
    await this.looking
  }

  private async look(): Promise<void> {
    const written = await this.measure(WRITTEN)
    if (written < this.due) return
    const allowance = allowanceFor(await this.measure(SIZE))
    // A round that fails is not tried again after every statement.
    this.due = written + allowance
    await this.query('VACUUM')
    await this.query('CHECKPOINT')
    this.due = (await this.measure(WRITTEN)) + allowance
  }

  private async measure(sql: string): Promise<number> {
    const [row] = await this.query<{ bytes: number }>(sql)
    return row!.bytes
  }
}
