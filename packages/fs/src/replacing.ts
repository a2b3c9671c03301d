// The steps of a save that the asynchronous and the blocking way share.
import {
  accessSync,
  constants,
  fchmodSync,
  fchownSync,
  readlinkSync,
  realpathSync,
  type Stats,
  writeFileSync,
} from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { TextFile } from '@eddydb/text-adapter'
import { attempt, codeOf } from './failures'

export type Change = Parameters<TextFile['update']>[0]

export const RENAME_PAUSE_MILLISECONDS = 50

/** Windows cannot sync a folder. Nor can some network drives, which answer with these codes. */
export const canSyncFolders = (): boolean => process.platform !== 'win32'
export const NO_FOLDER_SYNC: readonly string[] = ['EINVAL', 'ENOTSUP']

/** Editors take no lock, so a save compares this before it reads and before it renames. */
export const stamp = (stats: Stats | undefined): string => `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`

/** A rename would replace a symbolic link, so its target is written, also one that does not exist yet. */
export function followLinks(path: string): string {
  const real = attempt(() => realpathSync.native(path), 'ENOENT')
  if (real) return real
  const target = attempt(() => readlinkSync(path), 'ENOENT', 'EINVAL')
  return target ? followLinks(resolve(dirname(path), target)) : path
}

/** Gives an open draft the owner and mode of the file that it will replace. */
export function inheritPermissions(draft: number, path: string, stats: Stats): void {
  // A rename needs no permission on the file, and would override its being read-only.
  attempt(() => accessSync(path, constants.W_OK), 'ENOENT')
  attempt(() => fchownSync(draft, stats.uid, stats.gid), 'EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS')
  attempt(() => fchmodSync(draft, stats.mode), 'EPERM', 'ENOTSUP', 'ENOSYS')
}

/** Always synchronous, or a late call could empty the backup that a save at exit had made. A file needs only one. */
export function backUp(backup: string, bytes: Uint8Array, stats: Stats | undefined): void {
  writeFileSync(backup, bytes, { mode: stats?.mode })
}

/** On Windows a reader or a virus scanner blocks a rename for a moment. */
export function mayRenameAgain(error: unknown, failures: number): boolean {
  return process.platform === 'win32' && failures <= 20 && /^(EPERM|EACCES|EBUSY)$/.test(codeOf(error))
}
