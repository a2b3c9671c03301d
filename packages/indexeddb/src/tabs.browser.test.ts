import { browserName, launchBrowser, type Page, type Tab, type TabBrowser } from '@eddydb/testing'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { useTestPage } from './testing/tabs'

const openTab = useTestPage()
let browser: TabBrowser
beforeAll(async () => void (browser = await launchBrowser()))
afterAll(() => browser?.close())

async function openTabs(count: number, ...preparations: (() => void)[]) {
  const context = await browser.newContext()
  onTestFinished(() => context.close())
  const tabs = await Promise.all(Array.from({ length: count }, () => openTab(context)))
  for (const prepare of preparations) await Promise.all(tabs.map((tab) => tab.evaluate(prepare)))
  return tabs
}

const openNotes = (...tabs: Tab[]) =>
  Promise.all(tabs.map((tab) => tab.evaluate(async () => void (await app.open('notes')))))
const insert = (tab: Tab, note) => tab.evaluate((note) => (app.notes.insert(note), app.notes.flush()), note)
const errors = (tab: Tab) => tab.evaluate(() => app.errors)
const notes = async (tab: Tab) =>
  JSON.parse(await tab.evaluate(() => JSON.stringify(app.notes.find({}, { sort: { id: 1 } }).fetch())))
const folded = (tab: Tab) => tab.evaluate(() => app.readHead().then((head) => head.folded))
const reloaded = async (tab: Tab) => (await tab.reload(), await openNotes(tab), notes(tab))

// Under automation WebKit browses privately.
const keepsBlobs = browserName !== 'webkit'

function withoutLocksOrChannel() {
  delete (globalThis as any).BroadcastChannel
  delete (Navigator.prototype as any).locks
}

// Tests of the other ways to hear of a save take the timer away, which would pass them by itself.
function withoutTimer() {
  globalThis.setInterval = (() => 0) as any
}

function withoutMessages() {
  BroadcastChannel.prototype.postMessage = () => {}
}

it('passes the conformance suite', async () => {
  const [tab] = await openTabs(1, withoutTimer)
  const values = keepsBlobs ? 'all' : ['undefined', 'NaN', 'Date', 'BigInt', 'binary', 'RegExp', 'Map', 'Set']
  const outcomes = await tab.evaluate(async (values) => {
    const options = { merges: true, follows: true, versions: true, values, timeout: 60_000 }
    const outcomes: string[] = []
    for (const { name, run } of app.conformanceCases({ createAdapter: app.createIndexedDBAdapter, ...options }))
      outcomes.push(
        await run().then(
          () => 'passed',
          (error) => `${name}: ${error}`,
        ),
      )
    return outcomes
  }, values)
  expect(new Set(outcomes)).toEqual(new Set(['passed']))
  expect(await errors(tab)).toEqual([])
})

it('keeps values through the log, a rewrite of the pages and a reload', async () => {
  const [tab] = await openTabs(1)
  await openNotes(tab)
  await tab.evaluate(async (keepsBlobs) => {
    const key = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 128 }, false, ['encrypt'])
    const file = keepsBlobs && new File(['content'], 'a.txt')
    app.notes.insert({ id: 1, deep: { at: new Date(5), text: new Date(5).toJSON() }, file, key })
    await app.notes.flush()
  }, keepsBlobs)
  await reloaded(tab)
  const read = () =>
    tab.evaluate(async () => {
      const { deep, file, key } = app.notes.findOne({ id: 1 })
      return [deep, file && [file.name, await file.text()], key.algorithm.name]
    })
  const expected = [{ at: new Date(5), text: new Date(5).toJSON() }, keepsBlobs && ['a.txt', 'content'], 'AES-GCM']
  await insert(tab, { id: 2, text: 'x'.repeat(300_000) })
  await expect.poll(() => folded(tab)).toBeGreaterThan(0)
  // The file in memory was read from a log record that is now gone.
  expect(await read()).toEqual(expected)
  await reloaded(tab)
  expect(await read()).toEqual(expected)
})

it.skipIf(keepsBlobs)('refuses a Blob where the browser would hang on it, and goes on saving', async () => {
  const [tab] = await openTabs(1)
  const insertBlob = "app.notes.insert({ id: 1, photo: new Blob(['x']) })"
  const refusal = 'a Blob or a File in this browser while it browses privately, found at "photo"'
  await expect(tab.evaluate(`app.open('notes'), ${insertBlob}, app.notes.flush()`)).rejects.toThrow(refusal)
  await tab.evaluate('app.notes.removeOne({ id: 1 })')
  await expect(tab.evaluate(insertBlob)).rejects.toThrow(refusal)
  await insert(tab, { id: 2 })
  expect(await reloaded(tab)).toEqual([{ id: 2 }])
})

it('shows each row once in a third tab after two have inserted one each', async () => {
  const [a, b, c] = await openTabs(3, withoutTimer)
  await openNotes(a, b)
  await Promise.all([insert(a, { id: 1 }), insert(b, { id: 2 })])
  await openNotes(c)
  for (const tab of [c, a, b]) await expect.poll(() => notes(tab)).toEqual([{ id: 1 }, { id: 2 }])
})

it.each([
  ['with everything', []],
  ['told by messages alone', [withoutTimer]],
  ['without Web Locks or BroadcastChannel', [withoutLocksOrChannel]],
])('converges when three tabs write at random, %s', async (_, preparations) => {
  const steps = 300
  const tabs = await openTabs(3, ...preparations)
  await openNotes(tabs[0])
  await insert(tabs[0], { id: 'steps' })
  await openNotes(tabs[1], tabs[2])
  await Promise.all(tabs.map((tab, i) => tab.evaluate(([i, steps]) => app.writeAtRandom(i, steps), [i, steps])))

  const witness = await openTab(tabs[0].context())
  await openNotes(witness)
  const stored = await notes(witness)
  expect(stored.at(-1)).toEqual({ id: 'steps', tab0: steps, tab1: steps, tab2: steps })
  for (const tab of tabs) {
    await expect.poll(() => notes(tab)).toEqual(stored)
    expect(await errors(tab)).toEqual([])
  }
  await expect.poll(() => folded(witness)).toBeGreaterThan(0)
})

// Chromium has sharper tests of this, which stop the page inside a transaction.
it.skipIf(browserName === 'chromium')(
  'keeps every flushed commit, and none by half, when a tab is closed',
  async () => {
    const [bystander] = await openTabs(1)
    await bystander.evaluate('app.openBank()')
    for (let seed = 1; seed <= 6; seed++) {
      const tab = await openTab(bystander.context())
      const { commits } = await tab.evaluate('app.openBank().then(app.audit)')
      let flushed = 0
      tab.on('console', (message) => (flushed = Number(/^flushed (\d+)$/.exec(message.text())?.[1] ?? flushed)))
      const trap = { during: seed % 2 ? 'save' : 'large save', moment: 'running' }
      await tab.evaluate(([trap, seed]) => void app.payForEver(trap, seed), [trap, seed])
      await expect.poll(() => flushed).toBeGreaterThan(commits + seed)
      await tab.close()
      const witness = await openTab(bystander.context())
      const found = await witness.evaluate('app.openBank().then(app.audit)')
      expect(found).toMatchObject({ isInOrder: true, lostAccounts: 0, imbalance: 0, errors: [] })
      expect(found.commits).toBeGreaterThanOrEqual(flushed)
      await expect.poll(() => bystander.evaluate('app.audit()')).toEqual(found)
      await witness.close()
    }
  },
)

it('finds the last save of a closed tab whose message was lost', async () => {
  const [writer, bystander] = await openTabs(2, withoutMessages)
  // Closing a tab may show the other, which would then look for that reason.
  await bystander.evaluate(() =>
    addEventListener('visibilitychange', (event) => event.stopImmediatePropagation(), true),
  )
  await openNotes(writer, bystander)
  await insert(writer, { id: 1 })
  await writer.close()
  await expect.poll(() => notes(bystander)).toEqual([{ id: 1 }])
})

it('catches up on waking, after missing the messages and a compaction', async () => {
  const [writer, sleeper] = await openTabs(2, withoutMessages, withoutTimer)
  await openNotes(writer, sleeper)
  await insert(writer, { id: 1 })
  await insert(writer, { id: 2, text: 'x'.repeat(300_000) })
  await expect.poll(() => folded(writer)).toBeGreaterThan(0)
  await sleeper.evaluate(() => document.dispatchEvent(new Event('resume')))
  await expect.poll(() => notes(sleeper)).toEqual(await notes(writer))
})

it('migrates once for two new tabs, and lets a tab with old code that missed it write nothing', async () => {
  const [old, ...newer] = await openTabs(3, withoutMessages, withoutTimer)
  await openNotes(old)
  await insert(old, { id: 1, n: 1 })
  const migrate = async () => {
    let calls = 0
    await app.open('notes', { version: 2, migrations: { 2: (note) => (calls++, { ...note, n: note.n * 10 }) } })
    return calls
  }
  expect((await Promise.all(newer.map((tab) => tab.evaluate(migrate)))).sort()).toEqual([0, 1])
  await expect(insert(old, { id: 2, n: 2 })).rejects.toThrow('knows only version 1')
  await newer[0].reload()
  await newer[0].evaluate(migrate)
  for (const tab of newer) expect(await notes(tab)).toEqual([{ id: 1, n: 10 }])
})

it.each([false, true])(
  'stores no part of a transaction by a tab that missed a migration (leaving: %s)',
  async (isLeaving) => {
    const [old, newer] = await openTabs(2, withoutMessages, withoutTimer)
    await old.evaluate(async () => void (await Promise.all([app.open('notes'), app.open('other')])))
    await newer.evaluate(async () => void (await app.open('notes', { version: 2 })))
    const writing = old.evaluate((isLeaving) => {
      if (isLeaving) dispatchEvent(new Event('pagehide'))
      app.transaction(() => [app.notes.insert({ id: 1 }), app.other.insert({ id: 2 })])
      return app.other.flush()
    }, isLeaving)
    await expect(writing).rejects.toThrow('knows only version 1')
    expect(await newer.evaluate(async () => (await app.open('other')).find().fetch())).toEqual([])
  },
)

it("does not block another tab's upgrade, and says why it cannot go on", async () => {
  const [tab, other] = await openTabs(2, withoutTimer)
  await openNotes(tab)
  await insert(tab, { id: 1 })
  await other.evaluate(async () => void (await app.openDB('eddydb', 3)))
  await expect.poll(() => errors(tab)).toEqual([expect.stringContaining('newer format')])
  await expect(insert(tab, { id: 2 })).rejects.toThrow('newer format')
})

// Playwright's sessions with the browser itself exist only for Chromium.
const isChromium = browserName === 'chromium'

it.for([
  ['another tab deletes the database', true, (other: Page) => other.evaluate(() => app.deleteDB('eddydb'))],
  [
    'the browser closes the connection and clears the site',
    isChromium,
    async (other: Page) => {
      const session = await other.context().newCDPSession(other)
      await session.send('Storage.clearDataForOrigin', {
        origin: new URL(other.url()).origin,
        storageTypes: 'indexeddb',
      })
    },
  ],
] as const)('says so and reconnects when %s', async ([, isPossible, erase], { skip }) => {
  skip(!isPossible)
  const [tab, other] = await openTabs(2, withoutTimer)
  await openNotes(tab)
  await insert(tab, { id: 1 })
  await erase(other)
  await expect.poll(() => notes(tab)).toEqual([])
  expect(await errors(tab)).toContainEqual(expect.stringContaining('was deleted'))
  await insert(tab, { id: 2 })
  expect(await reloaded(tab)).toEqual([{ id: 2 }])
})

it.runIf(isChromium)('has the quota looked up before the page leaves, and leaves no record of that', async () => {
  const [tab] = await openTabs(1)
  await openNotes(tab)
  const found = await tab.evaluate(async () => {
    const stores: string[] = []
    const { put } = IDBObjectStore.prototype
    IDBObjectStore.prototype.put = function (...args) {
      stores.push(this.name)
      return put.apply(this, args)
    }
    dispatchEvent(new Event('beforeunload'))
    return [stores, await (await app.openDB('eddydb')).count('log-1'), app.errors]
  })
  expect(found).toEqual([['log-1'], 0, []])
})

it.runIf(isChromium)('reports a real quota error, and stores the write once there is room', async () => {
  const [tab] = await openTabs(1)
  const session = await tab.context().newCDPSession(tab)
  const origin = new URL(tab.url()).origin
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 })
  await openNotes(tab)
  const cause = await tab.evaluate(() => {
    app.notes.insert({ id: 1, noise: Array.from({ length: 10 }, () => crypto.getRandomValues(new Uint8Array(60_000))) })
    return app.notes.flush().catch((error) => error.cause.name)
  })
  expect(cause).toBe('QuotaExceededError')
  expect(new Set(await errors(tab))).toEqual(new Set([expect.stringContaining('is full')]))
  await session.send('Storage.overrideQuotaForOrigin', { origin })
  await tab.evaluate(() => app.notes.flush())
  await tab.reload()
  expect(await tab.evaluate(async () => (await app.open('notes')).findOne({ id: 1 }).noise.length)).toBe(10)
})

it('takes over what a SignalDB collection stored, and leaves it there', async () => {
  const [tab] = await openTabs(1)
  await tab.evaluate(async () => {
    const theirs = new app.SignalCollection({ persistence: app.createSignalAdapter('notes') })
    await theirs.isReady()
    await new Promise((resolve) => (theirs.once('persistence.transmitted', resolve), theirs.insert({ id: 'old' })))
  })
  expect(await reloaded(tab)).toEqual([{ id: 'old' }])
  await insert(tab, { id: 'new' })
  expect(await reloaded(tab)).toEqual([{ id: 'new' }, { id: 'old' }])
  expect(await tab.evaluate(() => app.createSignalAdapter('notes').load())).toEqual({ items: [{ id: 'old' }] })
})
