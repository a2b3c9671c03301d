import { SyncError } from '@eddydb/core'
import type { Database, DatabaseHooks } from './database'
import { migrate } from './schema'

export const isPostgres = (location: string): boolean => /^postgres(ql)?:\/\//i.test(location)

/** A mistyped URL must not quietly become a folder. The message leaves it out, as it may hold a password. */
export function checkLocation(location: unknown): asserts location is string {
  const isText = typeof location === 'string' && location !== ''
  if (isText && (isPostgres(location) || location === 'memory://' || !location.includes('://'))) return
  throw new SyncError('database must be a postgres:// URL, the path of a data folder, or "memory://".')
}

/** The package `eddydb` installs neither driver, so that an app without a server need not download them. */
async function loadDriver<Driver>(name: string, load: () => Promise<Driver>): Promise<Driver> {
  try {
    return await load()
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const isMissing = (code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND') && message.includes(`'${name}'`)
    if (!isMissing) throw cause
    throw new SyncError(`This database needs the package ${name}. Install it with: npm install ${name}`, { cause })
  }
}

/** In another encoding, a document with a character that it lacks would fail its push for ever. */
async function checkEncoding(database: Database): Promise<void> {
  const [row] = await database.query<{ server_encoding: string }>('SHOW server_encoding')
  const encoding = row!.server_encoding
  // SQL_ASCII stores any bytes as they come.
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return
  throw new SyncError(
    `The database has the encoding ${encoding}, but the server needs UTF8. Make one with "CREATE DATABASE name ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0", and move any data into it with pg_dump.`,
    { value: encoding },
  )
}

/** Only the driver that is needed is loaded. */
export async function openDatabase(location: string, hooks: DatabaseHooks): Promise<Database> {
  const database = isPostgres(location)
    ? await (await loadDriver('pg', () => import('./postgres'))).openPostgres(location, hooks)
    : await (await loadDriver('@electric-sql/pglite', () => import('./embedded'))).openEmbedded(location, hooks)
  try {
    await checkEncoding(database)
    await migrate(database)
  } catch (error) {
    await database.close()
    throw error
  }
  return database
}
