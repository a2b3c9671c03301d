import fs from 'node:fs'
import { join, relative } from 'node:path'
import { onTestFinished, vi } from 'vitest'

export interface Disk {
  /** The paths that were flushed, in order, from the folder. */
  flushed: string[]
  /** Writes out what a power cut would leave of the folder: each file as it was when it was last flushed. */
  cutPower(into: string): void
}

/** A file keeps this when it is renamed. */
function identityOf(path: string): string {
  const { ino, birthtimeNs } = fs.statSync(path, { bigint: true })
  return `${ino} ${birthtimeNs}`
}

/** Stands in for the disk under a folder until the test ends. It takes the names in a folder to be safe at once. */
export function watchDisk(folder: string): Disk {
  const paths = new Map<number, string>()
  const contents = new Map<string, Buffer>()
  const flushed: string[] = []
  const { openSync } = fs
  const opening = vi.spyOn(fs, 'openSync').mockImplementation((path, ...rest) => {
    const descriptor = openSync(path, ...rest)
    paths.set(descriptor, String(path))
    return descriptor
  })
  const flushing = vi.spyOn(fs, 'fsyncSync').mockImplementation((descriptor) => {
    const path = paths.get(descriptor)!
    flushed.push(relative(folder, path))
    if (fs.fstatSync(descriptor).isFile()) contents.set(identityOf(path), fs.readFileSync(path))
  })
  onTestFinished(() => [opening, flushing].forEach((spy) => spy.mockRestore()))

  function copy(from: string, into: string): void {
    fs.mkdirSync(into, { recursive: true })
    for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
      const [source, target] = [join(from, entry.name), join(into, entry.name)]
      if (entry.isDirectory()) copy(source, target)
      else if (entry.isFile()) fs.writeFileSync(target, contents.get(identityOf(source)) ?? '')
    }
  }
  return { flushed, cutPower: (into) => copy(folder, into) }
}
