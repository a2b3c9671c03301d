import { type FSWatcher, realpathSync, unwatchFile, watch, watchFile } from 'node:fs'
import { basename, dirname } from 'node:path'

const POLL_MILLISECONDS = 1000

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

/** Calls back whenever the file may have changed, until the result is called. It keeps no process alive. */
export function watchPath(path: string, listener: () => void): () => void {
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
}
