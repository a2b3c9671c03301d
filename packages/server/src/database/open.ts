import { SyncError } from '@eddydb/core'
import type { Database, DatabaseHooks } from './database'
import { migrate } from './schema'

const isPostgres = (location: string): boolean => /^postgres(ql)?:\/\//i.test(location)

/** A mistyped URL must not quietly become a folder. The message leaves it out, as it may hold a password. */
export function checkLocation(location: unknown): asserts location is string {
  const isText = typeof location === 'string' && location !== ''
  if (isText && (isPostgres(location) || location === 'memory://' || !location.includes('://'))) return
  throw new SyncError('database must be a postgres:// URL, the path of a data folder, or "memory://".')
}

/** Only the driver that is needed is loaded. */
export async function openDatabase(location: string, hooks: DatabaseHooks): Promise<Database> {
  const database = isPostgres(location)
    ? await (await import('./postgres')).openPostgres(location, hooks)
    : await (await import('./embedded')).openEmbedded(location, hooks)
  try {
    await migrate(database)
  } catch (error) {
    await database.close()
    throw error
  }
  return database
}
