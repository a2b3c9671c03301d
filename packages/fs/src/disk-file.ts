import { constants, type FSWatcher, realpathSync, type Stats, unwatchFile, watch, watchFile } from 'node:fs'
import { access, open, readFile, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises'
import { basename, dirname, resolve } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import type { TextFile } from '@eddydb/text-adapter'
import { codeOf, expecting } from './failures'
import { type Draft, withDraft } from './lock'

const POLL_MILLISECONDS = 1000

const read = async (path: string): Promise<Uint8Array> =>
  (await readFile(path).catch(expecting('ENOENT'))) ?? new Uint8Array()

const statIfThere = (path: string): Promise<Stats | undefined> => stat(path).catch(expecting('ENOENT'))

const stamp = (stats: Stats | undefined): string => `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`

/** A rename would replace a symbolic link, so its target is written, also one that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const real = await realpath(path).catch(expecting('ENOENT'))
  if (real) return real
  const target = await readlink(path).catch(expecting('ENOENT', 'EINVAL'))
  return target ? followLinks(resolve(dirname(path), target)) : path
}

/** Makes a rename outlast a power loss. Windows, and some network drives, cannot sync a folder. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return
  const folder = await open(path, 'r')
  await folder
    .sync()
    .catch(expecting('EINVAL', 'ENOTSUP'))
    .finally(() => folder.close())
}

/** Gives false if the lock was broken. On Windows a reader or a virus scanner blocks a rename for a moment. */
async function commit(draft: string, path: string): Promise<boolean> {
  for (let attempt = 0; ; attempt++) {
    try {
      await rename(draft, path)
      return true
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return false
      if (process.platform !== 'win32' || attempt === 20 || !/^(EPERM|EACCES|EBUSY)$/.test(codeOf(error))) throw error
      await pause(50)
    }
  }
}

/** Gives false if it has to start over. */
async function replace(path: string, draft: Draft, change: Parameters<TextFile['update']>[0]): Promise<boolean> {
  const { handle } = draft
  const stats = await statIfThere(path)
  const bytes = await read(path)
  const replacement = change(bytes)
  if (!replacement) return true
  if (stats) {
    // A rename needs no permission on the file, and would override its being read-only.
    await access(path, constants.W_OK).catch(expecting('ENOENT'))
    await handle.chown(stats.uid, stats.gid).catch(expecting('EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS'))
    await handle.chmod(stats.mode).catch(expecting('EPERM', 'ENOTSUP', 'ENOSYS'))
  }
  if (replacement.backupSuffix) await writeFile(path + replacement.backupSuffix, bytes, { mode: stats?.mode })
  await handle.writeFile(replacement.bytes)
  await handle.sync()
  await handle.close()
  // Editors take no lock.
  if (stamp(await statIfThere(path)) !== stamp(stats) || !(await commit(draft.path, path))) return false
  await syncFolder(dirname(path))
  return true
}

/** The folder is watched, since each save makes the file a new one. */
function watchFolder(path: string, listener: () => void): FSWatcher | undefined {
  try {
    const real = realpathSync.native(dirname(path))
    const watcher = watch(real, { persistent: false }, (_, name) => (!name || name === basename(path)) && listener())
    return watcher.on('error', () => watcher.close())
  } catch {
    // The folder is missing, or the system has no watchers left. Polling covers both.
    return undefined
  }
}

export function openDiskFile(path: string): TextFile {
  return {
    read: () => read(path),
    async update(change) {
      const real = await followLinks(path)
      while (!(await withDraft(real, (draft) => replace(real, draft, change))));
    },
    watch(listener) {
      let watcher = watchFolder(path, listener)
      const onPoll = (): void => {
        watcher ??= watchFolder(path, listener)
        listener()
      }
      // Polling also sees through links and network drives. It takes its first look late, hence the timer.
      watchFile(path, { persistent: false, interval: POLL_MILLISECONDS }, onPoll)
      const timer = setTimeout(onPoll, POLL_MILLISECONDS).unref()
      return () => {
        watcher?.close()
        unwatchFile(path, onPoll)
        clearTimeout(timer)
      }
    },
  }
}
