import fs from 'node:fs'
import { dirname, join } from 'node:path'

/** Waits until an open file or folder is on disk. */
export function flush(descriptor: number): void {
  try {
    fs.fsyncSync(descriptor)
  } catch (error) {
    // Windows and some network file systems cannot flush a folder. PostgreSQL makes the same exception.
    const isUnsupported = ['EPERM', 'EINVAL', 'EBADF'].includes((error as NodeJS.ErrnoException).code ?? '')
    if (!isUnsupported || !fs.fstatSync(descriptor).isDirectory()) throw error
  }
}

function flushPath(path: string, flags: 'r' | 'r+'): void {
  const descriptor = fs.openSync(path, flags)
  try {
    flush(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Flushes the names in a folder, but not the files. */
export function flushFolder(folder: string): void {
  flushPath(folder, 'r')
}

export function flushTree(folder: string): void {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) flushTree(path)
    // Windows flushes only what is open for writing.
    else if (entry.isFile()) flushPath(path, 'r+')
  }
  flushFolder(folder)
}

/** Makes a folder and any missing parents, so that a power cut cannot undo it. */
export function makeFolder(folder: string): void {
  if (fs.existsSync(folder)) return
  const parent = dirname(folder)
  if (parent !== folder) makeFolder(parent)
  fs.mkdirSync(folder, { recursive: true })
  flushFolder(parent)
}
