import { basename, join } from 'node:path'
import ts from 'typescript'

/** The settings of a strict app. */
export const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  experimentalDecorators: true,
  verbatimModuleSyntax: true,
  strict: true,
  skipLibCheck: true,
  types: ['node', 'svelte'],
}

/** A file to check, whose lines have the numbers that they have in `page`, where its code was written. */
export interface Excerpt {
  page: string
  file: string
}

/** Checks files in a folder as one program, and gives each error with its place in the page. */
export function typecheck(folder: string, excerpts: Excerpt[], overrides: ts.CompilerOptions = {}): string[] {
  const program = ts.createProgram(
    excerpts.map(({ file }) => join(folder, file)),
    { ...options, ...overrides, noEmit: true },
  )
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const page = excerpts.find((excerpt) => file && excerpt.file === basename(file.fileName))?.page ?? file?.fileName
    const place = file ? `${page}:${file.getLineAndCharacterOfPosition(start ?? 0).line + 1}: ` : ''
    return place + ts.flattenDiagnosticMessageText(messageText, '\n')
  })
}
