import { isDeepStrictEqual } from 'node:util'
import { dataSets } from '../data/data-sets'
import { serveJob } from '../harness/child'
import { collectGarbage, sample } from '../harness/measure'
import type { Figure, Options } from '../harness/suite'

export interface OneChangeJob {
  engine: string
  size: number
  options: Options
}

type Item = { id: string | number; revision?: number }
type Changes = { added: Item[]; modified: Item[]; removed: Item[] }

/** The part of the API that the two libraries share. */
interface Library {
  Collection: new (options: object) => {
    updateOne(selector: object, modifier: object): unknown
    findOne(selector: object): Item | undefined
    find(): { count(): number }
  }
  SyncManager: new (options: object) => {
    addCollection(collection: object, options: object): void
    sync(name: string): Promise<void>
  }
}

const libraries: Record<string, () => Promise<object>> = {
  eddydb: async () => ({ ...(await import('@eddydb/core')), ...(await import('@eddydb/sync')) }),
  signaldb: async () => ({ ...(await import('@signaldb/core')), ...(await import('@signaldb/sync')) }),
}

/** The backend is two functions that answer at once, so all the time is the client's. */
async function measure({ engine, size, options }: OneChangeJob): Promise<Record<string, Figure>> {
  const { Collection, SyncManager } = (await libraries[engine]!()) as Library
  const items = dataSets[options.data].generate(size, options.lists) as Item[]
  const rows = new Map(items.map((item) => [item.id, item]))
  const added = items.map((item) => ({ ...item }))
  let news: Item[] = []
  const collection = new Collection({})
  const manager = new SyncManager({
    autostart: false,
    pull: async () => ({ changes: { added: added.splice(0), modified: news.splice(0), removed: [] } }),
    push: async (_: unknown, { changes }: { changes: Changes }) => {
      for (const item of changes.modified) rows.set(item.id, item)
      news = changes.modified.map((item) => ({ ...item }))
    },
  })
  manager.addCollection(collection, { name: 'items' })
  await manager.sync('items')

  let revision = 0
  let id = items[0]!.id
  const next = (): void => void (id = items[(++revision * 7919) % size]!.id)
  const prepare: Record<string, () => void> = {
    push: () => collection.updateOne({ id }, { $set: { revision } }),
    pull: () => {
      rows.set(id, { ...rows.get(id)!, revision })
      news = [{ ...rows.get(id)! }]
    },
  }
  const check = (): void => {
    const isSynced =
      rows.get(id)!.revision === revision && isDeepStrictEqual({ ...collection.findOne({ id }) }, { ...rows.get(id) })
    if (!isSynced) throw new Error(`Document ${id} differs between the client and the backend.`)
  }

  const figures: Record<string, Figure> = {}
  for (const name of options.cases.filter((one) => one in prepare)) {
    await collectGarbage()
    const before = (): void => (next(), prepare[name]!())
    figures[name] = (
      await sample({ seconds: options.seconds, maxSteps: 5000, before, run: () => manager.sync('items'), after: check })
    ).median
  }
  if (collection.find().count() !== size) throw new Error('The client has lost or gained documents.')
  return figures
}

serveJob(measure)
