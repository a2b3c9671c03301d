import { Collection, createIndex } from '@eddydb/core'
import { createSyncServer } from '@eddydb/server'
import { createHttpTransport, SyncManager } from '@eddydb/sync'
import { startPostgres } from '../../../packages/server/src/testing/postgres'
import type { Report } from '../harness/suite'
import { count, SUBJECT } from './sizes'

const SAMPLES = 200
const BATCH = 10_000

type Row = { id: number; project?: string; open?: boolean; at?: number; n?: number }

/** In milliseconds, after as many runs again to warm up. */
async function median(work: () => Promise<unknown>): Promise<number> {
  const times: number[] = []
  for (let i = 0; i < 2 * SAMPLES; i++) {
    const start = performance.now()
    await work()
    times.push(performance.now() - start)
  }
  return times.slice(SAMPLES).sort((a, b) => a - b)[SAMPLES / 2]!
}

/** What one change and one indexed read cost as a user's partitions and a partition's documents grow. No HTTP is used. */
export async function measureScale(report: Report, size: number): Promise<void> {
  const postgres = await startPostgres()
  let partitions: string[] = []
  const server = createSyncServer({
    database: await postgres.createDatabase(),
    collections: { issues: { indices: [createIndex(['open', 'at'])] } },
    authorize: () => ({ user: 'user', partitions, partitionOf: ({ project }: Row) => project! }),
  })
  const note = (name: string, title: string, value: number): void =>
    void report.rows.push({ name, title, unit: 'ms', figures: { [SUBJECT]: { value, samples: SAMPLES } } })
  try {
    for (const total of [10, 1000]) {
      partitions = Array.from({ length: total }, (_, i) => `project:${total}:${i}`)
      const rows = new Collection<Row>()
      const manager = new SyncManager({
        ...createHttpTransport({ url: 'http://localhost', fetch: server }),
        autostart: false,
      })
      manager.addCollection(rows as Collection, { name: 'cards' })
      rows.insertMany(partitions.map((project, id) => ({ id, project, n: 0 })))
      await manager.syncAll()
      const change = (): Promise<void> => (rows.updateOne({ id: 1 }, { $inc: { n: 1 } }), manager.syncAll())
      note(`partitions-${total}`, `Push and pull one change, with ${count(total)} partitions`, await median(change))
      await manager.dispose()
      if (rows.findOne(1)!.n !== 2 * SAMPLES) throw new Error('An edit was lost.')
    }
    for (const total of [Math.ceil(size / 10), size]) {
      const issues = server.collection<Row>('issues', { partition: `size:${total}` })
      for (let at = 0; at < total; at += BATCH) {
        await issues.insertMany(
          Array.from({ length: Math.min(BATCH, total - at) }, (_, i) => ({ id: at + i, open: true, at: at + i })),
        )
      }
      const find = (): Promise<Row[]> => issues.find({ open: true }, { sort: { at: -1 }, limit: 20 })
      note(`find-${total}`, `The backend finds 20 by an index, among ${count(total)}`, await median(find))
      if ((await find())[0]!.id !== total - 1) throw new Error('The backend has found the wrong documents.')
    }
  } finally {
    await server.close()
    await postgres.stop()
  }
}
