import { Collection, createIndex, UniqueConstraintError } from '@eddydb/core'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import type { Query } from '../database/database'
import { openDatabase } from '../database/open'
import { serveFrom, type SyncServer } from '../server'
import { World } from '../simulation/testing/world'
import { insert, wire } from '../testing/clients'
import { type Postgres, startPostgres } from '../testing/postgres'
import { collections, Grants, newProjects, startDevice } from '../testing/team'

const VALUES = [
  null,
  undefined,
  0,
  -1.5,
  2,
  2n,
  1e300,
  '',
  'a',
  'ab',
  'é',
  '🦊',
  'x'.repeat(200),
  true,
  false,
  new Date(5),
  [],
  [0, 'a'],
  [2, 9],
  { k: 1 },
]
const range = (count: number) => Array.from({ length: count }, (_, i) => i)

describe.each(['PGlite', 'PostgreSQL'])('the backend on %s', (kind) => {
  const grants = new Grants()
  let postgres: Postgres | undefined
  let server: SyncServer
  let rowsRead = 0
  beforeAll(async () => {
    postgres = kind === 'PGlite' ? undefined : await startPostgres()
    const database = (await postgres?.createDatabase()) ?? 'memory://'
    const counting =
      (query: Query): Query =>
      async (sql, parameters) => {
        const rows = await query<never>(sql, parameters)
        rowsRead += rows.length
        return rows
      }
    const declared = {
      ...collections,
      mixed: { indices: [createIndex('a'), createIndex(['b', 'a'])] },
      posts: {
        version: 2,
        migrations: { 2: ({ name, ...post }) => ({ ...post, title: name }) },
        indices: [createIndex('title')],
      },
    }
    server = serveFrom(
      (hooks) => openDatabase(database, hooks).then((opened) => ({ ...opened, query: counting(opened.query) })),
      { database, authorize: grants.authorize, collections: declared },
    )
    await server.ready()
  })
  afterAll(async () => {
    await server?.close()
    await postgres?.stop()
  })
  const fresh = (name = 'issues') => {
    const [partition] = newProjects(1)
    return { partition, issues: server.collection<any>(name, { partition }) }
  }

  it('answers as a collection in memory does, whichever index serves', async () => {
    const world = new World('backend')
    const documents = range(80).map((id) =>
      Object.fromEntries(
        Object.entries({ id, a: world.pick(VALUES), b: world.pick(VALUES) }).filter(([, value]) => value !== undefined),
      ),
    )
    const [{ issues }, oracle] = [fresh('mixed'), new Collection<any>()]
    oracle.insertMany(documents)
    await issues.insertMany(documents)
    const value = () => world.pick(VALUES) ?? null
    const condition = () =>
      world.pick<any>([
        value,
        () => ({ $in: [value(), value()] }),
        () => ({ $gt: value() }),
        () => ({ $gte: value(), $lt: value() }),
        () => ({ $lte: value() }),
      ])()
    for (let i = 0; i < 200; i++) {
      const selector = world.pick<any>([
        {},
        { a: condition() },
        { b: condition(), a: condition() },
        { b: value() },
        { $or: [{ a: condition() }, { b: condition() }] },
      ])
      const way = world.pick([1, -1] as const)
      const options = {
        sort: { ...(world.oneIn(3) && { b: way }), a: way, id: 1 as const },
        skip: world.below(3),
        limit: world.pick([1, 5, 100]),
      }
      expect(await issues.find(selector, options), String(i)).toEqual(oracle.find(selector, options).fetch())
    }
  })

  it('reads only what it returns, by id and by a declared index', async () => {
    const { issues } = fresh()
    await issues.insertMany(range(1000).map((id) => ({ id, open: id % 2 === 0, at: id, slug: `s${id}` })))
    rowsRead = 0
    expect((await issues.find({ open: true }, { sort: { at: -1 }, limit: 3 })).map(({ id }) => id)).toEqual([
      998, 996, 994,
    ])
    expect([(await issues.findOne(7)).at, await issues.count({ slug: 's7' })]).toEqual([7, 1])
    expect(rowsRead).toBeLessThan(10)
  })

  it('reaches clients and onChange with its writes, and hears of theirs', async () => {
    const { issues, partition } = fresh()
    const heard: any[] = []
    const stop = server.onChange((change) => heard.push(change))
    const ann = startDevice(server, grants.add(partition), { autostart: true })
    await issues.insert({ id: 1, project: partition, n: 0 })
    await expect.poll(() => ann.ids()).toEqual([1])
    ann.issues.removeOne({ id: 1 })
    await ann.sync()
    stop()
    const document = { id: 1, project: partition, n: 0 }
    expect(heard).toEqual([
      { collection: 'issues', partition, user: undefined, changes: [{ id: 1, after: document }] },
      { collection: 'issues', partition, user: ann.user, changes: [{ id: 1, before: document }] },
    ])
  })

  it('loses no update, and inserts no twin, among writes that overlap', async () => {
    const { issues, partition } = fresh()
    await Promise.all(range(10).map(() => issues.updateOne({ kind: 'counter' }, { $inc: { n: 1 } }, { upsert: true })))
    const add = () =>
      server.transaction(async (tx) => {
        const own = tx.collection<any>('issues', { partition })
        await own.insert({ n: await own.count() })
      })
    await Promise.all(range(8).map(add))
    expect((await issues.find({}, { sort: { n: 1 } })).map(({ n }) => n)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 10])
  })

  it('writes nothing of a transaction that throws, and keeps to the rules', async () => {
    const { issues, partition } = fresh()
    await issues.insert({ id: 1, slug: 'x' })
    const failing = server.transaction(async (tx) => {
      await tx.collection<any>('comments', { partition }).insert({ id: 1 })
      await tx.collection<any>('issues', { partition }).insert({ id: 2, slug: 'x' })
    })
    await expect(failing).rejects.toThrow(UniqueConstraintError)
    await expect(issues.insert({ id: 1 })).rejects.toThrow(UniqueConstraintError)
    await expect(issues.updateOne({ id: 1 }, { $set: { n: -1 } })).rejects.toThrow('Too small')
    expect([await issues.find(), await server.collection('comments', { partition }).count()]).toEqual([
      [{ id: 1, slug: 'x' }],
      0,
    ])
    expect(() => server.collection('issues')).toThrow('name the partition')
  })

  it("sees an old app's documents in the declared shape, and has a newer app wait", async () => {
    const { issues: posts, partition } = fresh('posts')
    const { post } = wire(server, { 'x-user': grants.add(partition) })
    const pushAs = (version: number) =>
      post(
        JSON.stringify({
          collection: 'posts',
          version,
          mutations: [insert(version, version, { project: partition, name: 'Old' })],
        }),
      )
    expect([(await pushAs(1)).status, (await pushAs(3)).status]).toEqual([200, 503])
    await posts.updateOne({ title: 'Old' }, { $set: { title: 'New' } })
    expect(await posts.find({ title: 'New' })).toEqual([{ id: 1, project: partition, title: 'New' }])
  })
})
