import { deepStrictEqual } from 'node:assert'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Browser, serveApp } from '@eddydb/testing'
import ts from 'typescript'
import { run } from '../run'
import { root } from '../workspace'

/** How an app names the packages: `@eddydb/core`, or `eddydb`. It is applied to names and to whole programs. */
export type Naming = (text: string) => string

/** Makes an empty project in `folder`, and installs into it with npm. */
export async function install(folder: string, specs: string[]): Promise<void> {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  await run('npm', ['install', '--no-audit', '--no-fund', ...specs], folder)
}

function typecheck(folder: string): void {
  const program = ts.createProgram([join(folder, 'main.ts')], {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    types: [],
    skipDefaultLibCheck: true,
    noEmit: true,
  })
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))
  if (errors) throw new Error(errors)
}

async function loadTwice(folder: string, browser: Browser): Promise<(string | null)[]> {
  const app = await serveApp(folder)
  const page = await browser.newPage()
  try {
    const failed = new Promise<never>((_, reject) => page.on('pageerror', reject))
    const load = () => page.goto(app.url).then(() => page.locator('output:not(:empty)').textContent())
    return [await Promise.race([load(), failed]), await Promise.race([load(), failed])]
  } finally {
    await page.close()
    await app.close()
  }
}

/** Copies checks/app into an installed project and runs it each way. Node also loads each of `entries`. */
export async function tryApp(folder: string, naming: Naming, entries: string[], browser: Browser): Promise<void> {
  const source = join(root, 'tools/checks/app')
  for (const file of readdirSync(source))
    writeFileSync(join(folder, file), naming(readFileSync(join(source, file), 'utf8')))

  const installed = Object.keys(JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages)
  deepStrictEqual(
    installed.filter((path) => /\/pg$|pglite|postgres/.test(path)),
    [],
    'A database was installed.',
  )

  // Each run must find what the one before it stored.
  const inNode = async (file: string) => (await run(process.execPath, [file, ...entries.map(naming)], folder)).trim()
  deepStrictEqual([await inNode('esm.js'), await inNode('commonjs.cjs')], ['0 1', '1 2'])
  typecheck(folder)
  deepStrictEqual(await loadTwice(folder, browser), ['0 1', '1 2'])
}
