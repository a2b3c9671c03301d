import { browserName, launchBrowser, launchChromiumWithProfile, type TabContext } from '@eddydb/testing'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import type { Plan } from './testing/app/exits'
import { useTestPage } from './testing/tabs'

/** EXITS=100 leaves the page that many times in each way. */
const count = Number(process.env.EXITS ?? 3)
const timeout = 120_000 + count * 5000

const openTab = useTestPage()

/** Chromium gets a profile on disk, where it treats large values differently. */
async function inNewProfile<R>(work: (context: TabContext) => Promise<R>): Promise<R> {
  if (browserName !== 'chromium') {
    const browser = await launchBrowser()
    const context = await browser.newContext()
    return work(context).finally(() => context.close().finally(() => browser.close()))
  }
  const profile = await mkdtemp(join(tmpdir(), 'eddydb-exits-'))
  const context = await launchChromiumWithProfile(profile)
  return work(context).finally(() => context.close().finally(() => rm(profile, { recursive: true, maxRetries: 5 })))
}

async function countKept(context: TabContext, plan: Plan): Promise<number> {
  const witness = await openTab(context)
  await witness.evaluate(() => localStorage.clear())
  if (plan.shape === 'followed') await witness.evaluate(async () => void (await app.open('notes')))
  if (plan.moment === 'close') {
    for (let step = 0; step < count; step++) {
      const tab = await openTab(context)
      await tab.evaluate(([plan, step]) => app.prepareExit(plan, step), [plan, step])
      await tab.close()
    }
  } else {
    await openTab(context, `?plan=${encodeURIComponent(JSON.stringify(plan))}`)
    await expect.poll(() => witness.evaluate(() => localStorage.isOver), { timeout, interval: 200 }).toBe('true')
  }
  // A driver may call a tab closed before its last handler has run.
  await witness.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)))
  return witness.evaluate((plan) => app.countKept(plan), plan)
}

it.for([
  ['reload', 'one'],
  ['reload', 'second'],
  ['reload', 'large'],
  ['reload', 'two collections'],
  ['pagehide', 'one'],
  ['pagehide', 'second'],
  ['pagehide', 'large'],
  ['pagehide', 'two collections'],
  ['pagehide', 'followed'],
  ['visibilitychange', 'one'],
  ['close', 'one'],
] as const)('keeps an insert, an update and a removal at %s: %s', { timeout }, async ([moment, shape], { skip }) => {
  const [control, adapter] = await inNewProfile(async (context) => [
    await countKept(context, { writer: 'control', moment, shape, count }),
    await countKept(context, { writer: 'adapter', moment, shape, count }),
  ])
  const figures = `${browserName}, ${moment}, ${shape}: kept ${adapter} of ${count}, and a plain put ${control}`
  if (process.env.EXITS) console.log(figures)
  // Where the browser itself loses writes, a loss proves nothing about the adapter.
  skip(adapter < count && control < count, figures)
  expect(adapter, figures).toBe(count)
})
