import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'
import { run } from '../run'
import { root } from '../workspace'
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

/** In a process and a folder of its own, since samples write files and add operators. */
async function execute({ page, file, code }: Sample): Promise<string[]> {
  const cwd = join(folder, file.replace(/\.tsx?$/, ''))
  mkdirSync(cwd)
  // Without Angular's build step, its components compile when they are defined.
  const prelude = code.includes("'@angular/core'") ? "import '@angular/compiler';" : ''
  const { outputText } = ts.transpileModule(prelude + code, { fileName: file, compilerOptions: options })
  writeFileSync(join(cwd, 'sample.js'), outputText)
  return run(process.execPath, ['sample.js'], cwd, 60).then(
    () => [],
    (error: Error) => [`${page}: ${error.message}`],
  )
}

export async function checkSamples(verbose: boolean): Promise<string[]> {
  const samples = await readSamples()
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const { file, code } of samples) writeFileSync(join(folder, file), code)

  const problems = typecheck(samples)
  const runnable = samples.filter(({ needs }) => !needs)
  for (const sample of runnable) problems.push(...(await execute(sample)))

  console.log(`${samples.length} programs type-checked, ${runnable.length} of them run`)
  if (verbose) for (const { page, needs } of samples) if (needs) console.log(`  ${page} needs ${needs}`)
  return problems
}
