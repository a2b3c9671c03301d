import { join } from 'node:path'
import ts from 'typescript'
import { entriesOf, packages } from '../workspace'
import { type Declared, readSurface, visibleMembers } from './declarations'
import { docComment } from './doc-comment'

/** Something that needs a comment. Overloads, and a getter with its setter, share a name and need one between them. */
type Subject = [name: string, node: ts.Node]

/** Types whose fields are all options, whether or not they are exported. */
const OPTIONS = /(Options|Definitions?|Limits)$/

const isType = (node: ts.Node): boolean => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)

/** The members that are written out in a type, through unions, intersections and wrappers such as `Partial`. */
function membersOf(node: ts.Node | undefined): readonly (ts.ClassElement | ts.TypeElement)[] {
  if (!node) return []
  if (ts.isClassDeclaration(node)) return visibleMembers(node)
  if (ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) return node.members
  if (ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node)) return membersOf(node.type)
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return node.types.flatMap(membersOf)
  return ts.isTypeReferenceNode(node) ? (node.typeArguments ?? []).flatMap(membersOf) : []
}

/** Options that have no type of their own: the optional fields of a parameter's object type. */
function inlineOptions(owner: string, node: ts.Node): Subject[] {
  if (!ts.isFunctionLike(node)) return []
  return node.parameters
    .flatMap(({ type }) => membersOf(type))
    .filter((member) => ts.isPropertySignature(member) && member.questionToken)
    .map((member) => [`${owner}({ ${member.name!.getText()} })`, member])
}

function memberSubjects(owner: string, node: ts.Node): Subject[] {
  const needsAll = ts.isClassDeclaration(node) || OPTIONS.test(owner)
  return membersOf(node).flatMap((member): Subject[] => {
    // A class's own comment speaks for its constructor, and the language for a member such as `[Symbol.iterator]`.
    if (!member.name || ts.isComputedPropertyName(member.name)) return inlineOptions(owner, member)
    if (!needsAll && !ts.isMethodSignature(member)) return []
    const name = `${owner}.${member.name.getText()}`
    // The language defines this one too: it is the name of the class.
    if (name.endsWith('Error.name')) return []
    return [[name, member], ...inlineOptions(name, member)]
  })
}

function subjectsOf({ name, nodes }: Declared): Subject[] {
  return nodes.flatMap((node): Subject[] => {
    const members = memberSubjects(name, node)
    return isType(node) ? members : [[name, node], ...inlineOptions(name, node), ...members]
  })
}

/** The names of the classes, functions, values, methods and options of an entry point that have no doc comment. */
export function findUncommented(dist: string, file: string): string[] {
  const { exported, supporting } = readSurface(dist, file)
  const bases = exported.flatMap(({ nodes }) => nodes.flatMap(baseNames))
  const inherited = supporting.filter(({ name }) => OPTIONS.test(name) || bases.includes(name))
  const subjects = [
    ...exported.flatMap(subjectsOf),
    ...inherited.flatMap(({ name, nodes }) => nodes.flatMap((node) => memberSubjects(name, node))),
  ]
  const commented = new Set(subjects.filter(([, node]) => docComment(node).text !== '').map(([name]) => name))
  return [...new Set(subjects.map(([name]) => name))].filter((name) => !commented.has(name))
}

function baseNames(node: ts.Node): string[] {
  const clauses = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) ? (node.heritageClauses ?? []) : []
  return clauses
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => types.map(({ expression }) => expression.getText()))
}

/** Reads the built declarations, since those are what an editor shows to a user. */
export function checkComments(): string[] {
  return packages.flatMap((pkg) => {
    const names = entriesOf(pkg).flatMap(({ file }) => findUncommented(join(pkg.folder, 'dist'), file))
    return [...new Set(names)].map((name) => `${pkg.manifest.name}: ${name} has no doc comment.`)
  })
}
