import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { chromium } from 'playwright-core'
import manifest from '../package.json' with { type: 'json' }

// The headless shell comes first because it starts and opens tabs faster.
const names = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
]
const packageFolder = join(import.meta.dirname, '..')

/** `CHROME_BIN`, else a browser on the PATH, else the one packed in @sparticuz/chromium, else Playwright's. */
export async function findExecutable(): Promise<string> {
  const chosen = process.env.CHROME_BIN
  if (chosen) return existing(chosen, 'CHROME_BIN must name a Chromium or Chrome executable.')

  const installed = findOnPath(names)
  if (installed) return installed

  if (process.platform === 'linux' && process.arch === 'x64') return unpack()
  return existing(
    chromium.executablePath(),
    'Set CHROME_BIN, or run `npx playwright-core install chromium` in the testing folder.',
  )
}

export function findOnPath(programs: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  return programs.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

function existing(path: string, advice: string): string {
  if (!existsSync(path)) throw new Error(`There is no browser at ${path}. ${advice}`)
  return path
}

/**
 * The package unpacks straight into the temporary folder and takes a half-written binary for a whole one. So each
 * process has it unpack into a folder of its own, then publishes that folder with one atomic rename.
 */
async function unpack(): Promise<string> {
  const cache = join(packageFolder, 'node_modules', '.cache')
  const home = join(cache, `chromium-${manifest.dependencies['@sparticuz/chromium']}`)
  const executable = join(home, 'chromium')
  if (existsSync(executable)) return executable

  await mkdir(cache, { recursive: true })
  const staging = await mkdtemp(join(cache, 'unpacking-'))
  try {
    const script = "import chromium from '@sparticuz/chromium'; await chromium.executablePath()"
    await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], {
      cwd: packageFolder,
      env: { ...process.env, TMPDIR: staging },
    })
    await rename(staging, home)
  } catch (error) {
    // The rename fails when another process has published first, and its copy is as good as ours.
    if (!existsSync(executable)) throw error
  } finally {
    await rm(staging, { recursive: true, force: true })
  }
  return executable
}
