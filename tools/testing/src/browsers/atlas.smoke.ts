import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { cities, hasWordStarting, largest, peopleIn } from '../../../../examples/atlas/src/testing/oracle'
import { launchBrowser, type ServedApp, serveApp, type Tab, type TabBrowser } from '../index'

let app: ServedApp
let browser: TabBrowser
let tab: Tab

const texts = (selector: string): Promise<string[]> =>
  tab.evaluate((selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent), selector)
const numbers = async (selector: string) => (await texts(selector)).map((text) => Number(text.replaceAll(',', '')))
const click = (label: string) =>
  tab.evaluate((label) => {
    const controls = [...document.querySelectorAll<HTMLElement>('label, button')]
    controls.find((one) => one.textContent.trim().startsWith(label))!.click()
  }, label)

async function expectMatches(matches: typeof cities) {
  await expect.poll(() => numbers('.totals b')).toEqual([matches.length, peopleIn(matches)])
  await expect.poll(async () => (await texts('[role=gridcell]:first-child'))[0]).toBe(largest(matches, 1)[0])
}

beforeAll(async () => {
  app = await serveApp(join(import.meta.dirname, '../../../../examples/atlas'))
  browser = await launchBrowser()
  tab = await (await browser.newContext()).newPage()
  await tab.goto(app.url)
  await tab.evaluate(() => {
    const complaints: string[] = []
    Object.assign(globalThis, { complaints })
    addEventListener('error', (event) => complaints.push(event.message))
    addEventListener('unhandledrejection', (event) => complaints.push(String(event.reason)))
    addEventListener('securitypolicyviolation', (event) => complaints.push(event.violatedDirective))
  })
})

afterAll(async () => {
  await tab?.context().close()
  await Promise.all([browser?.close(), app?.close()])
})

it('loads every place, and draws the map', async () => {
  await expectMatches(cities)
  const isDrawn = () => {
    const canvas = document.querySelector<HTMLCanvasElement>('canvas.matches')!
    return canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean)
  }
  await expect.poll(() => tab.evaluate(isDrawn)).toBe(true)
})

it('filters by a facet, and searches whatever the accents', async () => {
  await click('France')
  const france = cities.filter((city) => city.country === 'FR')
  await expectMatches(france)
  await tab.evaluate(() => {
    const search = document.querySelector('[aria-label="Search by name"]')!
    // React ignores a value that was set through the element's own property.
    Reflect.set(HTMLInputElement.prototype, 'value', 'chateau', search)
    search.dispatchEvent(new Event('input', { bubbles: true }))
  })
  await expectMatches(france.filter((city) => hasWordStarting(city, 'chateau')))
  await click('Clear all')
  await expectMatches(cities)
})

it('follows a stream of edits, with no error and no breach of its policy', async () => {
  await click('Stream edits')
  await expect.poll(async () => (await numbers('.stream b'))[0]).toBeGreaterThan(0)
  expect((await numbers('.totals b'))[1]).not.toBe(peopleIn(cities))
  expect(await tab.evaluate(() => Reflect.get(globalThis, 'complaints'))).toEqual([])
})
