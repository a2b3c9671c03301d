import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Collection } from '@eddydb/core'
import { createFilesystemAdapter } from '@eddydb/fs'
import { SyncManager } from '@eddydb/sync'
import { dataSets } from '../data/data-sets'
import { serveJob } from '../harness/child'
import { retainedBytes, settledReading } from '../harness/measure'
import type { Options } from '../harness/suite'

export interface MemoryJob {
  isSynced: boolean
  isStored: boolean
  options: Options
}

const PAGE = 1000

/** After a save, the file's watcher and its poll each read the whole file again, into a buffer that does not stay. */
const PAUSE_MILLISECONDS = 1500

/** The bytes that stay once a collection has all documents, which come in pages from a first sync or from `insertMany`. */
async function measure({ isSynced, isStored, options }: MemoryJob): Promise<number> {
  const folder = await mkdtemp(join(tmpdir(), 'eddydb-bench-'))
  const adapter = isStored ? (name: string) => createFilesystemAdapter(join(folder, `${name}.json`)) : undefined
  // The generator's strings are ropes, which shrink once they are read, as sync does. Parsed ones are flat already.
  const generate = () =>
    JSON.parse(JSON.stringify(dataSets[options.data].generate(options.size, options.lists))) as { id: string }[]
  const before = await retainedBytes()
  const collection = new Collection({ persistence: adapter?.('items') })
  let rest = generate()
  const manager = new SyncManager({
    autostart: false,
    persistenceAdapter: adapter,
    pull: async () => ({ changes: { added: rest.splice(0, PAGE) }, checkpoint: rest.length, hasMore: rest.length > 0 }),
    push: async () => {},
  })
  try {
    await collection.isReady()
    if (isSynced) {
      manager.addCollection(collection, { name: 'items' })
      await manager.sync('items')
    } else while (rest.length > 0) collection.insertMany(rest.splice(0, PAGE))
    rest = []
    await collection.flush()
    const bytes = (await settledReading(retainedBytes, () => sleep(PAUSE_MILLISECONDS))) - before
    if (collection.find().count() !== options.size) throw new Error('The client has lost or gained documents.')
    return bytes
  } finally {
    await manager.dispose()
    await collection.dispose()
    await rm(folder, { recursive: true })
  }
}

serveJob(measure)
