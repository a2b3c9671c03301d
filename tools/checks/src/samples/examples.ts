import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { readSurface } from '../api/declarations'
import { parseDocComment } from '../api/doc-comment'
import { type Package, packages, root } from '../workspace'
import { type Excerpt, typecheck } from './compiler'

// Inside this package, so that examples import its devDependencies.
const scratch = fileURLToPath(new URL('../../dist', import.meta.url))

/** What any example may use without declaring it, beside the exports of core and of its own package. */
const AMBIENT = `
type Todo = { id: string; title: string; done: boolean; due?: Date; tags?: string[]; votes?: number }
declare const todos: import('@eddydb/core').Collection<Todo>
declare const rows: Todo[]
declare const manager: import('@eddydb/sync').SyncManager<Record<string, unknown>, Todo, string>
`

/** A source file whose comments may hold examples. */
export interface Source {
  pkg: Package
  /** From the root. */
  path: string
  text: string
}

/** The module of each name that a package's examples may use. The package's own names win over core's. */
function scopeOf(pkg: Package): Map<string, string> {
  const core = packages.find(({ name }) => name === 'core')!
  const exportsOf = ({ folder, manifest }: Package, file: string, subpath = ''): [string, string][] =>
    readSurface(join(folder, 'dist'), file).exported.map(({ name }) => [name, manifest.name + subpath])
  const scope = new Map([
    ...exportsOf(core, 'extend', '/extend'),
    ...exportsOf(core, 'index'),
    ...exportsOf(pkg, 'index'),
  ])
  scope.delete('default')
  return scope
}

/** The names that code declares or imports at its top level, with which an added import would clash. */
function declaredIn(code: string): Set<string> {
  const names = new Set<string>()
  const visit = (node: ts.Node): void => {
    if (ts.isExpression(node) || ts.isBlock(node)) return
    const name = ts.getNameOfDeclaration(node as ts.Declaration)
    if (name && ts.isIdentifier(name)) names.add(name.text)
    const hasMembers = ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isInterfaceDeclaration(node)
    if (!hasMembers && !ts.isTypeNode(node)) ts.forEachChild(node, visit)
  }
  ts.forEachChild(ts.createSourceFile('example.tsx', code, ts.ScriptTarget.Latest, true), visit)
  return names
}

/** Each example of a file as a module, whose lines have the numbers that they have in the file. */
function modulesOf(text: string, scope: Map<string, string>): string[] {
  return [...text.matchAll(/^[ \t]*(\/\*\*[^]*?\*\/)/gm)].flatMap((comment) => {
    const linesBefore = text.slice(0, comment.index).split('\n').length - 1
    return parseDocComment(comment[1]!).examples.map(({ code, offset }) => {
      const declared = declaredIn(code)
      const words = new Set(code.match(/[\w$]+/g))
      const imports = [...scope]
        .filter(([name]) => words.has(name) && !declared.has(name))
        .map(([name, module]) => `import { ${name} } from '${module}'`)
      return ['\n'.repeat(linesBefore + offset) + code, ...imports].join('\n')
    })
  })
}

/** Type-checks the examples against the built packages. They are fragments, so they are not run. */
export function compileExamples(sources: Source[]): { count: number; problems: string[] } {
  mkdirSync(scratch, { recursive: true })
  const folder = mkdtempSync(join(scratch, 'examples-'))
  try {
    const scopes = new Map<Package, Map<string, string>>()
    const excerpts: Excerpt[] = []
    for (const { pkg, path, text } of sources.filter(({ text }) => text.includes('@example'))) {
      if (!scopes.has(pkg)) scopes.set(pkg, scopeOf(pkg))
      for (const code of modulesOf(text, scopes.get(pkg)!)) {
        const file = `${excerpts.length}.${pkg.name === 'react' ? 'tsx' : 'ts'}`
        writeFileSync(join(folder, file), code)
        excerpts.push({ page: path, file })
      }
    }
    writeFileSync(join(folder, 'ambient.d.ts'), AMBIENT)
    const ambient = { page: 'The ambient names of examples', file: 'ambient.d.ts' }
    // The added imports do not tell types from values.
    const problems = typecheck(folder, [ambient, ...excerpts], { verbatimModuleSyntax: false })
    return { count: excerpts.length, problems }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

function sourcesOf(pkg: Package): Source[] {
  const src = join(pkg.folder, 'src')
  return readdirSync(src, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && !/\.test(-d)?\.|(^|[\\/])testing[\\/]/.test(file))
    .map((file) => ({ pkg, path: relative(root, join(src, file)), text: readFileSync(join(src, file), 'utf8') }))
}

export function checkExamples(): string[] {
  const { count, problems } = compileExamples(packages.flatMap(sourcesOf))
  console.log(`${count} examples type-checked`)
  return count === 0 ? ['No doc comment has an @example.'] : problems
}
