import { fileURLToPath } from 'node:url'
import { launchChromium, serveApp } from '@eddydb/testing'
import { dataSets } from '../data/data-sets'
import type { Options, Suite } from '../harness/suite'
import type { Outcome } from '../memory/case'
import { compareEngines, suite as inNode, patience } from '../memory/suite'
import type { Host } from './app/main'

/** Only an isolated page gets a clock finer than a tenth of a millisecond. */
const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' }

/** Each engine gets a browser of its own. The driver lends the page the collector and the size of its heap. */
async function measureInPage(url: string, engine: string, options: Options): Promise<Record<string, Outcome>> {
  const { fields, generate } = dataSets[options.data]
  const browser = await launchChromium()
  const timer = setTimeout(() => void browser.close({ reason: 'It gave no result in time.' }), patience(options) * 1000)
  try {
    const page = await browser.newPage()
    await page.route('**/rows.json', (route) => route.fulfill({ json: generate(options.size, options.lists) }))
    await page.goto(url)
    const devTools = await page.context().newCDPSession(page)
    await page.exposeFunction('gc', () => devTools.send('HeapProfiler.collectGarbage'))
    await page.exposeFunction('pageBytes', async () => {
      const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage')
      return usedSize + backingStorageSize
    })
    const outcomes = await page.evaluate((job) => (globalThis as unknown as Host).measure(...job), [
      engine,
      options,
      fields,
    ] as const)
    return Object.fromEntries(
      outcomes.map(([name, figures, answers]) => [name, { figures, answers: new Map(answers) }]),
    )
  } finally {
    clearTimeout(timer)
    await browser.close()
  }
}

/** The cases and engines of the in-memory suite, in Chromium. */
export const suite: Suite = {
  engines: inNode.engines,
  cases: inNode.cases,
  async run(options, progress) {
    const app = await serveApp(fileURLToPath(new URL('./app', import.meta.url)), {
      logLevel: 'error',
      preview: { headers },
    })
    try {
      const report = await compareEngines('In Chromium', options, progress, (engine) =>
        measureInPage(app.url, engine, options),
      )
      return {
        ...report,
        notes: [
          "The page's clock steps by 5 µs, so times under 100 µs are means without outliers, and the others medians.",
        ],
      }
    } finally {
      await app.close()
    }
  },
}
