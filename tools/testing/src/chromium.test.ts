import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { spawnChromium, launchChromium, launchChromiumWithProfile, launchFreezableChromium, serveApp } from './index'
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

it.skipIf(process.platform === 'win32')('keeps a profile for a second launch, which can be killed', async () => {
  const profile = join(folder, 'profile')
  const first = await launchChromiumWithProfile(profile)
  await store(first).finally(() => first.close())

  const second = await spawnChromium(profile)
  onTestFinished(async () => void (await second.kill()))
  expect(await stored(second.context)).toEqual(['kept'])
  await second.kill()
  await expect(second.context.newPage()).rejects.toThrow('closed')
})

it('stops the tasks of a frozen tab, and of no other, until it is resumed', async () => {
  const browser = await launchFreezableChromium()
  onTestFinished(async () => void (await browser.close()))
  const context = await browser.newContext()
  const [sleeper, other] = [await context.newPage(), await context.newPage()]
  for (const tab of [sleeper, other]) await tab.goto(app.url)
  await sleeper.evaluate(`
    globalThis.heard = []
    document.addEventListener('freeze', () => (heard.push('freeze'), setTimeout(() => heard.push('timer'))))
    document.addEventListener('resume', () => heard.push('resume'))`)
  await sleeper.freeze()
  await other.evaluate('new Promise((done) => setTimeout(done, 1200))')
  expect(await sleeper.evaluate('heard')).toEqual(['freeze'])
  await sleeper.resume()
  await expect.poll(() => sleeper.evaluate('heard'), { timeout: 30_000 }).toEqual(['freeze', 'resume', 'timer'])
})

it('answers the request for a default icon, and no other for a missing file', async () => {
  const status = async (path: string) => (await fetch(app.url + path, { headers: { accept: 'image/*' } })).status
  expect([await status('favicon.ico'), await status('missing.png')]).toEqual([204, 404])
})

it('says so when CHROME_BIN names nothing', async () => {
  vi.stubEnv('CHROME_BIN', join(folder, 'missing'))
  onTestFinished(() => void vi.unstubAllEnvs())
  await expect(launchChromium()).rejects.toThrow('CHROME_BIN must name')
})
