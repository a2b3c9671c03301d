import { mkdir, readFile, realpath, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { SyncError } from '@eddydb/core'
import { PGlite } from '@electric-sql/pglite'
import { CHANNEL, type Database, type DatabaseHooks, type Query } from './database'

const IN_MEMORY = 'memory://'

/** The lock files of this process. One that has its id but is not here is from an earlier life of a container. */
const held = new Set<string>()

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** PGlite does not notice a second user of its folder, and the two would ruin it. Resolves to the release. */
async function lock(folder: string): Promise<() => Promise<void>> {
  await mkdir(folder, { recursive: true })
  const file = join(await realpath(folder), 'server.pid')
  const inUse = (pid: number): SyncError =>
    new SyncError(
      `The data folder ${folder} is in use by process ${pid}. For several instances, use PostgreSQL. If that process is no sync server, delete ${file}.`,
    )
  if (held.has(file)) throw inUse(process.pid)
  held.add(file)
  try {
    await writeFile(file, String(process.pid), { flag: 'wx' }).catch(async (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EEXIST') throw error
      const pid = Number(await readFile(file, 'utf8'))
      if (isRunning(pid)) throw inUse(pid)
      await writeFile(file, String(process.pid))
    })
  } catch (error) {
    held.delete(file)
    throw error
  }
  return () => rm(file, { force: true }).finally(() => held.delete(file))
}

function queryOn(source: Pick<PGlite, 'query'>): Query {
  return async <Row>(sql: string, parameters?: unknown[]) => (await source.query<Row>(sql, parameters)).rows
}

export async function openEmbedded(folder: string, hooks: DatabaseHooks): Promise<Database> {
  const unlock = folder === IN_MEMORY ? undefined : await lock(folder)
  try {
    const embedded = await PGlite.create(unlock ? join(await realpath(folder), 'pglite') : IN_MEMORY)
    await embedded.listen(CHANNEL, hooks.onNotice)
    return {
      query: queryOn(embedded),
      transaction: (work) => embedded.transaction((transaction) => work(queryOn(transaction))),
      close: () => embedded.close().finally(unlock),
    }
  } catch (error) {
    await unlock?.()
    throw error
  }
}
