import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../workspace'

// Which properties core's build may rename: see `packages/core/shrink.js`.

const core = join(root, 'packages/core')
const listFile = join(core, 'internal-names.json')

function eachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node)
  node.forEachChild((child) => eachNode(child, visit))
}

const isMember = (node: ts.Node): boolean =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent)

const nameOf = (node: ts.Node): string => (node as { name?: ts.Identifier }).name?.text ?? ''

/** The members in core's published types, apart from private ones. */
function publishedNames(): string[] {
  const names: string[] = []
  for (const file of readdirSync(join(core, 'dist')).filter((name) => name.endsWith('.d.ts'))) {
    const text = readFileSync(join(core, 'dist', file), 'utf8')
    eachNode(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true), (node) => {
      if (isMember(node) && !node.getText().startsWith('private ')) names.push(nameOf(node))
    })
  }
  return names
}

/** For a node that reads a property: its name, and the type that it is read from. */
function propertyRead(node: ts.Node): [name: string, from: ts.Node] | undefined {
  if (ts.isPropertyAccessExpression(node)) return [node.name.text, node.expression]
  const isDestructured = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)
  return isDestructured ? [(node.propertyName ?? node.name).getText(), node.parent] : undefined
}

/**
 * The names that only core's own classes and interfaces have, most used first. A name is left alone if it is published,
 * if the language has it, if it is also written as a string, or if it is ever read from another kind of object.
 */
function renamableNames(): string[] {
  const { config } = ts.readConfigFile(join(core, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, core)
  const program = ts.createProgram([join(core, 'src/index.ts'), join(core, 'src/extend.ts')], options)
  const checker = program.getTypeChecker()
  const isOwn = (node: ts.Node): boolean => !program.isSourceFileDefaultLibrary(node.getSourceFile())
  const kept = new Set(publishedNames())
  const declared = new Set<string>()
  const uses = new Map<string, number>()

  function noteOwn(node: ts.Node): void {
    if (isMember(node)) declared.add(nameOf(node))
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text)
    const [name, from] = propertyRead(node) ?? []
    if (!name || !from) return
    uses.set(name, (uses.get(name) ?? 0) + 1)
    const property = checker.getNonNullableType(checker.getTypeAtLocation(from)).getProperty(name)
    if (!property?.declarations?.every(isOwn)) kept.add(name)
  }

  for (const file of program.getSourceFiles()) {
    if (isOwn(file)) eachNode(file, noteOwn)
    else if (/lib\.es/.test(file.fileName)) eachNode(file, (node) => isMember(node) && kept.add(nameOf(node)))
  }
  return [...uses]
    .filter(([name]) => /^\w{3,}$/.test(name) && declared.has(name) && !kept.has(name))
    .sort(([, a], [, b]) => b - a)
    .map(([name]) => name)
}

/** A name that may no longer be renamed leaves `null` in its place. */
const readList = (): (string | null)[] => JSON.parse(readFileSync(listFile, 'utf8'))

export function checkInternalNames(): string[] {
  const renamable = renamableNames()
  return readList()
    .filter((name) => name && !renamable.includes(name))
    .map((name) => `Core's build renames "${name}", which is no longer its own affair. Run pnpm api:update.`)
}

export function updateInternalNames(): void {
  const renamable = renamableNames()
  const listed = readList().map((name) => (name && renamable.includes(name) ? name : null))
  const names = [...listed, ...renamable.filter((name) => !listed.includes(name))]
  writeFileSync(listFile, `${JSON.stringify(names, null, 2)}\n`)
}
