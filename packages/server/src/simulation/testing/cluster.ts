import type { Database } from '../../database/database'
import { openDatabase } from '../../database/open'
import { prune } from '../../database/prune'
import { serveFrom } from '../../server'
import { startPostgres } from '../../testing/postgres'
import { collections, Grants } from '../../testing/team'

/** In an order in which no row comes before one that it refers to. */
const TABLES = ['feeds', 'documents', 'clients', 'rejections', 'links', 'keys', 'clock', 'commits', 'resets', 'sets']

export type Cluster = Awaited<ReturnType<typeof startCluster>>

/** One instance on PGlite, or two on PostgreSQL, with the means to age the database and to set it back. */
export async function startCluster(kind: 'PGlite' | 'PostgreSQL') {
  const postgres = kind === 'PGlite' ? undefined : await startPostgres()
  const location = (await postgres?.createDatabase()) ?? 'memory://'
  const grants = new Grants()
  const options = { database: location, authorize: grants.authorize, collections, limits: { pageRows: 4 } }
  let database!: Database
  const servers = (postgres ? [1, 2] : [1]).map(() =>
    serveFrom(async (hooks) => (database = await openDatabase(location, hooks)), options),
  )
  for (const server of servers) await server.ready()
  const runAll = (statements: string[]) =>
    database.transaction(async (query) => {
      for (const statement of statements) await query(statement)
    })

  return {
    grants,
    servers,
    async prune() {
      await database.query("UPDATE eddydb_commits SET at = at - interval '91 days'")
      await prune(database, 90)
    },
    backUp: () =>
      runAll(
        TABLES.flatMap((table) => [
          `DROP TABLE IF EXISTS copy_${table}`,
          `CREATE TABLE copy_${table} AS TABLE eddydb_${table}`,
        ]),
      ),
    /** What the promotion of a lagging standby does to the tables. */
    failOver: () =>
      runAll([
        `TRUNCATE ${TABLES.map((table) => `eddydb_${table}`).join()}`,
        ...TABLES.map((table) => `INSERT INTO eddydb_${table} OVERRIDING SYSTEM VALUE TABLE copy_${table}`),
      ]),
    async stop() {
      await Promise.all(servers.map((server) => server.close()))
      await postgres?.stop()
    },
  }
}
