import { SyncError } from '@eddydb/core'
import { TaskQueue } from '@eddydb/core/extend'
import pg from 'pg'
import { CHANNEL, type DatabaseHooks, type Query } from './database'
import { PING_DEADLINE, within } from './ping'

const RECONNECT = 1000
/** An attempt that began during an outage may never be answered, and must not hold up the next for long. */
const RECONNECT_DEADLINE = 5000

export interface Listener {
  /** For statements that need no work. It never waits for the pool. A failure replaces the connection. */
  ask: Query
  close(): Promise<void>
}

/** After its goodbye, `pg` waits for the database to close the socket, which a silent one never does. */
export function hangUpAfterGoodbye(client: pg.Client): void {
  const { stream } = client.connection
  stream.once('finish', () => stream.destroy())
}

/** Keeps one connection listening, through restarts and silences of the database. `heartbeat` is in milliseconds. */
export async function listen(settings: pg.ClientConfig, hooks: DatabaseHooks, heartbeat: number): Promise<Listener> {
  const questions = new TaskQueue()
  /** The newest connection, which may still be opening. */
  let newest: pg.Client
  let listening: pg.Client | undefined
  let retryTimer: NodeJS.Timeout | undefined
  let isClosed = false

  function report(error: unknown): void {
    if (!isClosed) hooks.onError(error)
  }

  async function connect(overrides?: pg.ClientConfig): Promise<void> {
    const client = new pg.Client({ ...settings, ...overrides })
    newest = client
    client.on('error', report)
    client.on('notification', ({ payload }) => hooks.onNotice(payload ?? ''))
    try {
      await client.connect()
      hangUpAfterGoodbye(client)
      await within(PING_DEADLINE, client.query(`LISTEN ${CHANNEL}`))
    } catch (error) {
      await client.end()
      throw error
    }
    listening = client
    client.once('end', retry)
  }

  function retry(): void {
    listening = undefined
    if (isClosed) return
    const onFailure = (error: unknown): void => {
      report(error)
      retry()
    }
    const reconnect = (): Promise<void> => connect({ connectionTimeoutMillis: RECONNECT_DEADLINE })
    retryTimer = setTimeout(() => void reconnect().then(hooks.onGap, onFailure), RECONNECT)
  }

  const ask: Query = <Row>(sql: string, parameters?: unknown[]) =>
    questions.run(async () => {
      const client = listening
      if (!client)
        throw new SyncError('The connection to the database is lost. The server is trying to make a new one.')
      try {
        return (await within(PING_DEADLINE, client.query(sql, parameters))).rows as Row[]
      } catch (error) {
        await client.end()
        throw error
      }
    })

  await connect()
  // A connection that only listens sends nothing, so it would never learn that its peer is gone.
  const heartbeatTimer = setInterval(() => {
    if (listening && questions.size === 0) ask('SELECT 1').catch(report)
  }, heartbeat)

  return {
    ask,
    async close() {
      isClosed = true
      clearInterval(heartbeatTimer)
      clearTimeout(retryTimer)
      const ended = newest.end()
      if (!listening) newest.connection.stream.destroy()
      await ended
    },
  }
}
