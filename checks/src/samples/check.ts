import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'
import { root } from '../workspace'
import { type Program, runInChromium, runInNode } from './execute'
import { readSamples, type Sample } from './pages'

// Inside this package, so that samples import its devDependencies.
const folder = join(root, 'checks/dist/samples')

const options: ts.CompilerOptions = {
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

function typecheck(samples: Sample[]): string[] {
  const program = ts.createProgram(
    samples.map(({ file }) => join(folder, file)),
    { ...options, noEmit: true },
  )
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const page = samples.find((sample) => file && sample.file === basename(file.fileName))?.page ?? file?.fileName
    const place = file ? `${page}:${file.getLineAndCharacterOfPosition(start ?? 0).line + 1}: ` : ''
    return place + ts.flattenDiagnosticMessageText(messageText, '\n')
  })
}

function compile({ page, file, code }: Sample): Program {
  const name = file.replace(/\.tsx?$/, '')
  mkdirSync(join(folder, name))
  // Without Angular's build step, its components compile when they are defined.
  const prelude = code.includes("'@angular/core'") ? "import '@angular/compiler';" : ''
  const { outputText } = ts.transpileModule(prelude + code, { fileName: file, compilerOptions: options })
  writeFileSync(join(folder, name, 'sample.js'), outputText)
  return { page, name }
}

export async function checkSamples(verbose: boolean): Promise<string[]> {
  const samples = await readSamples()
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const { file, code } of samples) writeFileSync(join(folder, file), code)

  const problems = typecheck(samples)
  const runnable = samples.filter(({ needs }) => !needs)
  const forNode = runnable.filter(({ inBrowser }) => !inBrowser).map(compile)
  const forBrowser = runnable.filter(({ inBrowser }) => inBrowser).map(compile)
  problems.push(...(await runInNode(folder, forNode)), ...(await runInChromium(folder, forBrowser)))

  console.log(
    `${samples.length} programs type-checked, ${forNode.length} run in Node, ${forBrowser.length} in Chromium`,
  )
  if (verbose) for (const { page, needs } of samples) if (needs) console.log(`  ${page} needs ${needs}`)
  return problems
}
