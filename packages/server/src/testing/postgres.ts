import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chown, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import pg from 'pg'
import { installedPrograms, packagedPrograms } from './postgres-programs'

export interface Postgres {
  /** Resolves to the URL of a new, empty database. */
  createDatabase(): Promise<string>
  stop(): Promise<void>
}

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

/** A real PostgreSQL on loopback, with a new data folder. It refuses to run as root, so root runs it as `nobody`. */
export async function startPostgres({ isDurable = false } = {}): Promise<Postgres> {
  const folder = await mkdtemp(join(tmpdir(), 'eddydb-postgres-'))
  const isRoot = process.getuid?.() === 0
  if (isRoot) await chown(folder, NOBODY, NOBODY)
  const { initdb, postgres } = installedPrograms() ?? (await packagedPrograms(isRoot ? folder : undefined))
  const settings = { cwd: folder, env: { ...process.env, LC_ALL: 'C' }, ...(isRoot && { uid: NOBODY, gid: NOBODY }) }
  const password = crypto.randomUUID()
  await writeFile(join(folder, 'password'), password)
  const setUp = ['-D', 'data', '-U', 'postgres', '-A', 'password', '--pwfile=password', '-E', 'UTF8', '--no-sync']
  await promisify(execFile)(initdb, setUp, settings)

  const port = await freePort()
  const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', '', ...(isDurable ? [] : ['-F'])]
  const child = spawn(postgres, flags, { ...settings, stdio: ['ignore', 'ignore', 'pipe'] })
  const exited = once(child, 'exit')
  const kill = (): boolean => child.kill('SIGINT')
  process.once('exit', kill)
  await new Promise<void>((resolve, reject) => {
    let log = ''
    child.stderr.on(
      'data',
      (chunk) => (log = log.slice(-4000) + chunk).includes('ready to accept connections') && resolve(),
    )
    exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)), reject)
  })

  const base = `postgres://postgres:${password}@127.0.0.1:${port}`
  let count = 0
  return {
    async createDatabase() {
      const name = `test_${++count}`
      await runSql(`${base}/postgres`, `CREATE DATABASE ${name}`)
      return `${base}/${name}`
    },
    async stop() {
      process.off('exit', kill)
      kill()
      await exited
      await rm(folder, { recursive: true, force: true })
    },
  }
}
