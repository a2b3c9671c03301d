import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { chromiumCommand, connectChromium, launchChromium, launchChromiumWithProfile, serveApp } from './index'
import type { BrowserContext, ServedApp } from './index'

vi.setConfig({ testTimeout: 60_000, hookTimeout: 60_000 })

let folder: string
let app: ServedApp

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'eddydb-testing-'))
  await writeFile(join(folder, 'index.html'), '<script type="module">document.title = import.meta.env.PROD</script>')
  app = await serveApp(folder)
})

afterAll(async () => {
  await app.close()
  await rm(folder, { recursive: true, maxRetries: 5 })
})

async function open(context: BrowserContext) {
  const page = await context.newPage()
  await page.goto(app.url)
  return page
}

const store = async (context: BrowserContext) =>
  (await open(context)).evaluate(async () => void (await caches.open('kept')))
const stored = async (context: BrowserContext) => (await open(context)).evaluate(() => caches.keys())

it('shares storage between the tabs of a context, and not between contexts', async () => {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const context = await browser.newContext()
  expect(await (await open(context)).title()).toBe('true')
  await store(context)
  expect(await stored(context)).toEqual(['kept'])
  expect(await stored(await browser.newContext())).toEqual([])
})

it('keeps a profile from one launch to the next, spawned by hand', async () => {
  const profile = join(folder, 'profile')
  const first = await launchChromiumWithProfile(profile)
  await store(first).finally(() => first.close())

  const { executable, args } = await chromiumCommand(profile)
  const child = spawn(executable, args, { stdio: ['ignore', 'ignore', 'pipe'] })
  const exited = once(child, 'exit')
  onTestFinished(async () => void (child.kill(), await exited))
  let endpoint: string | undefined
  for await (const line of createInterface(child.stderr)) if ((endpoint = /ws:\S+/.exec(line)?.[0])) break
  const second = await connectChromium(endpoint!)
  expect(await stored(second.contexts()[0]!)).toEqual(['kept'])
})

it('says so when CHROME_BIN names nothing', async () => {
  vi.stubEnv('CHROME_BIN', join(folder, 'missing'))
  onTestFinished(() => void vi.unstubAllEnvs())
  await expect(launchChromium()).rejects.toThrow('CHROME_BIN must name')
})
