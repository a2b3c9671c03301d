import ts from 'typescript'
import { type Declared, print, visibleMembers } from './declarations'
import { docComment } from './doc-comment'

export const fence = (code: string): string => `\`\`\`ts\n${code}\n\`\`\``

/** A node's doc comment as Markdown. VitePress would read `<` and `{{` outside code as Vue's. */
function comment(node: ts.Node): string {
  const { text, examples } = docComment(node)
  const escaped = text.replace(/(`+)[^]*?\1|<|\{\{/g, (found) => ({ '<': '&lt;', '{{': '{&#8203;{' })[found] ?? found)
  return [escaped, ...examples.map(({ code }) => `Example:\n\n${fence(code.trim())}`)].join('\n\n')
}

/** A declaration as it was written, with the comments of its members. */
export const withComments = (node: ts.Node): string => fence(node.getText().replace(/^declare (?!module)/, ''))

const isStatic = (member: ts.ClassElement): boolean =>
  (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0

function describeClass(name: string, node: ts.ClassDeclaration): string[] {
  const overloads = new Map<string, ts.ClassElement[]>()
  // Static members come last, since they are seldom what a reader has come for.
  for (const member of visibleMembers(node).sort((a, b) => Number(isStatic(a)) - Number(isStatic(b)))) {
    const title = member.name ? `${isStatic(member) ? `${name}.` : ''}${member.name.getText()}` : `new ${name}`
    if (title !== '[Symbol.toStringTag]') overloads.set(title, [...(overloads.get(title) ?? []), member])
  }
  // A heading for each member lets search find it. A small class reads better in one piece.
  if (overloads.size < 5)
    return [comment(node), withComments(node).replace(/^ {2}(#private|private (?!constructor).*);\n/gm, '')]
  return [
    fence(print(node).replace(/ \{\n[^]*/, '')),
    comment(node),
    ...[...overloads].flatMap(([title, members]) => [
      `#### ${title}`,
      fence(members.map(print).join('\n')),
      ...members.map(comment),
    ]),
  ]
}

/** The section of one export, as blocks of Markdown. */
export function describe({ name, nodes }: Declared): string[] {
  return [
    `### ${name}`,
    ...nodes.flatMap((node) => {
      if (ts.isClassDeclaration(node)) return describeClass(name, node)
      return ts.isFunctionDeclaration(node) ? [withComments(node), comment(node)] : [comment(node), withComments(node)]
    }),
  ]
}
