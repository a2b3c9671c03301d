/** Runs one statement. Values are always parameters, and are never part of its text. */
export type Query = <Row>(sql: string, parameters?: unknown[]) => Promise<Row[]>

export interface DatabaseHooks {
  /** A committed push has sent this on the channel. */
  onNotice(payload: string): void
  /** Notices may have been missed. */
  onGap(): void
  onError(error: unknown): void
}

export const CHANNEL = 'eddydb_sync'

/** What the server needs of PostgreSQL, be it a real one or the embedded one. */
export interface Database {
  query: Query
  /**
   * Commits if `work` resolves, and rolls back if it rejects. If a migration has outdated one of its prepared statements,
   * `work` is rolled back and runs once more.
   */
  transaction<R>(work: (query: Query) => Promise<R>): Promise<R>
  /** Resolves if the database answers, and otherwise rejects within about three seconds. */
  ping(): Promise<void>
  close(): Promise<void>
}
