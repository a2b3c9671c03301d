import { setTimeout as sleep } from 'node:timers/promises'
import { createIndex } from '@eddydb/core'
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { openDatabase } from './database/open'
import { prune } from './database/prune'
import { createSyncServer } from './index'
import { byHeaders, increment, insert, startApp, wire } from './testing/clients'
import { NO_STANDBY, type Postgres, runSql, startPostgres } from './testing/postgres'
import { Grants, startDevice } from './testing/team'

let postgres: Postgres
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres?.stop())

function serve(database: string, options = {}) {
  const server = createSyncServer({ database, authorize: byHeaders, ...options })
  onTestFinished(() => server.close())
  return server
}

const range = (count: number) => Array.from({ length: count }, (_, i) => i)

it('notices that a lagging standby was promoted, though its numbers are used again', async ({ skip }) => {
  skip(NO_STANDBY !== undefined, NO_STANDBY)
  const database = await postgres.createDatabase()
  let server = serve(database)
  const [ann, bob] = [1, 2].map(() => startApp({ fetch: (request) => server(request), headers: { 'x-user': 'u' } }))
  ann!.todos.insert({ id: 'kept' })
  await ann!.sync()
  const standby = await postgres.startStandby(database)
  await standby.stopReplay()
  ann!.todos.insert({ id: 'lost' })
  await ann!.sync()

  server = serve(await standby.promote(), { onError: () => {} })
  bob!.todos.insert({ id: 'later' })
  await bob!.sync()
  await ann!.sync()
  expect([ann!.all(), ann!.manager.setAside('todos')]).toEqual([[{ id: 'kept' }, { id: 'later' }], [{ id: 'lost' }]])
})

it('prunes removals and clients, and a device that was away starts afresh with its pending edits', async () => {
  const database = await postgres.createDatabase()
  const { transport } = wire(serve(database))
  const [away, other] = [startApp(transport), startApp(transport)]
  other.todos.insertMany([{ id: 'gone' }, { id: 'kept', n: 0 }])
  await other.sync()
  await away.sync()
  other.todos.removeOne({ id: 'gone' })
  await other.sync()
  away.todos.updateOne({ id: 'kept' }, { $inc: { n: 1 } })

  await runSql(
    database,
    "UPDATE eddydb_commits SET at = at - interval '91 days'; UPDATE eddydb_clients SET seen_at = seen_at - interval '91 days'",
  )
  const opened = await openDatabase(database, { onNotice() {}, onGap() {}, onError: console.error })
  await prune(opened, 90).finally(opened.close)
  expect(await runSql(database, 'SELECT id FROM eddydb_documents UNION ALL SELECT client FROM eddydb_clients')).toEqual(
    [{ id: '"kept"' }],
  )
  await away.sync()
  expect([away.all(), away.errors]).toEqual([[{ id: 'kept', n: 1 }], []])
})

it('uses its tables when another schema has come before them in the search path', async () => {
  const database = await postgres.createDatabase()
  await wire(serve(database), { 'x-user': 'u' }).push([insert(1, 'a')])
  await runSql(database, 'CREATE SCHEMA AUTHORIZATION CURRENT_USER')
  expect((await wire(serve(database), { 'x-user': 'u' }).pull()).rows).toHaveLength(1)
})

it('builds the keys of an index that is declared later, and enforces it', async () => {
  const database = await postgres.createDatabase()
  await wire(serve(database), { 'x-user': 'u' }).push([insert(1, 'a', { slug: 'x' })])
  const server = serve(database, { collections: { todos: { indices: [createIndex('slug', { unique: true })] } } })
  const { rejected } = await wire(server, { 'x-user': 'u' }).push([
    insert(2, 'b', { slug: 'x' }),
    insert(3, 'c', { slug: 'y' }),
  ])
  expect(rejected).toMatchObject([{ number: 2, code: 'UNIQUE_CONSTRAINT' }])
})

it('gets many edits past a slow canWrite in parts, in both protocols', async () => {
  let lag = 0
  const now = performance.now.bind(performance)
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + lag)
  onTestFinished(() => clock.mockRestore())
  const reports: any[] = []
  const authorize = (request: Request) => ({ user: request.headers.get('x-user')!, canWrite: () => (lag += 35) > 0 })
  const server = serve(await postgres.createDatabase(), { authorize, onRequest: (report) => reports.push(report) })
  const old = (request: Request) =>
    request.url.includes('protocol=2') ? new Response('', { status: 404 }) : server(request)
  for (const [user, fetch] of Object.entries({ current: server, old })) {
    const app = startApp({ fetch, headers: { 'x-user': user } })
    app.todos.insertMany(range(500).map((id) => ({ id })))
    await app.sync()
    expect([await server.collection('todos', { partition: user }).count(), app.errors]).toEqual([500, []])
  }
  expect(lag).toBe(1000 * 35)
  const parts = reports
    .filter(({ route, user }) => route === 'push' && user === 'current')
    .map(({ mutations }) => mutations)
  expect([parts.length > 3, parts.reduce((sum, count) => sum + count)]).toEqual([true, 500])
})

it('writes a large document out once for 200 increments', async () => {
  const { push, pull } = wire(serve(await postgres.createDatabase()))
  await push([insert(1, 'a', { n: 0, text: 'x'.repeat(400_000) })])
  const written = vi.spyOn(JSON, 'stringify')
  onTestFinished(() => written.mockRestore())
  expect(await push(range(200).map((i) => increment(i + 2, 'a')))).toEqual({ rejected: [] })
  expect(written.mock.results.filter(({ value }) => value?.length > 400_000).length).toBeLessThan(4)
  expect((await pull()).rows[0].document.n).toBe(200)
})

it('serves others while uploads without a token stall, and ends those', async () => {
  const { post, push, send } = wire(
    serve(await postgres.createDatabase(), { limits: { requests: 3, bodyMilliseconds: 1000 } }),
  )
  const stalled = range(3).map(() => post(new ReadableStream()))
  await sleep(10)
  expect([await push([insert(1, 'a')]), (await send('/health')).status]).toEqual([{ rejected: [] }, 200])
  expect((await Promise.all(stalled)).map(({ status }) => status)).toEqual([408, 408, 408])
})

it("limits each user's rate, and says when to come back", async () => {
  const server = serve(await postgres.createDatabase(), { limits: { requestsPerMinute: 2 } })
  const [ann, bob] = [wire(server), wire(server)]
  await Promise.all([ann.pull(), ann.pull()])
  const refusal = await ann.send('/pull?collection=todos')
  expect([refusal.status, Number(refusal.headers.get('retry-after')) > 20]).toEqual([429, true])
  expect((await bob.pull()).rows).toEqual([])
})

it('tells a device on another instance of a grant and of a revocation', async () => {
  const [database, grants] = [await postgres.createDatabase(), new Grants()]
  const [one, other] = [1, 2].map(() => serve(database, { authorize: grants.authorize }))
  await one!.collection<any>('issues', { partition: 'a' }).insert({ id: 1, project: 'a' })
  const { user, ids, manager, routes } = startDevice(other, grants.add(), { autostart: true })
  await expect.poll(() => routes.includes('/events') && manager.status().isComplete && !manager.isSyncing()).toBe(true)
  for (const [projects, expected] of [
    [['a'], [1]],
    [[], []],
  ]) {
    grants.set(user, projects as string[])
    await one!.refreshAccess(user)
    await expect.poll(() => ids()).toEqual(expected)
  }
})

it('passes on what a running server of the first release writes', async () => {
  const database = await postgres.createDatabase()
  const { push, pull } = wire(serve(database))
  await push([insert(1, 'a')])
  const { checkpoint } = await pull()
  await runSql(
    database,
    `WITH documents AS (INSERT INTO eddydb_documents (feed, id, version, document) VALUES (1, '"b"', 2, '{"id":"b"}'))
     UPDATE eddydb_feeds SET version = 2`,
  )
  expect((await pull({ checkpoint })).rows).toEqual([{ id: 'b', document: { id: 'b' } }])
})
