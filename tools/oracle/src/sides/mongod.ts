import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { type Db, MongoClient } from 'mongodb'

export interface Mongod {
  db: Db
  stop(): Promise<void>
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Starts the `mongod` that `MONGOD` names, or that of the `PATH`, on loopback and a temporary folder. */
export async function startMongod(): Promise<Mongod> {
  const program = process.env.MONGOD ?? 'mongod'
  const folder = await mkdtemp(join(tmpdir(), 'eddydb-mongod-'))
  const port = await freePort()
  const flags = [
    ...['--dbpath', folder, '--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket', '--quiet'],
    ...['--wiredTigerCacheSizeGB', '0.25', '--setParameter', 'enableTestCommands=1'],
    // The optimizer evaluates constants early and drops unused fields, so errors would come and go with the plan.
    ...['--setParameter', 'failpoint.disablePipelineOptimization={"mode":"alwaysOn"}'],
  ]
  const child = spawn(program, flags, { stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = new Promise((resolve) => child.once('close', resolve))
  const kill = (): void => void child.kill('SIGKILL')
  process.once('exit', kill)
  const end = async (): Promise<void> => {
    kill()
    await closed
    await rm(folder, { recursive: true })
  }

  try {
    await new Promise<void>((resolve, reject) => {
      let lastLine = ''
      child.once('error', reject).once('close', () => reject(new Error(lastLine)))
      createInterface(child.stdout).on('line', (line) => {
        lastLine = line
        if (line.includes('Waiting for connections')) resolve()
      })
    })
  } catch (cause) {
    await end()
    throw new Error(`Could not start ${program}. Install MongoDB 8, and put it on the PATH or in MONGOD.`, { cause })
  }

  const client = await new MongoClient(`mongodb://127.0.0.1:${port}`, { maxPoolSize: 4 }).connect()
  return { db: client.db('oracle'), stop: () => client.close().then(end) }
}
