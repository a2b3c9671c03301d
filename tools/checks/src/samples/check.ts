import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../workspace'
import { options, typecheck } from './compiler'
import { type Program, runInChromium, runInNode } from './execute'
import { readSamples, type Sample } from './pages'

// Inside this package, so that samples import its devDependencies.
const folder = join(root, 'tools/checks/dist/samples')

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

  const problems = typecheck(folder, samples)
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
