import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root: string = fileURLToPath(new URL('../../..', import.meta.url))

export interface Manifest {
  name: string
  version: string
  description: string
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export interface Package {
  /** The folder's name, which is also the umbrella's subpath. */
  name: string
  folder: string
  manifest: Manifest
}

export interface Entry {
  /** What follows the package's name in an import: nothing, or such as `/de`. */
  subpath: string
  /** The built file within `dist`, without its extension. */
  file: string
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest
}

export const packages: Package[] = readdirSync(join(root, 'packages')).map((name) => {
  const folder = join(root, 'packages', name)
  return { name, folder, manifest: readManifest(folder) }
})

export function entriesOf({ name, folder }: Package): Entry[] {
  if (name === 'core') {
    return [
      { subpath: '', file: 'index' },
      { subpath: '/extend', file: 'extend' },
    ]
  }
  const languages = name === 'fulltext' ? readdirSync(join(folder, 'src/languages')) : []
  const codes = languages.filter((file) => /^..\.ts$/.test(file)).map((file) => file.slice(0, 2))
  return [{ subpath: '', file: 'index' }, ...codes.map((code) => ({ subpath: `/${code}`, file: `languages/${code}` }))]
}

export function needsNode({ name }: Package): boolean {
  return name === 'fs' || name === 'server'
}
