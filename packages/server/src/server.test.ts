import { Collection, randomId } from '@eddydb/core'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { createSyncServer, type SyncServer } from './index'
import { byHeaders, increment, insert, startApp, update, wire } from './testing/clients'
import { type Postgres, startPostgres } from './testing/postgres'

const limits = {
  bodyBytes: 20_000,
  mutations: 20,
  documentBytes: 5000,
  depth: 10,
  pageRows: 7,
  pageBytes: 8000,
  streamsPerUser: 2,
}
const nested = (levels: number) => (levels === 0 ? 1 : { a: nested(levels - 1) })

describe.each(['PGlite', 'PostgreSQL'])('on %s', (kind) => {
  let postgres: Postgres | undefined
  let server: SyncServer
  const failures: unknown[] = []

  beforeAll(async () => {
    postgres = kind === 'PostgreSQL' ? await startPostgres() : undefined
    const database = (await postgres?.createDatabase()) ?? 'memory://'
    server = createSyncServer({ database, authorize: byHeaders, limits, onError: (error) => failures.push(error) })
    await server.ready()
  })

  afterAll(async () => {
    await server?.close()
    await postgres?.stop()
    expect(failures).toEqual([])
  })

  it('applies a repeated mutation once, and repeats its rejection', async () => {
    const { push, pull } = wire(server)
    const mutations = [insert(1, 'a', { n: 0 }), increment(2, 'a', -5), increment(3, 'a')]
    const answer = { rejected: [{ clientId: 'c', number: 2, reason: 'n must not be negative' }] }
    expect(await Promise.all([push(mutations), push(mutations)])).toEqual([answer, answer])
    expect(await push([...mutations, increment(4, 'a')])).toEqual(answer)
    expect((await pull()).rows).toEqual([{ id: 'a', document: { id: 'a', n: 2 } }])
  })

  it('merges fields, counts all increments, and lets a removal win over an edit', async () => {
    const { transport } = wire(server)
    const [ann, bob] = [startApp(transport), startApp(transport)]
    ann.todos.insertMany([{ id: 1, n: 0, title: 'x', gone: true }, { id: 2 }])
    await ann.sync()
    await bob.sync()
    ann.todos.updateOne({ id: 1 }, { $inc: { n: 1 }, $set: { title: 'ann', a: 1 }, $unset: { gone: true } })
    ann.todos.removeOne({ id: 2 })
    bob.todos.updateMany({}, { $inc: { n: 2 }, $set: { title: 'bob', b: 1 } })
    for (const one of [ann, bob, ann]) await one.sync()
    for (const one of [ann, bob]) expect(one.all()).toEqual([{ id: 1, n: 3, title: 'bob', a: 1, b: 1 }])
  })

  it('keeps what two clients add to one array and take from it', async () => {
    const { transport } = wire(server)
    const [ann, bob] = [startApp(transport), startApp(transport)]
    ann.todos.insert({ id: 1, tags: ['old'], people: [{ name: 'cy' }] })
    await ann.sync()
    await bob.sync()
    ann.todos.updateOne(
      { id: 1 },
      { $push: { log: 'ann' }, $addToSet: { tags: 'new' }, $pull: { people: { name: 'cy' } } },
    )
    bob.todos.updateOne({ id: 1 }, { $push: { log: 'bob', people: { name: 'di' } }, $addToSet: { tags: 'new' } })
    for (const one of [bob, ann, bob]) await one.sync()
    const merged = { id: 1, log: ['bob', 'ann'], tags: ['old', 'new'], people: [{ name: 'di' }] }
    for (const one of [ann, bob]) expect(one.all()).toEqual([merged])
  })

  it('counts for two clients who both create a counter bare, and then increment it', async () => {
    const { transport } = wire(server)
    const apps = [startApp(transport), startApp(transport)]
    for (const { todos, sync } of apps) {
      todos.insert({ id: 'visits' })
      todos.updateOne({ id: 'visits' }, { $inc: { n: 1 } })
      await sync()
    }
    expect(apps[1]!.all()).toEqual([{ id: 'visits', n: 2 }])
  })

  it('carries every kind of value and name unchanged, as data', async () => {
    const { transport } = wire(server)
    const name = `x'); DROP TABLE eddydb_feeds; -- ü/&?`
    const [ann, bob] = [1, 2].map(() => startApp(transport, { name, collection: { primaryKey: '_id' } }))
    const values = {
      date: new Date(5),
      big: 2n ** 70n,
      bytes: new Uint8Array([1]),
      set: new Set([NaN]),
      pattern: /(a+)+$/,
    }
    const odd = JSON.parse(
      '{"_id":"\\u0000\\ud800\'","__proto__":{"x":1},"$where":"while(1){}","text":"\\u0000\\ud800\\\\"}',
    )
    ann!.todos.insertMany([{ _id: 1, ...values }, { _id: '1' }, { _id: 'NULL' }, odd])
    await ann!.sync()
    await bob!.sync()
    expect(bob!.all()).toEqual([{ _id: 1, ...values }, odd, { _id: '1' }, { _id: 'NULL' }])
    expect(ann!.errors).toEqual([])
  })

  it('treats a path through __proto__ as fields, and a document’s own id as unchangeable', async () => {
    const { push, transport } = wire(server)
    await push([insert(1, 'a'), update(2, 'a', { set: [[['__proto__', 'polluted'], 1]], unset: [['id']] })])
    const app = startApp(transport)
    await app.sync()
    expect(Object.entries(app.all()[0]).sort()).toEqual([
      ['__proto__', { polluted: 1 }],
      ['id', 'a'],
    ])
    expect('polluted' in {}).toBe(false)
  })

  it('splits a long outbox, pages a long pull, and tells a client that was away of removals', async () => {
    const { transport, pull } = wire(server)
    const [ann, away] = [startApp(transport), startApp(transport)]
    ann.todos.insertMany(Array.from({ length: 60 }, (_, id) => ({ id, text: 'x'.repeat(id < 10 ? 3000 : 1) })))
    await ann.sync()
    await away.sync()
    expect(away.all()).toHaveLength(60)
    const first = await pull()
    expect([first.rows.length, first.hasMore]).toEqual([3, true])
    ann.todos.removeMany({ id: { $gt: 0 } })
    await ann.sync()
    await away.sync()
    expect([away.all().map(({ id }) => id), ann.errors]).toEqual([[0], []])
  })

  it('rolls back what cannot be stored, without blocking what can', async () => {
    const app = startApp(wire(server).transport)
    app.todos.insertMany([
      { id: 'body', text: 'x'.repeat(30_000) },
      { id: 'document', text: 'x'.repeat(6000) },
      { id: 'deep', a: nested(10) },
      { id: 'deeper', a: nested(50) },
      { id: 'blob', blob: new Blob() },
      { id: 'forbidden', n: -1 },
      { id: 'x'.repeat(2000) },
      { id: 'fine', a: nested(9) },
    ])
    await app.sync()
    expect([app.all().map(({ id }) => id), app.errors.length, app.manager.status().pending]).toEqual([['fine'], 7, 0])
  })

  it('keeps each user’s rows, wake-ups and numbers apart', async () => {
    const [ann, bob] = [wire(server), wire(server)]
    const hear = await bob.listen('collection=todos&collection=notes&collection=secret')
    expect(await hear()).toBe('data: "todos"\n\ndata: "notes"\n\ndata: "secret"\n\n')
    await ann.push([insert(100, 'a')])
    await bob.push([insert(1, 'b')], 'notes')
    expect(await hear()).toBe('data: "notes"\n\n')
    await bob.push([insert(1, 'b')])
    const { checkpoint } = await ann.pull()
    expect(await bob.pull({ checkpoint })).toMatchObject({ rows: [{ id: 'b' }], reset: true })
  })

  it('tells an app that one of its collections is forbidden, and syncs the others', async () => {
    const ann = wire(server)
    await ann.push([insert(1, 'a')])
    const app = startApp(ann.transport, { autostart: true })
    app.manager.addCollection(new Collection(), { name: 'secret' })
    await expect.poll(app.all).toEqual([{ id: 'a' }])
    await expect.poll(() => app.manager.status('secret')).toMatchObject({ state: 'error', error: { value: 401 } })
  })

  it('shares rows but not numbers within a partition', async () => {
    const team = { 'x-team': randomId() }
    const [ann, bob] = [wire(server, team), wire(server, team)]
    await ann.push([insert(100, 'a', { n: 0 })])
    await bob.push([increment(1, 'a')])
    expect((await ann.pull()).rows).toEqual([{ id: 'a', document: { id: 'a', n: 1 } }])
  })

  it('replaces a client’s rows when it turns up as another user', async () => {
    const [ann, bob] = [wire(server), wire(server)]
    await ann.push([insert(1, 'of ann')])
    await bob.push(Array.from({ length: 20 }, (_, i) => insert(i + 1, i)))
    let caller = ann
    const app = startApp({ fetch: server, headers: () => caller.transport.headers })
    await app.sync()
    caller = bob
    await app.sync()
    expect(app.all().map(({ id }) => id)).toEqual([...Array(20).keys()])
  })

  it('wakes a client over HTTP, with one stream for all its collections', async () => {
    const { url } = await server.listen({ port: 0 })
    const { transport, push } = wire(server)
    const routes: string[] = []
    const noting = (request: Request) => (routes.push(new URL(request.url).pathname), fetch(request))
    const app = startApp({ url, headers: transport.headers, fetch: noting }, { autostart: true })
    const notes = new (app.todos.constructor as any)()
    app.manager.addCollection(notes, { name: 'notes' })
    await expect.poll(() => routes.filter((route) => route === '/pull').length).toBeGreaterThan(0)
    await push([insert(1, 'a')], 'notes')
    await expect.poll(() => notes.find().count()).toBe(1)
    expect(routes.filter((route) => route === '/events')).toHaveLength(1)
  })

  it('refuses bad requests with a 4xx, and stores nothing of them', async () => {
    const { send, post, pull } = wire(server)
    const pushing = (mutations, collection: unknown = 'todos') => post(JSON.stringify({ collection, mutations }))
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(1000)) })
    const cases: [number, Promise<Response>][] = [
      [400, post('{')],
      [400, post('null')],
      [400, pushing([insert(1, 'a')], 'a\0b')],
      [400, pushing([insert(1, 'a'), insert(1, 'b')])],
      [400, pushing([insert(1, 'a'), insert(2.5, 'b')])],
      [400, pushing([insert(1, null)])],
      [400, pushing([update(1, 'a', { set: [[[], 1]] })])],
      [400, pushing([update(1, 'a', { inc: [[['n'], '1']] })])],
      [400, pushing([insert(1, 'a', { when: { $eddy: 'Function', value: 'x' } })])],
      [400, pushing([update(1, 'a', { lists: [[['l'], 'sort', []]] })])],
      [400, pushing([update(1, 'a', { lists: Array(2).fill([['l'], 'append', [1]]) })])],
      [400, send('/pull?collection=todos&protocol=2')],
      [400, send('/pull?collection=todos&protocol=3')],
      [400, send('/pull')],
      [400, send('/events')],
      [401, pushing([insert(1, 'a')], 'secret')],
      [401, send('/pull?collection=todos', { headers: { 'x-user': '' } })],
      [401, send('/events?collection=secret')],
      [404, send('/other')],
      [413, post(endless)],
      [413, post('['.repeat(10_000))],
      [413, pushing(Array.from({ length: 21 }, (_, i) => insert(i + 1, i)))],
      [
        415,
        send('/push', { method: 'POST', body: JSON.stringify({ collection: 'todos', mutations: [insert(1, 'a')] }) }),
      ],
    ]
    const statuses = await Promise.all(cases.map(async ([, response]) => (await response).status))
    expect(statuses).toEqual(cases.map(([status]) => status))
    expect((await pull()).rows).toEqual([])
  })

  it('limits the streams of a user, and frees the place of one that closes', async () => {
    const { send, listen } = wire(server)
    await listen()
    await send('/events?collection=todos', { method: 'HEAD' })
    const second = await send('/events?collection=todos')
    expect([second.status, (await send('/events?collection=todos')).status]).toEqual([200, 429])
    await second.body!.cancel()
    expect(await (await listen())()).toContain('todos')
  })

  it('is healthy, and closed to other origins', async () => {
    const response = await wire(server).send('/health', { headers: { origin: 'http://localhost:1' } })
    expect([await response.json(), response.headers.get('access-control-allow-origin')]).toEqual([{ ok: true }, null])
  })

  // Each of these needs a database of its own, which takes PGlite seconds.
  if (kind === 'PGlite') return

  describe('with options of its own', () => {
    async function serve(options) {
      const other = createSyncServer({ database: await postgres!.createDatabase(), ...options })
      onTestFinished(() => other.close())
      return other
    }

    it('opens to the origins that it is given, under its base path', async () => {
      const { send } = wire(await serve({ cors: 'http://localhost:5173', basePath: 'sync/' }))
      const allowed = async (origin: string, method: string) =>
        (await send('/sync/pull?collection=a', { method, headers: { origin } })).headers.get(
          'access-control-allow-origin',
        )
      for (const method of ['OPTIONS', 'GET']) {
        expect(await allowed('http://localhost:5173', method)).toBe('http://localhost:5173')
        expect(await allowed('http://localhost:5174', method)).toBeNull()
      }
    })

    it('fails a request when authorize names no user or canWrite throws, and keeps the reason to itself', async () => {
      const logged: unknown[] = []
      const canWrite = ({ id }) => id === 'a' || Promise.reject(new Error('private detail'))
      const authorize = (request: Request) =>
        request.method === 'GET' && request.url.includes('odd') ? {} : { user: 'u', canWrite }
      const { send, push, pull } = wire(await serve({ authorize, onError: (error) => logged.push(error) }))
      expect((await send('/pull?collection=odd')).status).toBe(500)
      expect(await push([insert(1, 'a'), insert(2, 'b')])).toEqual({
        error: 'The server failed. Its log has the reason.',
      })
      expect([logged.length, (await pull()).rows]).toEqual([2, []])
    })

    it('refuses requests beyond its limit, and finishes the running one on close', async () => {
      let proceed: ((verdict: boolean) => void) | undefined
      const authorize = () => ({ user: 'u', canWrite: () => new Promise((resolve) => (proceed = resolve)) })
      const other = await serve({ authorize, limits: { requests: 1 } })
      const { send, push } = wire(other)
      const pushing = push([insert(1, 'a')])
      await expect.poll(() => proceed).toBeDefined()
      expect((await send('/pull?collection=a')).status).toBe(429)
      const closing = other.close()
      expect((await send('/health')).status).toBe(503)
      proceed!(true)
      expect(await pushing).toEqual({ rejected: [] })
      await closing
    })
  })
})

it.each([
  [{ database: 'mysql://localhost/x' }, 'database must be'],
  [{ database: 'memory://', limits: { depth: 500 } }, 'limits.depth'],
  [{ database: 'memory://', limits: { size: 1 } }, 'no limit "size"'],
  [{ database: 'memory://', cors: 'http://localhost/app' }, 'without a path'],
  [{ database: 'memory://', authorize: null }, 'authorize must be a function'],
])('refuses the options %o', (options, message) => {
  expect(() => createSyncServer(options as any)).toThrow(message)
})
