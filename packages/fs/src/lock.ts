import { createHash, randomBytes } from 'node:crypto'
import { type FileHandle, mkdir, open, readdir, rmdir, stat, unlink } from 'node:fs/promises'
import { hostname } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { codeOf, expecting } from './failures'

/** The next version of a file. Whoever has the only draft in the lock folder holds the lock. */
export interface Draft {
  path: string
  handle: FileHandle
}

const DRAFT_NAME = /^([\da-f]{8})-(\d+)-[\da-f]{16}$/

/** For a holder that cannot be asked about: it hangs, runs on another machine, or its process id was reused. */
const ABANDONED_MILLISECONDS = 30_000

const machine = (): string => createHash('sha256').update(hostname()).digest('hex').slice(0, 8)

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) !== 'ESRCH'
  }
}

/** Whether another draft is there. Abandoned ones are removed on the way. */
async function isTaken(folder: string, own?: string): Promise<boolean> {
  for (const name of (await readdir(folder).catch(expecting('ENOENT'))) ?? []) {
    const [, host, pid] = DRAFT_NAME.exec(name) ?? []
    if (!pid || name === own) continue
    const path = join(folder, name)
    const stats = await stat(path).catch(expecting('ENOENT'))
    if (!stats) continue
    const isDead = host === machine() && !isRunning(Number(pid))
    if (!isDead && Math.abs(Date.now() - stats.mtimeMs) < ABANDONED_MILLISECONDS) return true
    await unlink(path).catch(expecting('ENOENT'))
  }
  return false
}

/**
 * Runs `work` as the only writer of a file. It commits by renaming the draft over the file, which also ends the lock.
 *
 * The usual lock files cannot stop a holder that was wrongly taken for dead. Here, breaking a lock removes the holder's
 * draft, so its rename fails and it starts over.
 */
export async function withDraft<R>(file: string, work: (draft: Draft) => Promise<R>): Promise<R> {
  const folder = join(dirname(file), `.${basename(file)}.eddydb-lock`)
  for (; ; await pause(1 + Math.random() * 15)) {
    if (await isTaken(folder)) continue
    const name = `${machine()}-${process.pid}-${randomBytes(8).toString('hex')}`
    const path = join(folder, name)
    await mkdir(dirname(file), { recursive: true })
    await mkdir(folder).catch(expecting('EEXIST'))
    // The last holder may have removed the folder just now.
    const handle = await open(path, 'wx').catch(expecting('ENOENT'))
    if (!handle) continue
    try {
      // Of two that arrive together, at least one sees the other.
      if (!(await isTaken(folder, name))) return await work({ path, handle })
    } finally {
      await handle.close()
      await unlink(path).catch(expecting('ENOENT'))
      await rmdir(folder).catch(expecting('ENOENT', 'ENOTEMPTY', 'EEXIST', 'EBUSY', 'EPERM'))
    }
  }
}
