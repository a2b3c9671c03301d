import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { entriesOf, type Package, packages, root } from '../workspace'
import { type Declared, print, readSurface } from './declarations'

const reports = join(root, 'tools/checks/api')

function describeExport({ name, typeOnly, nodes }: Declared): string[] {
  if (nodes.length === 0) return [`export { ${name} };`]
  return nodes.map((node) => {
    const isValue = !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)
    const text = print(node)
    const renamed = /[\w$]+(?=[<(:]| [={]| extends| implements)/.exec(text)?.[0] !== name
    return `export ${typeOnly && isValue ? '(type only) ' : ''}${renamed ? `(as ${name}) ` : ''}${text}`
  })
}

/** The public API of a package, as built in `dist`. */
export function createReport(pkg: Package, dist: string = join(pkg.folder, 'dist')): string {
  return entriesOf(pkg)
    .map(({ subpath, file }) => {
      const { exported, supporting, augmentations } = readSurface(dist, file)
      const lines = [
        `// ${pkg.manifest.name}${subpath}`,
        ...exported.flatMap(describeExport),
        ...augmentations.map(print),
      ]
      if (supporting.length > 0)
        lines.push('', '// Not exported', ...supporting.flatMap(({ nodes }) => nodes.map(print)))
      return `${lines.join('\n')}\n`
    })
    .join('\n')
}

/** The lines that only one of two reports has. */
export function difference(before: string, after: string): string {
  const only = (text: string, other: string, mark: string) => {
    const others = new Set(other.split('\n'))
    return text.split('\n').flatMap((line) => (others.has(line) ? [] : `${mark} ${line}`))
  }
  return [...only(before, after, '-'), ...only(after, before, '+')].join('\n')
}

export function checkReports(): string[] {
  const advice = 'If that is intended, run `pnpm run api:update` and commit tools/checks/api.'
  const changed = packages.flatMap((pkg) => {
    const file = join(reports, `${pkg.name}.txt`)
    const recorded = existsSync(file) ? readFileSync(file, 'utf8') : ''
    const built = createReport(pkg)
    return built === recorded
      ? []
      : `The API of ${pkg.manifest.name} changed. ${advice}\n${difference(recorded, built)}`
  })
  const removed = readdirSync(reports).filter((file) => !packages.some(({ name }) => file === `${name}.txt`))
  return [...changed, ...removed.map((file) => `The package of tools/checks/api/${file} is gone. ${advice}`)]
}

export function writeReports(): void {
  const built = packages.map((pkg) => [pkg.name, createReport(pkg)] as const)
  rmSync(reports, { recursive: true, force: true })
  mkdirSync(reports)
  for (const [name, report] of built) writeFileSync(join(reports, `${name}.txt`), report)
}
