import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { packages, root } from './workspace'

const oxlint = join(dirname(createRequire(import.meta.url).resolve('oxlint/package.json')), 'bin/oxlint')
const config = fileURLToPath(new URL('../oxlint.json', import.meta.url))

interface Report {
  diagnostics: { filename: string; message: string; labels: { span: { line: number } }[] }[]
  number_of_files: number
}

/**
 * Lists each import in some folders that is part of a circle. Imports of types count: they cost nothing at run time,
 * but neither file can be understood before the other.
 */
export function findCircles(cwd: string, folders: string[]): string[] {
  const args = [oxlint, '--config', config, '--format', 'json', ...folders]
  // Its exit code is the same for a circle as for a failure of its own, so the output decides.
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
  if (!stdout.startsWith('{')) throw new Error(`oxlint gave no report. ${stdout}${stderr}`)
  const report = JSON.parse(stdout) as Report
  if (report.number_of_files === 0) throw new Error(`oxlint found no files in ${folders.join(', ')}.`)
  return report.diagnostics
    .map(({ filename, labels, message }) => `${filename}:${labels[0]?.span.line}: ${message}`)
    .sort()
}

export function checkCircles(): string[] {
  const folders = packages.map(({ name }) => `packages/${name}/src`)
  return findCircles(root, folders)
}
