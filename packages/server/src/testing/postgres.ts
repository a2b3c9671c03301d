import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chown, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import pg from 'pg'
import { installedBaseBackup, installedPrograms, packagedPrograms } from './postgres-programs'

export interface Postgres {
  /** Resolves to the URL of a new, empty database. */
  createDatabase(options?: { encoding?: string }): Promise<string>
  /** Starts a streaming standby of the whole server. `database` is a URL from `createDatabase`. See `NO_STANDBY`. */
  startStandby(database: string): Promise<Standby>
  /** Stops its standbys too. */
  stop(): Promise<void>
}

export interface Standby {
  /** The standby's copy of the database. It is read-only until `promote`. */
  url: string
  /** Catches up with the primary, then takes nothing more from it. What the primary commits later is lost to it. */
  stopReplay(): Promise<void>
  /** Makes it a primary, and resolves to `url`. */
  promote(): Promise<string>
  stop(): Promise<void>
}

/**
 * Why this machine cannot run a standby, or `undefined` if it can.
 *
 * @example
 * it('survives a failover', ({ skip }) => skip(NO_STANDBY !== undefined, NO_STANDBY))
 */
export const NO_STANDBY: string | undefined = installedBaseBackup()
  ? undefined
  : 'A standby needs pg_basebackup, and no installed PostgreSQL has it.'

const NOBODY = 65_534

export async function runSql(url: string, sql: string): Promise<Record<string, unknown>[]> {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query(sql)).rows
  } finally {
    await client.end()
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

const isRoot = process.getuid?.() === 0
const run = promisify(execFile)

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
const settingsIn = (folder: string) => ({
  cwd: folder,
  env: { ...process.env, LC_ALL: 'C' },
  ...(isRoot && { uid: NOBODY, gid: NOBODY }),
})

async function makeFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'eddydb-postgres-'))
  if (isRoot) await chown(folder, NOBODY, NOBODY)
  return folder
}

/** Serves `data` in the folder. Stopping removes the folder. */
async function serve(postgres: string, folder: string, isDurable: boolean) {
  const port = await freePort()
  const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', '', ...(isDurable ? [] : ['-F'])]
  const child = spawn(postgres, flags, { ...settingsIn(folder), stdio: ['ignore', 'ignore', 'pipe'] })
  const exited = once(child, 'exit')
  const kill = (): boolean => child.kill('SIGINT')
  process.once('exit', kill)
  await new Promise<void>((resolve, reject) => {
    let log = ''
    const isReady = /ready to accept (read.only )?connections/
    child.stderr.on('data', (chunk) => isReady.test((log = log.slice(-4000) + chunk)) && resolve())
    exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)), reject)
  })
  async function stop(): Promise<void> {
    process.off('exit', kill)
    kill()
    await exited
    await rm(folder, { recursive: true, force: true })
  }
  return { port, stop }
}

async function waitUntil(url: string, condition: string): Promise<void> {
  const deadline = Date.now() + 45_000
  while (!(await runSql(url, `SELECT ${condition} AS holds`))[0]!.holds) {
    if (Date.now() > deadline) throw new Error(`The standby never came to: ${condition}`)
    await sleep(20)
  }
}

async function startStandby(postgres: string, primary: string): Promise<Standby> {
  const baseBackup = installedBaseBackup()
  if (!baseBackup) throw new Error(NO_STANDBY)
  const folder = await makeFolder()
  await run(baseBackup, ['-d', primary, '-D', 'data', '-R', '--checkpoint=fast', '--no-sync'], settingsIn(folder))
  const { port, stop } = await serve(postgres, folder, false)
  const url = Object.assign(new URL(primary), { port }).href
  return {
    url,
    // pg_wal_replay_pause() would not do: the log would still arrive, and a promotion replays all that has arrived.
    async stopReplay() {
      const [flushed] = await runSql(primary, 'SELECT pg_current_wal_flush_lsn() AS position')
      await waitUntil(url, `pg_last_wal_replay_lsn() >= '${flushed!.position}'`)
      await runSql(url, "ALTER SYSTEM SET primary_conninfo = ''")
      await runSql(url, 'SELECT pg_reload_conf()')
      await waitUntil(url, "current_setting('primary_conninfo') = '' AND NOT EXISTS (SELECT FROM pg_stat_wal_receiver)")
    },
    async promote() {
      await runSql(url, 'SELECT pg_promote(wait => false)')
      await waitUntil(url, 'NOT pg_is_in_recovery()')
      return url
    },
    stop,
  }
}

/** A real PostgreSQL on loopback, with a new data folder. */
export async function startPostgres({ isDurable = false } = {}): Promise<Postgres> {
  const folder = await makeFolder()
  const { initdb, postgres } = installedPrograms() ?? (await packagedPrograms(isRoot ? folder : undefined))
  const password = crypto.randomUUID()
  await writeFile(join(folder, 'password'), password)
  const setUp = ['-D', 'data', '-U', 'postgres', '-A', 'password', '--pwfile=password', '-E', 'UTF8', '--no-sync']
  await run(initdb, setUp, settingsIn(folder))
  const { port, stop } = await serve(postgres, folder, isDurable)

  const base = `postgres://postgres:${password}@127.0.0.1:${port}`
  const standbys: Standby[] = []
  let count = 0
  return {
    async createDatabase({ encoding } = {}) {
      const name = `test_${++count}`
      const options = encoding ? `ENCODING '${encoding}' TEMPLATE template0` : ''
      await runSql(`${base}/postgres`, `CREATE DATABASE ${name} ${options}`)
      return `${base}/${name}`
    },
    async startStandby(database) {
      const standby = await startStandby(postgres, database)
      standbys.push(standby)
      return standby
    },
    async stop() {
      await Promise.all(standbys.map((standby) => standby.stop()))
      await stop()
    },
  }
}
