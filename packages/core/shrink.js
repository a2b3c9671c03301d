// Does for core what an app's minifier cannot, which saves the app two kilobytes, gzipped. Above all, it renames the
// properties that only core itself uses.
// `internal-names.json` lists them, and a name's place there gives its short form. Two versions of
// core can share objects only while those agree, so `pnpm api:update` adds to the list and never reorders it.
import { readFileSync } from 'node:fs'
import ts from 'typescript'

const LETTERS = [...'etnriaoscludfpmhgvybxwkjqzETNRIAOSCLUDFPMHGVYBXWKJQZ']
const COMMON = LETTERS.slice(0, 20)
const WORDS = ['as', 'at', 'gt', 'id', 'if', 'in', 'is', 'lt', 'of', 'on', 'or', 'to']

/** Pairs of common letters compress best. */
const SHORT = [...LETTERS, ...COMMON.flatMap((second) => COMMON.map((first) => first + second))].filter(
  (name) => !WORDS.includes(name),
)

const listed = JSON.parse(readFileSync(new URL('internal-names.json', import.meta.url), 'utf8'))
const shortNames = new Map(listed.map((name, position) => [name, SHORT[position]]))
if (listed.length > SHORT.length) throw new Error('There are more internal names than short ones.')

const isNameOfProperty = (node, parent) =>
  ts.isBindingElement(parent)
    ? parent.propertyName === node
    : parent.name === node &&
      (ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent) || ts.isClassElement(parent))

/** A declaration such as `name;` of a field that the constructor sets anyway. */
function isNeedless(node, parent) {
  if (!ts.isPropertyDeclaration(node) || node.initializer || !ts.isIdentifier(node.name)) return false
  const assigns = ({ expression }) =>
    expression?.left?.expression?.kind === ts.SyntaxKind.ThisKeyword && expression.left.name.text === node.name.text
  return !!parent.members.find(ts.isConstructorDeclaration)?.body.statements.some(assigns)
}

/** The file's own constants such as `const MAX_ROWS = 256`. A minifier puts only imported ones in their places. */
function numbersIn({ statements }) {
  const declarations = statements
    .filter((statement) => ts.isVariableStatement(statement) && !statement.modifiers)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .filter(({ name, initializer }) => /^[A-Z_]+$/.test(name.text) && ts.isNumericLiteral(initializer))
  return new Map(declarations.map(({ name, initializer }) => [name.text, initializer.text]))
}

/** A transformer of JavaScript, so TypeScript's parameter properties have been spelt out by now. */
const renaming = (context) => (file) => {
  const { factory } = context
  const numbers = numbersIn(file)
  const visit = (node, parent) => {
    if (ts.isIdentifier(node) && numbers.has(node.text) && parent.name !== node) {
      return factory.createNumericLiteral(numbers.get(node.text))
    }
    if (isNeedless(node, parent)) return undefined
    if (ts.isIdentifier(node) && isNameOfProperty(node, parent) && SHORT.includes(node.text)) {
      throw new Error(`The property "${node.text}" would clash with a short name. Give it a longer one.`)
    }
    const short = shortNames.get(ts.isIdentifier(node) ? node.text : node.name?.text)
    if (short && ts.isShorthandPropertyAssignment(node)) return factory.createPropertyAssignment(short, node.name)
    if (short && ts.isIdentifier(node) && isNameOfProperty(node, parent)) return factory.createIdentifier(short)
    const visited = ts.visitEachChild(node, (child) => visit(child, node), context)
    const isShorthand = ts.isBindingElement(node) && !node.propertyName && !node.dotDotDotToken
    if (!short || !isShorthand || !ts.isObjectBindingPattern(parent)) return visited
    return factory.createBindingElement(undefined, short, visited.name, visited.initializer)
  }
  return visit(file)
}

const compilerOptions = { target: 'es2022', module: 'esnext', verbatimModuleSyntax: true }

export const shrink = {
  name: 'shrink',
  transform: {
    filter: { id: /[\\/]core[\\/]src[\\/].*(?<!\.d)\.ts$/ },
    handler: (code) => ts.transpileModule(code, { compilerOptions, transformers: { after: [renaming] } }).outputText,
  },
}
