import { join } from 'node:path'
import ts from 'typescript'

/** What a user can see of one entry point. Each list is sorted by name, so that moving code changes nothing. */
export interface Surface {
  exported: Declared[]
  /** Types that the exports mention, but that cannot be imported. */
  supporting: Declared[]
  /** `declare module` blocks, which add to another package's types. */
  augmentations: ts.ModuleDeclaration[]
}

export interface Declared {
  name: string
  /** Whether it is exported as a type alone, as a class can be. */
  typeOnly: boolean
  /** One for each overload, and none for what is passed on from another library. */
  nodes: ts.Node[]
}

const isPrivate = (member: ts.ClassElement): boolean =>
  (member.name !== undefined && ts.isPrivateIdentifier(member.name)) ||
  (!ts.isConstructorDeclaration(member) && (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0)

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

export function visibleMembers(node: ts.ClassDeclaration): ts.ClassElement[] {
  return node.members.filter((member) => !isPrivate(member))
}

/** A declaration without its comments and private members, and without the suffixes that a bundler gives to names. */
export function print(node: ts.Node): string {
  const visible = ts.isClassDeclaration(node)
    ? ts.factory.updateClassDeclaration(
        node,
        node.modifiers,
        node.name,
        node.typeParameters,
        node.heritageClauses,
        visibleMembers(node),
      )
    : node
  return printer
    .printNode(ts.EmitHint.Unspecified, visible, node.getSourceFile())
    .replace(/^(export )?(declare (?!module))?/, '')
    .replace(/(?<=\w)\$\d+\b/g, '')
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2))
}

/** Reads the built declarations of `file`, such as `index`, in the folder `dist`. */
export function readSurface(dist: string, file: string): Surface {
  const path = join(dist, `${file}.d.ts`)
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler }
  const host = ts.createCompilerHost(options, true)
  // Other packages stay unresolved, so every declaration that is reached is this one's own.
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) =>
      text.startsWith('.') ? ts.resolveModuleName(text, from, options, host) : { resolvedModule: undefined },
    )
  const program = ts.createProgram([path], options, host)
  const source = program.getSourceFile(path)
  if (!source) throw new Error(`${path} is missing. Run \`pnpm run build\` first.`)
  const checker = program.getTypeChecker()

  const target = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const statementsOf = (symbol: ts.Symbol) =>
    (symbol.declarations ?? [])
      .map((node): ts.Node => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent && ts.isSourceFile(node.parent))

  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(source)!)
  const exported = exports.map((symbol) => ({
    name: symbol.name,
    typeOnly: symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration) ?? false,
    nodes: statementsOf(target(symbol)),
  }))
  const augmentations = source.statements.filter(ts.isModuleDeclaration).filter(({ name }) => ts.isStringLiteral(name))

  const seen = new Set(exports.map(target))
  const supporting: Declared[] = []
  const visit = (node: ts.Node): void => {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    if (found && !seen.has(target(found))) {
      const symbol = target(found)
      seen.add(symbol)
      const nodes = statementsOf(symbol)
      if (nodes.length > 0) supporting.push({ name: symbol.name.replace(/\$\d+$/, ''), typeOnly: true, nodes })
      nodes.forEach(visit)
    }
    ts.forEachChild(node, visit)
  }
  for (const node of [...exported.flatMap(({ nodes }) => nodes), ...augmentations]) visit(node)

  const byName = (a: Declared, b: Declared) => a.name.localeCompare(b.name, 'en')
  return { exported: exported.sort(byName), supporting: supporting.sort(byName), augmentations }
}
