import { afterAll, beforeAll, expect, it } from 'vitest'
import { createSyncServer, type SyncServer } from './index'
import { byHeaders, insert, startApp, wire } from './testing/clients'
import { type Postgres, startPostgres } from './testing/postgres'
import { Device, settle, World } from './testing/simulation'

const SEEDS = Number(process.env.SEEDS ?? 8)
const STEPS = 400

let postgres: Postgres
let database: string
let server: SyncServer
const serve = () => createSyncServer({ database, authorize: byHeaders, limits: { pageRows: 3, mutations: 4 } })

beforeAll(async () => {
  postgres = await startPostgres()
  database = await postgres.createDatabase()
  server = serve()
})

afterAll(async () => {
  await server?.close()
  await postgres?.stop()
})

it.each(Array.from({ length: SEEDS }, (_, i) => i + 1))('converges with every edit once, for seed %i', async (seed) => {
  const [user, isAtomic] = [`user ${seed}`, seed % 2 === 0]
  const world = new World(Math.imul(seed, 0x9e3779b1), (request) => server(request))
  await wire(server, { 'x-user': user }).push([insert(1, 'tally', { total: 0, marks: {}, counts: {}, log: [] })])
  const devices = [0, 1, 2].map(() => new Device(world, user, isAtomic))
  /** The edits whose `flush` has resolved. A crash may take any other. */
  const accepted = { marks: [] as string[], inserts: [] as string[], removals: [] as string[] }
  const removing = new Set<string>()

  /** Each edit of the tally leaves a mark of its own, so the counters can be checked against the marks. */
  function edit(who: number, step: number) {
    const { todos } = devices[who]!
    const name = `${who}-${step}`
    const accept = (list: string[], id = name) => void todos.flush().then(() => list.push(id))
    const others = todos.find({ id: { $ne: 'tally' } }).fetch()
    const other = others[world.pick(others.length)]
    const kind = world.pick(8)
    if (kind < 3) {
      const modifier = {
        $set: { [`marks.${name}`]: true },
        $inc: { total: 1, [`counts.of${who}`]: 1 },
        $push: { log: name },
      }
      if (todos.updateOne({ id: 'tally' }, modifier)) accept(accepted.marks)
    } else if (kind < 5) {
      todos.insert({ id: name, n: 0 })
      accept(accepted.inserts)
    } else if (kind === 5) todos.insert({ id: name, n: -1 })
    else if (other && kind === 6) todos.updateOne({ id: other.id }, { $set: { by: name } })
    else if (other) {
      removing.add(other.id)
      todos.removeOne({ id: other.id })
      accept(accepted.removals, other.id)
    }
  }

  for (let step = 0; step < STEPS; step++) {
    const who = world.pick(devices.length)
    const device = devices[who]!
    const roll = world.pick(200)
    if (roll < 30) edit(who, step)
    else if (roll < 50 && !device.manager.isSyncing()) device.manager.sync('todos').catch(() => {})
    else if (roll >= 50 && roll < 54) device.restart()
    else if (roll === 54) server = await server.close().then(serve)
    else await world.advance()
    await settle()
    // What the screen shows on the way: no increment twice, and none missing.
    const shown = device.todos.findOne('tally')
    if (shown) expect(shown.total).toBe(Object.keys(shown.marks).length)
  }

  world.isFaulty = false
  for (let round = 0; round < 2; round++) {
    let isDone = false
    const syncs = Promise.all(devices.map(({ manager }) => manager.sync('todos'))).finally(() => (isDone = true))
    while (!isDone || world.events.length > 0) await world.advance()
    await syncs
  }

  const observer = startApp({ fetch: server, headers: { 'x-user': user } })
  await observer.sync()
  for (const device of devices) expect([device.all(), device.manager.status().pending]).toEqual([observer.all(), 0])
  const { total, marks, counts, log } = observer.todos.findOne('tally')
  const names = Object.keys(marks)
  const ids = observer.all().map(({ id }) => id)
  expect(accepted.marks.length + accepted.inserts.length).toBeGreaterThan(5)
  expect(names).toEqual(expect.arrayContaining(accepted.marks))
  for (const who of devices.keys())
    expect(counts[`of${who}`] ?? 0).toBe(names.filter((name) => name[0] === `${who}`).length)
  expect(total).toBe(names.length)
  expect(log.toSorted()).toEqual(names.toSorted())
  expect(ids).toEqual(expect.arrayContaining(accepted.inserts.filter((id) => !removing.has(id))))
  expect(accepted.removals.filter((id) => ids.includes(id))).toEqual([])
  expect(observer.todos.find({ n: -1 }).count()).toBe(0)
})
