import ts from 'typescript'

export interface Example {
  code: string
  /** How many lines of the comment come before the code. */
  offset: number
}

export interface DocComment {
  /** All but the examples. */
  text: string
  examples: Example[]
}

/** Takes a comment apart. An example runs from its `@example` to the next tag or to the end. */
export function parseDocComment(comment: string): DocComment {
  const lines = comment
    .replace(/^\/\*\* ?|\s*\*\/$/g, '')
    .split('\n')
    .map((line, index) => (index === 0 ? line : line.replace(/^\s*\* ?/, '')))
  const text: string[] = []
  const examples: { lines: string[]; offset: number }[] = []
  let section = text
  for (const [offset, line] of lines.entries()) {
    if (/^@example\b/.test(line)) {
      section = [line.slice('@example'.length).trim()]
      examples.push({ lines: section, offset })
      continue
    }
    // Tags are in lower case, which tells them from decorators such as `@Component`.
    if (/^@[a-z]/.test(line)) section = text
    section.push(line)
  }
  return {
    text: text.join('\n').trim(),
    examples: examples.map(({ lines, offset }) => ({ code: lines.join('\n'), offset })),
  }
}

/** The comment of a declaration, which is empty if it has none. */
export function docComment(node: ts.Node): DocComment {
  const holder = ts.isVariableStatement(node) ? node.declarationList.declarations[0]! : node
  return parseDocComment(ts.getJSDocCommentsAndTags(holder).findLast(ts.isJSDoc)?.getText() ?? '')
}
