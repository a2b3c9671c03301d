import { type FreezableBrowser, type FreezableTab, launchFreezableChromium } from '@eddydb/testing'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { useTestPage } from './testing/tabs'

const openTab = useTestPage()
let browser: FreezableBrowser
beforeAll(async () => void (browser = await launchFreezableChromium()))
afterAll(() => browser?.close())

/** Chromium ends a transaction that blocks others after a minute, so a blocked tab must fail before that. */
const patience = { timeout: 30_000 }

/** With EXITS set, a tab is frozen in each of its transactions. */
const stride = process.env.EXITS ? 1 : 4

async function openTabs(count: number) {
  const context = await browser.newContext()
  onTestFinished(() => context.close())
  return Promise.all(Array.from({ length: count }, () => openTab(context)))
}

const openNotes = (tab: FreezableTab) => tab.evaluate(async () => void (await app.open('notes')))
const ids = (tab: FreezableTab) => tab.evaluate(() => app.notes.find({}, { sort: { id: 1 } }).map(({ id }) => id))
const errors = (tab: FreezableTab) => tab.evaluate(() => app.errors)

/** Opens `notes` if need be and stores one document, without the test hanging if the tab is blocked. */
async function expectToWork(tab: FreezableTab, id: string, version = 1) {
  await tab.evaluate(
    ([id, version]) => {
      const work = async () => {
        const notes = app.notes ?? (await app.open('notes', { version }))
        notes.insert({ id })
        await notes.flush()
        return id
      }
      work().then(
        (outcome) => (app.outcome = outcome),
        (error) => (app.outcome = String(error)),
      )
    },
    [id, version],
  )
  await expect.poll(() => tab.evaluate(() => app.outcome), patience).toBe(id)
}

it('keeps what a tab writes as it is hidden and frozen, and lets another tab go on', async () => {
  const [sleeper, other] = await openTabs(2)
  await Promise.all([openNotes(sleeper), openNotes(other)])
  const count = Number(process.env.EXITS ?? 3)
  await sleeper.evaluate(() => {
    let step = 0
    document.addEventListener('visibilitychange', () => app.notes.insert({ id: 'hidden' }), { once: true })
    document.addEventListener('freeze', () => app.notes.insert({ id: `frozen ${step++}` }))
  })
  for (let step = 0; step < count; step++) {
    await sleeper.freeze()
    // The frozen tab hears of these, and starts to read.
    for (const id of [`a ${step}`, `b ${step}`]) await expectToWork(other, id)
    await expect.poll(() => ids(other)).toEqual(expect.arrayContaining(['hidden', `frozen ${step}`]))
    await sleeper.resume()
  }
  await expect.poll(() => ids(sleeper)).toEqual(await ids(other))
  expect([await ids(other), await errors(sleeper), await errors(other)]).toEqual([
    expect.objectContaining({ length: 1 + 3 * count }),
    [],
    [],
  ])
})

describe.each([
  ['creation', 1, async () => {}, 'app.open("notes")'],
  ['migration', 2, (tab) => seed(tab), 'app.open("notes", { version: 2 })'],
  ['repair', 1, (tab) => seed(tab, true), 'app.open("notes")'],
  [
    'compaction',
    1,
    (tab) => seed(tab),
    'app.open("notes").then((notes) => notes.insert({ id: "big", text: "x".repeat(3e5) }))',
  ],
] as const)('a tab that is frozen in a %s', (name, version, prepare, work) => {
  it('blocks no other, in whichever transaction it stops', { timeout: 300_000 }, async () => {
    for (let number = 1; ; number += stride) {
      const [setter, sleeper, other] = await openTabs(3)
      await prepare(setter)
      // The page waits in the task of that transaction until the request to freeze is queued behind it.
      const stopped = new Promise((resolve) =>
        sleeper.on('console', (message) => resolve(message.text() === 'stopped')),
      )
      await sleeper.evaluate((number) => {
        app.onTransaction(number, () => {
          console.log('stopped')
          for (const end = Date.now() + 200; Date.now() < end;);
        })
      }, number)
      await sleeper.evaluate(`void ${work}.then(() => setTimeout(() => console.log('over'), 1000))`)
      if (!(await stopped)) return expect(number).toBeGreaterThan(4)
      await sleeper.freeze()
      await expectToWork(other, 'other', version)
      await sleeper.resume()
      const expected = { creation: ['other'], compaction: ['big', 'other', 'seed'] }[name] ?? ['other', 'seed']
      for (const tab of [sleeper, other]) await expect.poll(() => ids(tab)).toEqual(expected)
      await Promise.all([setter, sleeper, other].map((tab) => tab.close()))
    }
  })
})

function seed(tab: FreezableTab, isDamaged = false) {
  return tab.evaluate(async (isDamaged) => {
    const notes = await app.open('notes')
    notes.insert({ id: 'seed' })
    await notes.dispose()
    if (isDamaged) await (await app.openDB('eddydb')).put('pages', 'noise', ['notes', 1])
  }, isDamaged)
}

describe('a tab of the release that wrote format 1', () => {
  async function openBoth() {
    const [old, current] = await openTabs(2)
    await old.evaluate(async () => {
      app.save = await app.openReleased()
      await app.save({ id: 'old' })
    })
    return [old, current]
  }
  const saveLate = (old: FreezableTab) => old.evaluate(() => app.save({ id: 'late' }).catch(({ name }) => name))

  it('has its saves taken over, and its next one refused', async () => {
    const [old, current] = await openBoth()
    await expectToWork(current, 'new')
    expect([await saveLate(old), await ids(current), await errors(current)]).toEqual([
      'VersionError',
      ['new', 'old'],
      [],
    ])
  })

  it('holds the upgrade up while it is frozen, which the new tab reports and outlasts', async () => {
    const [old, current] = await openBoth()
    await old.evaluate(() => document.addEventListener('freeze', () => void app.save({ id: 'frozen' })))
    await old.freeze()
    await current.evaluate(() => void (app.open('notes'), app.notes.insert({ id: 'early' })))
    await expect.poll(() => errors(current)).toEqual([expect.stringContaining('show or close that tab')])
    await old.resume()
    await expectToWork(current, 'new')
    expect([await saveLate(old), await ids(current)]).toEqual(['VersionError', ['early', 'frozen', 'new', 'old']])
  })
})
