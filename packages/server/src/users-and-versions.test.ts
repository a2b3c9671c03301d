import { randomId } from '@eddydb/core'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { createSyncServer, type SyncServer } from './index'
import { byHeaders, insert, startApp, update, wire } from './testing/clients'
import { type Postgres, startPostgres } from './testing/postgres'

let postgres: Postgres
let server: SyncServer

beforeAll(async () => {
  postgres = await startPostgres()
  server = createSyncServer({ database: await postgres.createDatabase(), authorize: byHeaders })
})

afterAll(async () => {
  await server?.close()
  await postgres?.stop()
})

/** A device whose storage lasts from one start of the app to the next. */
function createDevice(transport) {
  const stores = new Map<string, { version: number; items: unknown[] }>()
  const adapter = (name: string) => {
    let context
    const save = async (items) => void stores.set(name, { version: context.version, items })
    const load = async () => {
      const { version = context.version, items = [] } = stores.get(name) ?? {}
      await save(context.migrate(items, version))
      return stores.get(name)
    }
    return { versioned: true, register: async (_, given) => void (context = given), load, save }
  }
  let app
  return async (options = {}) => {
    await app?.manager.dispose()
    await app?.todos.dispose()
    app = startApp(transport, {
      persistenceAdapter: adapter,
      collection: { persistence: adapter('todos'), ...options },
    })
    await app.manager.isReady()
    return app as ReturnType<typeof startApp>
  }
}

const idsOf = async ({ pull }) => (await pull()).rows.map(({ id }) => id)

describe('a change of user', () => {
  async function twoUsers(second = wire(server), first = wire(server)) {
    const session = { caller: first }
    const start = createDevice({ fetch: server, headers: () => session.caller.transport.headers })
    const app = await start()
    await app.sync()
    app.todos.insert({ id: 'of ann' })
    session.caller = second
    return { ann: first, bob: second, session, start, app }
  }

  it('keeps an unsent edit for the user who made it, says so, and syncs the other user meanwhile', async () => {
    const { ann, bob, session, start } = await twoUsers()
    await bob.push([insert(1, 'stored')])
    let app = await start()
    await app.manager.startAll()
    await app.sync()
    app.todos.insert({ id: 'of bob' })
    await app.sync()
    await expect
      .poll(() => app.manager.status())
      .toMatchObject({ state: 'error', pending: 1, error: { message: expect.stringContaining('another user') } })
    expect([app.all(), app.errors.length]).toEqual([[{ id: 'of bob' }, { id: 'stored' }], 1])

    session.caller = ann
    app = await start()
    await app.sync()
    expect([app.all(), app.manager.status().pending]).toEqual([[{ id: 'of ann' }], 0])
    expect([await idsOf(ann), await idsOf(bob)]).toEqual([['of ann'], ['stored', 'of bob']])
  })

  it('does not push an edit into another partition of the same user, and can give it up', async () => {
    const inTeam = (user: string) => wire(server, { 'x-user': user, 'x-team': randomId() })
    const { bob, app } = await twoUsers(inTeam('ann'), inTeam('ann'))
    await app.sync()
    expect([await idsOf(bob), app.manager.status().pending]).toEqual([[], 1])
    app.manager.discardWaiting('todos')
    expect(app.manager.status().pending).toBe(0)
  })

  it.each([{ owner: 5 }, { version: 0 }, { version: '2' }])('refuses a push with %o', async (fields) => {
    const body = JSON.stringify({ collection: 'todos', mutations: [insert(1, 'a')], ...fields })
    expect((await wire(server).post(body)).status).toBe(400)
  })
})

it('sets aside what a server that has lost its data no longer has', async () => {
  const empty = createSyncServer({ database: await postgres.createDatabase(), authorize: byHeaders })
  onTestFinished(() => empty.close())
  let current = server
  const app = await createDevice({ ...wire(server).transport, fetch: (request) => current(request) })()
  app.todos.insert({ id: 1 })
  await app.sync()
  current = empty
  await app.sync()
  expect([app.all(), app.manager.setAside('todos'), app.errors.length]).toEqual([[], [{ id: 1 }], 1])
})

describe('a migration', () => {
  const version2 = {
    version: 2,
    migrations: { 2: ({ name, n, ...rest }) => ({ ...rest, title: name, count: n, tags: [] }) },
  }

  async function threeDevices() {
    const user = wire(server)
    const starts = [0, 1, 2].map(() => createDevice(user.transport))
    const apps = await Promise.all(starts.map((start) => start()))
    apps[0]!.todos.insert({ id: 1, name: 'a', n: 1 })
    for (const app of apps) await app.sync()
    return { user, starts, apps }
  }

  it('is no edit, and so overwrites none of another device', async () => {
    const { user, starts } = await threeDevices()
    const first = await starts[0]!(version2)
    first.todos.updateOne({ id: 1 }, { $set: { tags: ['urgent'] } })
    await first.sync()
    const { checkpoint } = await user.pull()
    const away = await starts[1]!(version2)
    const fresh = await createDevice(user.transport)(version2)
    for (const app of [away, fresh, first]) {
      await app.sync()
      expect([app.all(), app.errors]).toEqual([[{ id: 1, title: 'a', count: 1, tags: ['urgent'] }], []])
    }
    expect((await user.pull({ checkpoint })).rows).toEqual([])
  })

  it('keeps pending edits of renamed fields, and reshapes what old apps write later', async () => {
    const { user, starts, apps } = await threeDevices()
    apps[0]!.todos.updateOne({ id: 1 }, { $inc: { n: 10 }, $set: { name: 'pending' } })
    const updated = await starts[0]!(version2)
    updated.todos.insert({ id: 2, title: 'new', count: 0, tags: ['kept'] })
    await updated.sync()
    expect(updated.todos.findOne(1)).toEqual({ id: 1, title: 'pending', count: 11, tags: [] })

    const old = apps[1]!
    await old.sync()
    old.todos.updateOne({ id: 1 }, { $inc: { n: 100 }, $set: { name: 'later' } })
    old.todos.updateOne({ id: 2 }, { $set: { name: 'renamed', done: true } })
    old.todos.insert({ id: 3, name: 'old', n: 3 })
    await old.sync()
    // A client that names no version.
    await user.push([update(1, 1, { inc: [[['n'], 1000]] }), insert(2, 4, { name: 'older', n: 4 })])

    const late = await starts[1]!(version2)
    for (const app of [updated, late]) {
      await app.sync()
      expect(app.errors).toEqual([])
      expect(app.all()).toEqual([
        { id: 1, title: 'later', count: 1111, tags: [] },
        { id: 2, title: 'renamed', count: 0, tags: ['kept'], done: true },
        { id: 3, title: 'old', count: 3, tags: [] },
        { id: 4, title: 'older', count: 4, tags: [] },
      ])
    }
  })

  it('shows a document that it fails on as it came, reports that, and syncs the rest', async () => {
    const { user, apps } = await threeDevices()
    apps[0]!.todos.insert({ id: 2 })
    await apps[0]!.sync()
    const migrations = { 2: (one) => ({ ...one, name: one.name.toUpperCase() }) }
    const app = await createDevice(user.transport)({ version: 2, migrations })
    await app.sync()
    expect(app.all()).toEqual([{ id: 1, name: 'A', n: 1 }, { id: 2 }])
    expect(app.errors).toMatchObject([{ message: expect.stringContaining('migration to version 2 failed') }])
  })
})
