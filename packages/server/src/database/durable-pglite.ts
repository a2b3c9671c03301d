import fs from 'node:fs'
import { dirname } from 'node:path'
import { SyncError } from '@eddydb/core'
import { type Extension, PGlite } from '@electric-sql/pglite'
import { flush, flushFolder, flushTree } from './flush'

/** The part of Emscripten's file system for Node that holds the operations on an open file. */
interface NodeFileSystem {
  stream_ops: { fsync?: (stream: { nfd: number }) => number }
}

/** The number that Emscripten has for it. */
const EIO = 29

const START_PARAMETERS = [
  // -F turns fsync off.
  ...PGlite.defaultStartParams.filter((parameter) => parameter !== '-F'),
  // The default is fdatasync, which Emscripten answers without doing anything.
  ...['-c', 'wal_sync_method=fsync'],
  // The default keeps five spare segments of the log, of 16 MB each.
  ...['-c', 'min_wal_size=32MB'],
]

/** PGlite copies a new database in file by file, and could never open one that was left half made. */
async function create(folder: string): Promise<void> {
  const draft = `${folder}.new`
  fs.rmSync(draft, { recursive: true, force: true })
  await (await PGlite.create(draft)).close()
  flushTree(draft)
  fs.renameSync(draft, folder)
}

/** Opens a PGlite whose commits and checkpoints reach the disk, in the order that PostgreSQL's recovery relies on. */
export async function openDurablePGlite(folder: string): Promise<PGlite> {
  // The log holds only changes, so what they build on must be on disk. Older servers flushed nothing.
  if (fs.existsSync(folder)) flushTree(folder)
  else await create(folder)
  flushFolder(dirname(folder))

  let failure: SyncError | undefined
  function fail(cause: unknown): void {
    const message = `The database in ${folder} has stopped. Check that its disk works and has room, then restart the server.`
    failure ??= new SyncError(message, { cause })
  }

  function fsync({ nfd }: { nfd: number }): number {
    try {
      flush(nfd)
      return 0
    } catch (error) {
      fail(error)
      return EIO
    }
  }

  // Emscripten passes an fsync on to its file system, but the one for Node has no such operation.
  const disk: Extension = {
    name: 'disk',
    async setup(_, options) {
      const install = ({ NODEFS }: { NODEFS: NodeFileSystem }): void => void (NODEFS.stream_ops.fsync = fsync)
      return { emscriptenOpts: { ...options, preRun: [...options.preRun, install], onAbort: fail } }
    },
  }

  /** PostgreSQL aborts when it cannot write its log. PGlite would carry on with the remains, and loop for ever. */
  class StoppingPGlite extends PGlite {
    override execProtocolRawSync(message: Uint8Array): ReturnType<PGlite['execProtocolRawSync']> {
      if (failure) throw failure
      const reply = super.execProtocolRawSync(message)
      if (failure) throw failure
      return reply
    }
  }

  const pglite = new StoppingPGlite(folder, { startParams: START_PARAMETERS, extensions: { disk } })
  await pglite.waitReady
  return pglite
}
