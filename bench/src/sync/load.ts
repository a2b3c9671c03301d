import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Collection } from '@eddydb/core'
import { createHttpTransport, SyncManager } from '@eddydb/sync'
import { startPostgres } from '../../../packages/server/src/testing/postgres'

export interface LoadResult {
  mutations: number
  seconds: number
  /** In milliseconds, sorted: from an edit until each of the other clients of its team shows it. */
  delays: number[]
}

export const CLIENTS = 200
export const TEAM = 5

type Row = { id: string; n: number }

async function until(isMet: () => boolean, what: string): Promise<void> {
  for (const deadline = Date.now() + 60_000; !isMet(); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`)
  }
}

/**
 * Each client keeps one edit on its way. It makes the next as soon as the server has confirmed the last, or with a
 * `rate` of mutations a second, when its turn has come.
 */
async function drive(url: string, seconds: number, count: number, rate: number): Promise<LoadResult> {
  const errors: Error[] = []
  const delays: number[] = []
  /** For each client, when it made each of its edits. */
  const editTimes = Array.from({ length: count }, (): number[] => [])
  const clients = editTimes.map((times, index) => {
    const team = Math.floor(index / TEAM)
    const rows = new Collection<Row>()
    // The loop below syncs after each edit, so no timer has to.
    const manager = new SyncManager({
      ...createHttpTransport({ url }),
      debounceTime: 60_000,
      onError: (_, error) => errors.push(error),
    })
    manager.addCollection(rows as Collection, { name: `team ${team}` })
    rows.onCommit(({ changes, origin }) => {
      for (const { id, before, after } of origin === 'sync' ? changes : []) {
        if (id === 'total' || !after) continue
        for (const time of editTimes[Number(id)]!.slice(before?.n ?? 0, after.n)) delays.push(performance.now() - time)
      }
    })
    rows.insert({ id: String(index), n: 0 })
    if (index % TEAM === 0) rows.insert({ id: 'total', n: 0 })
    return { index, team, times, rows, manager }
  })

  try {
    await Promise.all(clients.map(({ manager }) => manager.syncAll()))
    await until(
      () => clients.every(({ rows, manager }) => rows.find().count() === TEAM + 1 && !manager.isSyncing()),
      'all are set up',
    )
    const began = performance.now()
    await Promise.all(
      clients.map(async ({ index, times, rows, manager }) => {
        while (performance.now() - began < seconds * 1000) {
          // An edit is two mutations. A client that is late counts from when it should have made it.
          const due =
            began +
            ((times.length * count + ((index * TEAM) % count) + Math.floor((index * TEAM) / count)) * 2000) / rate
          if (due > performance.now()) await sleep(due - performance.now())
          times.push(rate < Infinity ? due : performance.now())
          rows.updateMany({ id: { $in: [String(index), 'total'] } }, { $inc: { n: 1 } })
          await manager.syncAll()
        }
      }),
    )
    const spent = (performance.now() - began) / 1000

    const isComplete = ({ team, rows }: (typeof clients)[number]): boolean => {
      const members = clients.slice(team * TEAM, (team + 1) * TEAM)
      const total = members.reduce((sum, { times }) => sum + times.length, 0)
      return (
        rows.findOne('total')!.n === total &&
        members.every(({ index, times }) => rows.findOne(String(index))!.n === times.length)
      )
    }
    await until(() => clients.every(isComplete), 'every client has every edit exactly once')
    if (errors.length > 0) throw errors[0]
    return { mutations: 2 * editTimes.flat().length, seconds: spent, delays: delays.sort((a, b) => a - b) }
  } finally {
    await Promise.all(clients.map(({ manager }) => manager.dispose()))
  }
}

/** Runs `eddydb-server` and a PostgreSQL that flushes each commit, both on loopback. The clients run in this process. */
export async function runLoad(seconds: number, clients = CLIENTS, rate = Infinity): Promise<LoadResult> {
  const bin = join(
    dirname(createRequire(import.meta.url).resolve('@eddydb/server/package.json')),
    'bin/eddydb-server.js',
  )
  const postgres = await startPostgres({ isDurable: true })
  try {
    const env = { ...process.env, DATABASE_URL: await postgres.createDatabase() }
    const server = spawn(process.execPath, [bin, '--port', '0'], { env, stdio: ['ignore', 'pipe', 'inherit'] })
    const exited = once(server, 'exit')
    try {
      const [line] = await Promise.race([once(server.stdout, 'data'), exited])
      const url = /http:\S+/.exec(String(line))?.[0]
      if (!url) throw new Error('The server did not start.')
      return await drive(url, seconds, clients, rate)
    } finally {
      server.kill()
      await exited
    }
  } finally {
    await postgres.stop()
  }
}
