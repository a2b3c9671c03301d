import type { Socket } from 'node:net'
import { SyncError } from '@eddydb/core'
import type pg from 'pg'
import type { Query } from './database'
import { PING_DEADLINE, within } from './ping'

/** The start of the server is part of a session's name, since another server may use the same process id. */
const STARTED = 'extract(epoch FROM pg_postmaster_start_time())::text'
const identifySql = (): string => `SELECT pg_backend_pid() AS pid, ${STARTED} AS started`
/** A session that waits for us while we wait for it is cut off. */
const isAtWorkSql = (): string => `SELECT FROM pg_stat_activity
  WHERE pid = $1 AND ${STARTED} = $2 AND wait_event_type IS DISTINCT FROM 'Client'`

interface Session {
  pid: number
  started: string
}

/**
 * Ends the statements whose connection has gone silent.
 *
 * No time limit suits both a pull and the migration of a big table. So when a statement has been quiet for a while, the
 * watchdog asks on another connection whether the database is still working on it.
 */
export class Watchdog {
  private readonly sessions = new WeakMap<pg.Client, Session>()

  /** `interval` is the time between two looks at a statement, in milliseconds. */
  constructor(
    private readonly ask: Query,
    private readonly interval: number,
  ) {}

  /** Settles as `send` does. It destroys a silent connection, which makes `send` reject. */
  async watch<R>(client: pg.Client, send: () => Promise<R>): Promise<R> {
    const session = this.sessions.get(client) ?? (await this.identify(client))
    const socket = client.connection.stream as Socket
    let isWaiting = true
    // One bad look proves nothing: the answer may be on its way, or the other connection may be the broken one.
    let isSuspect = false

    const look = async (): Promise<void> => {
      const bytesRead = socket.bytesRead
      const doubt = await this.doubt(session)
      if (!isWaiting) return
      const isSilent = doubt !== undefined && socket.bytesRead === bytesRead
      if (isSilent && isSuspect) socket.destroy(doubt)
      else socket.setTimeout(this.interval)
      isSuspect = isSilent
    }
    const onQuiet = (): void => void look()

    socket.setTimeout(this.interval).on('timeout', onQuiet)
    try {
      return await send()
    } finally {
      isWaiting = false
      // The timer stays, since another statement may be queued on this connection.
      socket.off('timeout', onQuiet)
    }
  }

  /** The id that the protocol gives will not do, since a pooler makes up its own. */
  private async identify(client: pg.Client): Promise<Session> {
    try {
      const session = (await within(PING_DEADLINE + this.interval, client.query<Session>(identifySql()))).rows[0]!
      this.sessions.set(client, session)
      return session
    } catch (error) {
      await client.end()
      throw error
    }
  }

  /** The error to end the statement with, or `undefined` if the database is working on it. */
  private async doubt({ pid, started }: Session): Promise<SyncError | undefined> {
    const message = 'The database went silent during a statement, which may or may not have taken effect.'
    try {
      const rows = await this.ask(isAtWorkSql(), [pid, started])
      return rows.length > 0 ? undefined : new SyncError(message)
    } catch (cause) {
      return new SyncError(message, { cause })
    }
  }
}
