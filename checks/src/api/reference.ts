import { join } from 'node:path'
import ts from 'typescript'
import { entriesOf, type Package } from '../workspace'
import { type Declared, print, readSurface, visibleMembers } from './declarations'

const fence = (code: string): string => `\`\`\`ts\n${code}\n\`\`\``

/** The doc comment of a node. VitePress would read `<` and `{{` outside code as Vue's. */
function comment(node: ts.Node): string {
  const text = ts.getJSDocCommentsAndTags(ts.isVariableStatement(node) ? node.declarationList.declarations[0]! : node)
  return (text.at(-1)?.getText() ?? '')
    .replace(/^\/\*\*\s*|\s*\*\/$/g, '')
    .replace(/^\s*\* ?/gm, '')
    .replace(/(`+)[^]*?\1|<|\{\{/g, (found) => ({ '<': '&lt;', '{{': '{&#8203;{' })[found] ?? found)
}

/** A declaration as it was written, with the comments of its members. */
const withComments = (node: ts.Node): string => fence(node.getText().replace(/^declare (?!module)/, ''))

function describeClass(name: string, node: ts.ClassDeclaration): string[] {
  const overloads = new Map<string, ts.ClassElement[]>()
  for (const member of visibleMembers(node)) {
    const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static
    const title = member.name ? `${isStatic ? `${name}.` : ''}${member.name.getText()}` : `new ${name}`
    if (title !== '[Symbol.toStringTag]') overloads.set(title, [...(overloads.get(title) ?? []), member])
  }
  // A heading for each member lets search find it. A small class reads better in one piece.
  if (overloads.size < 5) return [withComments(node).replace(/^ {2}(#private|private (?!constructor).*);\n/gm, '')]
  return [
    fence(print(node).replace(/ \{\n[^]*/, '')),
    ...[...overloads].flatMap(([title, members]) => [
      `#### ${title}`,
      fence(members.map(print).join('\n')),
      ...members.map(comment),
    ]),
  ]
}

function describe({ name, nodes }: Declared): string[] {
  return [
    `### ${name}`,
    ...nodes.flatMap((node) => [
      comment(node),
      ...(ts.isClassDeclaration(node) ? describeClass(name, node) : [withComments(node)]),
    ]),
  ]
}

function kindOf({ nodes: [node], typeOnly }: Declared): string {
  if (typeOnly || (node && (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)))) return 'Types'
  if (node && ts.isClassDeclaration(node)) return 'Classes'
  return node && ts.isFunctionDeclaration(node) ? 'Functions' : 'Values'
}

export function referencePage(pkg: Package): string {
  const { name, description } = pkg.manifest
  const dist = join(pkg.folder, 'dist')
  const { exported, supporting, augmentations } = readSurface(dist, 'index')
  const parts = ['---\noutline: [2, 3]\npageClass: reference\n---', `# ${name}`, `${description}.`]

  const standard = exported.find((declared) => declared.name === 'default')
  const twin = exported.find((declared) => declared !== standard && standard && declared.nodes[0] === standard.nodes[0])
  if (twin) parts.push(`The default export is \`${twin.name}\`.`)

  for (const kind of ['Classes', 'Functions', 'Values', 'Types']) {
    const members = exported.filter((declared) => kindOf(declared) === kind && !(twin && declared === standard))
    if (members.length > 0) parts.push(`## ${kind}`, ...members.flatMap(describe))
  }
  if (augmentations.length > 0) parts.push("## Additions to core's types", ...augmentations.map(withComments))

  const subpaths = entriesOf(pkg).slice(1)
  if (subpaths.length > 0) {
    const rows = subpaths.map(({ subpath, file }) => {
      const names = readSurface(dist, file).exported.map((declared) => `\`${declared.name}\``)
      return `| \`${name}${subpath}\` | ${names.join(', ')} |`
    })
    parts.push('## Subpaths', ['| Import | Exports |', '| --- | --- |', ...rows].join('\n'))
  }
  if (supporting.length > 0) {
    const code = supporting.flatMap(({ nodes }) => nodes.map(print)).join('\n')
    parts.push('## Supporting types', 'The declarations above mention these. They are not exported.')
    parts.push(`::: details Show\n${fence(code)}\n:::`)
  }
  return `${parts.filter(Boolean).join('\n\n')}\n`
}

export function referenceIndex(packages: Package[]): string {
  const coreFirst = packages.toSorted((a, b) => Number(b.name === 'core') - Number(a.name === 'core'))
  const rows = coreFirst.map(({ name, manifest }) => `| [${manifest.name}](${name}.md) | ${manifest.description} |`)
  return `# API reference

These pages are generated from the packages' declarations. In the umbrella package, \`@eddydb/core\` is \`eddydb\` and
\`@eddydb/react\` is \`eddydb/react\`.

| Package | Purpose |
| --- | --- |
${rows.join('\n')}
`
}
