import { closeSync, fsyncSync, openSync, readFileSync, renameSync, type Stats, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { BlockingFile } from '@eddydb/text-adapter'
import { saveAtExit } from './exit'
import { attempt, codeOf } from './failures'
import { abandonDrafts, block, withDraftSync } from './lock'
import {
  backUp,
  canSyncFolders,
  type Change,
  followLinks,
  inheritPermissions,
  mayRenameAgain,
  NO_FOLDER_SYNC,
  RENAME_PAUSE_MILLISECONDS,
  stamp,
} from './replacing'

const read = (path: string): Uint8Array => attempt(() => readFileSync(path), 'ENOENT') ?? new Uint8Array()

const statIfThere = (path: string): Stats | undefined => attempt(() => statSync(path), 'ENOENT')

function syncFolder(path: string): void {
  const folder = openSync(path, 'r')
  try {
    attempt(() => fsyncSync(folder), ...NO_FOLDER_SYNC)
  } finally {
    closeSync(folder)
  }
}

/** Gives false if the lock was broken. */
function commit(draft: string, path: string): boolean {
  for (let failures = 1; ; failures++) {
    try {
      renameSync(draft, path)
      return true
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return false
      if (!mayRenameAgain(error, failures)) throw error
      block(RENAME_PAUSE_MILLISECONDS)
    }
  }
}

/** Gives false if it has to start over. */
function replace(path: string, draft: string, change: Change): boolean {
  const stats = statIfThere(path)
  const bytes = read(path)
  const replacement = change(bytes)
  if (!replacement) return true
  const descriptor = attempt(() => openSync(draft, 'r+'), 'ENOENT')
  if (descriptor === undefined) return false
  try {
    if (stats) inheritPermissions(descriptor, path, stats)
    if (replacement.backupSuffix) backUp(path + replacement.backupSuffix, bytes, stats)
    writeFileSync(descriptor, replacement.bytes)
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
  return stamp(statIfThere(path)) === stamp(stats) && commit(draft, path)
}

/** Takes the steps of `openDiskFile`, and the same lock, without the event loop. */
export function openBlockingFile(path: string): BlockingFile {
  const unlock = (): void => abandonDrafts(followLinks(path))
  return {
    read: () => read(path),
    update(change) {
      const real = followLinks(path)
      abandonDrafts(real)
      while (!withDraftSync(real, (draft) => replace(real, draft.path, change)));
      // Also if nothing was left to change: an interrupted save may have got as far as its rename.
      if (canSyncFolders()) syncFolder(dirname(real))
    },
    pause: block,
    onExit: (save) => saveAtExit({ save, unlock }),
  }
}
