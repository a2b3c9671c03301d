import pg from 'pg'
import { CHANNEL, type Database, type DatabaseHooks, type Query } from './database'

const RECONNECT = 1000
/** An instance that hangs in the middle of a push holds a lock that all other writers of the collection need. */
const BEGIN = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '15s'"

function queryOn(client: pg.Pool | pg.PoolClient): Query {
  return async <Row>(sql: string, parameters?: unknown[]) => (await client.query(sql, parameters)).rows as Row[]
}

/** Keeps one connection listening, through restarts of the database. Resolves to a function that ends it. */
async function listen(settings: pg.ClientConfig, hooks: DatabaseHooks): Promise<() => Promise<void>> {
  let client: pg.Client
  let timer: NodeJS.Timeout | undefined
  let isClosed = false

  async function connect(): Promise<void> {
    const attempt = new pg.Client(settings)
    client = attempt
    attempt.on('error', (error) => isClosed || hooks.onError(error))
    attempt.on('notification', ({ payload }) => hooks.onNotice(payload ?? ''))
    try {
      await attempt.connect()
      await attempt.query(`LISTEN ${CHANNEL}`)
    } catch (error) {
      await attempt.end()
      throw error
    }
    attempt.once('end', retry)
  }

  function retry(): void {
    if (isClosed) return
    const onFailure = (error: unknown): void => {
      if (!isClosed) hooks.onError(error)
      retry()
    }
    timer = setTimeout(() => void connect().then(hooks.onGap, onFailure), RECONNECT)
  }

  await connect()
  return () => {
    isClosed = true
    clearTimeout(timer)
    return client.end()
  }
}

export async function openPostgres(connectionString: string, hooks: DatabaseHooks): Promise<Database> {
  const settings = {
    connectionString,
    application_name: 'eddydb-server',
    keepAlive: true,
    connectionTimeoutMillis: 30_000,
  }
  const stopListening = await listen(settings, hooks)
  const pool = new pg.Pool(settings)
  pool.on('error', (error: Error & { client?: unknown }) => {
    // The pool attaches the whole connection, which would fill the log with its settings and keys.
    delete error.client
    if (!pool.ending) hooks.onError(error)
  })

  return {
    query: queryOn(pool),
    async transaction(work) {
      const client = await pool.connect()
      // Without a listener, a connection that breaks between two statements would end the process.
      client.on('error', hooks.onError)
      let isBroken = false
      try {
        await client.query(BEGIN)
        const result = await work(queryOn(client))
        await client.query('COMMIT')
        return result
      } catch (error) {
        await client.query('ROLLBACK').catch(() => (isBroken = true))
        throw error
      } finally {
        client.release(isBroken)
        client.off('error', hooks.onError)
      }
    },
    close: async () => void (await Promise.all([stopListening(), pool.end()])),
  }
}
