import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { inspect } from 'node:util'
import pg from 'pg'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { createSyncServer } from './index'
import { byHeaders, increment, insert, startApp, wire } from './testing/clients'
import { runCommand, temporaryFolder } from './testing/command'
import protocol1 from './testing/fixtures/protocol-1.json'
import { type Postgres, runSql, startPostgres } from './testing/postgres'

let postgres: Postgres
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres?.stop())

function serve(database: string, options = {}) {
  const server = createSyncServer({ database, ...options })
  onTestFinished(() => server.close())
  return server
}

const countWaiting = async (database: string) =>
  (
    await runSql(
      database,
      "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()",
    )
  ).length

it('starts two instances at once, and has concurrent writers on both agree', async () => {
  const database = await postgres.createDatabase()
  const servers = [1, 2].map(() => serve(database, { limits: { pageRows: 5 } }))
  const urls = await Promise.all(servers.map(async (server) => (await server.listen({ port: 0 })).url))
  const apps = [0, 1, 0, 1, 0, 1].map((i) => startApp({ url: urls[i] }, { autostart: true }))
  apps[0]!.todos.insert({ id: 'counter', n: 0 })
  for (const app of apps) await expect.poll(() => app.all()).toHaveLength(1)
  await Promise.all(
    apps.map(async (app) => {
      for (let i = 0; i < 10; i++) {
        app.todos.updateOne({ id: 'counter' }, { $inc: { n: 1 } })
        app.todos.insert({})
        await app.sync()
      }
    }),
  )
  for (const { todos, errors } of apps) {
    await expect.poll(() => [todos.find().count(), todos.findOne('counter').n, errors]).toEqual([61, 60, []])
  }
})

it('gives out no checkpoint past a push that began earlier and commits later', async () => {
  const database = await postgres.createDatabase()
  let proceed: ((verdict: boolean) => void) | undefined
  const canWrite = ({ id }) => id !== 'slow' || new Promise((resolve) => (proceed = resolve))
  const [one, two] = [1, 2].map(() => wire(serve(database, { authorize: () => ({ user: 'u', canWrite }) })))
  await two!.push([insert(1, 'first')])
  const slow = one!.push([insert(2, 'slow')])
  await expect.poll(() => proceed).toBeDefined()
  await two!.push([{ ...insert(1, 'fast'), clientId: 'other' }])
  const before = await two!.pull()
  proceed!(true)
  await slow
  const after = await two!.pull({ checkpoint: before.checkpoint })
  expect([before, after].map(({ rows }) => rows.map(({ id }) => id))).toEqual([['first', 'fast'], ['slow']])
})

it('loses and repeats nothing when an instance is killed in the middle of a push', async () => {
  const [database, cwd] = await Promise.all([postgres.createDatabase(), temporaryFolder()])
  await writeFile(join(cwd, 'authorize.mjs'), "export default () => ({ user: 'u' })")
  const doomed = runCommand(['--authorize', 'authorize.mjs'], { cwd, database })
  const survivor = serve(database, { authorize: () => ({ user: 'u' }) })
  let send: (request: Request) => Promise<Response> = fetch
  const app = startApp({ url: await doomed.url(), fetch: (request) => send(request) })
  app.todos.insert({ id: 'a', n: 0 })
  await app.sync()

  // With the client's row locked, the push stops inside the statement that writes its documents.
  const blocker = new pg.Client(database)
  await blocker.connect()
  await blocker.query('BEGIN; SELECT FROM eddydb_clients FOR UPDATE')
  for (let i = 0; i < 5; i++) app.todos.updateOne({ id: 'a' }, { $inc: { n: 1 } })
  const failing = expect(app.sync()).rejects.toThrow('did not get through')
  await expect.poll(() => countWaiting(database)).toBe(1)
  doomed.child.kill('SIGKILL')
  await Promise.all([failing, doomed.ended])
  await blocker.end()
  // The database may yet finish the statement, though nobody hears its answer.
  expect([0, 5]).toContain((await wire(survivor).pull()).rows[0].document.n)

  send = survivor
  await app.sync()
  expect([app.all(), (await wire(survivor).pull()).rows[0].document]).toEqual([[{ id: 'a', n: 5 }], { id: 'a', n: 5 }])
})

it('wakes its clients for what it missed while the database had dropped it', async () => {
  const database = await postgres.createDatabase()
  const logged: unknown[] = []
  const { push, listen } = wire(serve(database, { onError: (error) => logged.push(error) }))
  await push([insert(1, 'a', { n: 0 })])
  const hear = await listen()
  await hear()
  const ours = "application_name = 'eddydb-server' AND datname = current_database()"
  const dropped = await runSql(database, `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE ${ours}`)
  expect(await hear()).toBe('data: "todos"\n\n')
  expect(logged.length).toBeGreaterThanOrEqual(dropped.length)
  expect(inspect(logged)).not.toContain('secretKey')
  expect(await push([increment(2, 'a')])).toEqual({ rejected: [] })
  expect(await hear()).toBe('data: "todos"\n\n')
})

it('leaves tables of a newer version untouched, and says so', async () => {
  const database = await postgres.createDatabase()
  await serve(database).ready()
  await runSql(database, 'INSERT INTO eddydb_schema VALUES (99)')
  const older = serve(database, { onError: () => {} })
  await expect(older.ready()).rejects.toThrow('version 99')
  expect((await wire(older).send('/health')).status).toBe(503)
})

async function serveFixture() {
  const database = await postgres.createDatabase()
  await runSql(database, await readFile(join(import.meta.dirname, 'testing/fixtures/tables-1.sql'), 'utf8'))
  return { database, ...wire(serve(database, { authorize: byHeaders }), { 'x-user': 'ann' }) }
}

it('opens tables of version 1, and answers in version 1 of the protocol', async () => {
  const { send, listen } = await serveFixture()
  const { firstPull, push, nextPull, events } = protocol1
  const posting = { method: 'POST', body: JSON.stringify(push.body), headers: { 'content-type': 'application/json' } }
  // A checkpoint is opaque. The next pull brings the one that the release gave.
  const opaque = { caller: expect.any(String), checkpoint: expect.any(String) }
  expect(await (await send(firstPull.path)).json()).toEqual({ ...firstPull.reply, ...opaque })
  expect(await (await send(push.path, posting)).json()).toEqual(push.reply)
  expect(await (await send(nextPull.path)).json()).toEqual({ ...nextPull.reply, ...opaque })
  expect(await (await listen(events.path.split('?')[1]))()).toBe(events.reply)
})

it('has clients start over, keeping their pending edits, once a restored database gets new epochs', async () => {
  const { database, transport } = await serveFixture()
  const app = startApp(transport)
  await app.sync()
  app.todos.insert({ id: 'pending' })
  await runSql(database, `DELETE FROM eddydb_documents WHERE id = '"a"'`)
  await runSql(database, 'UPDATE eddydb_feeds SET epoch = gen_random_uuid()')
  await app.sync()
  expect(app.all()).toEqual([{ id: 2 }, { id: 'pending' }])
})
