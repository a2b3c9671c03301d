import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Browser, launchChromium, serveApp } from '@eddydb/testing'
import { run } from '../run'

/** A compiled sample: `sample.js` in the subfolder `name`. */
export interface Program {
  page: string
  name: string
}

const SECONDS = 60

/** Each in a process and a folder of its own, since samples write files and add operators. */
export async function runInNode(folder: string, programs: Program[]): Promise<string[]> {
  const problems: string[] = []
  for (const { page, name } of programs)
    await run(process.execPath, ['sample.js'], join(folder, name), SECONDS).catch((error: Error) =>
      problems.push(`${page}: ${error.message}`),
    )
  return problems
}

/** Resolves to the errors of a page, which is given storage of its own. */
async function visit(browser: Browser, url: string): Promise<Error[]> {
  const tab = await browser.newPage()
  const errors: Error[] = []
  tab.on('pageerror', (error) => errors.push(error))
  await tab.goto(url)
  await tab
    .locator('html[data-ended]')
    .waitFor({ state: 'attached', timeout: SECONDS * 1000 })
    .catch((error: Error) => errors.push(error))
  await tab.close()
  return errors
}

/** All are built as one app, whose address says which to load. */
export async function runInChromium(folder: string, programs: Program[]): Promise<string[]> {
  const loaders = programs.map(({ name }) => `() => import(${JSON.stringify(`./${name}/sample.js`)})`)
  const script = `[${loaders}][location.hash.slice(1)]()
    .catch(reportError)
    .then(() => document.documentElement.toggleAttribute('data-ended'))`
  writeFileSync(join(folder, 'index.html'), `<!doctype html><script type="module">${script}</script>`)

  const app = await serveApp(folder, { logLevel: 'error', build: { minify: false } })
  let browser: Browser | undefined
  try {
    browser = await launchChromium()
    const problems: string[] = []
    for (const [index, { page }] of programs.entries())
      for (const error of await visit(browser, `${app.url}#${index}`)) problems.push(`${page}: ${error}`)
    return problems
  } finally {
    await browser?.close()
    await app.close()
  }
}
