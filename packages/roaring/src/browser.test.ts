import { fileURLToPath } from 'node:url'
import { type Browser, launchChromium, serveApp } from '@eddydb/testing'
import { afterAll, beforeAll, expect, it } from 'vitest'

let browser: Browser
beforeAll(async () => void (browser = await launchChromium()), 60_000)
afterAll(() => browser.close())

async function outcomeUnder(policy: string) {
  const root = fileURLToPath(new URL('./testing/page', import.meta.url))
  const app = await serveApp(root, { preview: { headers: { 'Content-Security-Policy': policy } } })
  try {
    const page = await browser.newPage()
    await page.goto(app.url)
    return JSON.parse((await page.locator('output:not(:empty)').textContent())!)
  } finally {
    await app.close()
  }
}

it('answers queries in Chromium, from a production bundle', async () => {
  expect(await outcomeUnder("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'")).toEqual({
    count: 1999,
    first: 49,
    examined: 0,
  })
}, 60_000)

it('says what to allow when the page forbids WebAssembly', async () => {
  expect(await outcomeUnder("default-src 'self'")).toEqual({
    name: 'IndexingError',
    message: expect.stringContaining("'wasm-unsafe-eval'"),
  })
}, 60_000)
