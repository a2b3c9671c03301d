import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData, Package } from '@arethetypeswrong/core'
import { type Options, publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { readManifest } from '../workspace'

/** Anything from publint, suggestions included, or from "Are the types wrong?" in any mode of resolution. */
async function lint(source: Options, files: Package, subpaths: string[]): Promise<string[]> {
  const { messages, pkg } = await publint({ ...source, strict: true })
  const types = await checkPackage(files, { entrypoints: subpaths.map((subpath) => `.${subpath}`) })
  return [
    ...messages.map((message) => `publint: ${formatMessage(message, pkg)}`),
    ...(types.types ? types.problems.map((problem) => `attw: ${JSON.stringify(problem)}`) : ['attw: no types']),
  ].map((problem) => `${files.packageName}: ${problem}`)
}

export function lintTarball(file: string, subpaths: string[]): Promise<string[]> {
  const bytes = new Uint8Array(readFileSync(file))
  return lint({ pack: { tarball: bytes.buffer } }, createPackageFromTarballData(bytes), subpaths)
}

export function lintInstalled(folder: string, subpaths: string[]): Promise<string[]> {
  const { name, version } = readManifest(folder)
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => [`/node_modules/${name}/${file}`, readFileSync(join(folder, file))] as const)
  return lint({ pkgDir: folder, pack: false }, new Package(Object.fromEntries(files), name, version), subpaths)
}
