import { afterEach, describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { Collection, combinePersistenceAdapters, createIndex, StorageError, transaction, watch } from '../index'
import { seeded } from '../testing/arbitraries'
import { settle, sharedLog, textStorage } from '../testing/storage'

function open(storage, options = {}) {
  const collection = new Collection<any>({ name: 'notes', persistence: storage.adapter, ...options })
  const errors: any[] = []
  collection.on('persistence.error', (error) => errors.push(error))
  return Object.assign(collection, { errors, all: () => collection.find().fetch() })
}

function gate() {
  let release
  const passed = new Promise<void>((resolve) => (release = resolve))
  return { wait: () => passed, release }
}

afterEach(() => vi.useRealTimers())

describe('loading', () => {
  it('reports its progress, and emits no document events', async () => {
    const notes = open(textStorage([{ id: 1 }]))
    const heard: string[] = []
    for (const event of ['pullStarted', 'received', 'pullCompleted', 'init']) {
      notes.on(`persistence.${event}` as any, () => heard.push(event))
    }
    notes.on('added', () => heard.push('added'))
    notes.onCommit(({ origin }) => heard.push(origin))
    const seen: any[] = []
    watch(
      () => [notes.status().state, notes.find().count()],
      (value) => seen.push(value),
    )
    expect(notes.isLoading()).toBe(true)
    await notes.isReady()
    expect(heard).toEqual(['pullStarted', 'received', 'storage', 'pullCompleted', 'init'])
    expect(seen).toEqual([
      ['loading', 0],
      ['ready', 1],
    ])
    expect(notes.isLoading()).toBe(false)
  })

  it('loses neither early writes nor stored data, and puts the stored documents first', async () => {
    const storage = textStorage([{ id: 'old' }, { id: 'both', kept: 1, theme: 'dark' }])
    const notes = open(storage)
    notes.insertMany([{ id: 'new' }, { id: 'both', theme: 'light' }])
    expect(notes.find().count()).toBe(2)
    await notes.flush()
    const expected = [{ id: 'old' }, { id: 'both', kept: 1, theme: 'light' }, { id: 'new' }]
    expect([notes.all(), storage.stored()]).toEqual([expected, expected])
  })

  it.each(['{ not json', '[{"name":"no id"}]', '[{"id":1},{"id":1}]', '[3]', '{}'])(
    'overwrites nothing after failing on %s',
    async (text) => {
      const storage = textStorage(text)
      const notes = open(storage)
      await expect(notes.isReady()).rejects.toThrow(StorageError)
      notes.insert({ id: 'mine' })
      await expect(notes.flush()).rejects.toThrow(/^notes: /)
      expect([storage.text, notes.status().state, notes.errors[0].code]).toEqual([text, 'error', 'STORAGE'])

      storage.text = '[{"id":"repaired"}]'
      await notes.flush()
      expect(storage.stored()).toEqual([{ id: 'repaired' }, { id: 'mine' }])
      expect(notes.status()).toEqual({ state: 'ready', error: undefined })
    },
  )

  it('stops saving when an outside edit damages the data', async () => {
    const storage = textStorage([{ id: 1 }])
    const notes = open(storage)
    await notes.isReady()
    storage.text = '[{"id":1},'
    await storage.onChange()
    notes.insert({ id: 2 })
    await expect(notes.flush()).rejects.toThrow(StorageError)
    expect([storage.text, notes.all().length]).toEqual(['[{"id":1},', 2])
  })

  it('keeps and reports stored documents that break a unique index or the schema', async () => {
    const items = [
      { id: 1, mail: 'a' },
      { id: 2, mail: 'a' },
    ]
    const unique = open(textStorage(items), { indices: [createIndex('mail', { unique: true })] })
    const typed = open(textStorage(items), { schema: z.object({ mail: z.email() }) })
    await Promise.all([unique.isReady(), typed.isReady()])
    expect([unique.all(), typed.all()]).toEqual([items, items])
    expect([unique.errors[0].code, typed.errors[0].code]).toEqual(['UNIQUE_CONSTRAINT', 'VALIDATION'])
    expect(() => unique.insert({ mail: 'a' })).toThrow('already used')
    expect(unique.updateOne({ id: 2 }, { $set: { mail: 'b' } })).toBe(1)
  })

  it('logs a failure that nobody listens for', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    await new Collection({ persistence: textStorage('{').adapter }).isReady().catch(() => {})
    expect(log.mock.calls[0][0]).toBeInstanceOf(StorageError)
    log.mockRestore()
  })

  it('takes news as items or as changes, and keeps the identity of what is unchanged', async () => {
    const storage = textStorage([{ id: 1, tags: ['a'] }, { id: 2 }])
    const notes = open(storage)
    await notes.isReady()
    const first = notes.findOne(1)
    await storage.onChange({ items: [{ id: 1, tags: ['a'] }, { id: 3 }] })
    await storage.onChange({ changes: { added: [{ id: 4 }], modified: [{ id: 3, n: 1 }], removed: [{ id: 9 }] } })
    expect(notes.all()).toEqual([first, { id: 3, n: 1 }, { id: 4 }])
    expect(notes.findOne(1)).toBe(first)
    expect(storage.saves).toEqual([])
    await notes.resetData()
    expect(notes.all()).toEqual([first, { id: 2 }])
  })
})

describe('saving', () => {
  it('coalesces writes, keeps saves in order, and does not echo', async () => {
    const storage = textStorage([{ id: 1, n: 0 }, { id: 2 }])
    const notes = open(storage)
    await notes.isReady()
    const slow = gate()
    storage.beforeSave = slow.wait
    for (let i = 0; i < 3; i++) notes.updateOne({ id: 1 }, { $inc: { n: 1 } })
    notes.removeOne({ id: notes.insert({}) })
    await settle()
    expect(notes.isPushing()).toBe(true)
    notes.removeOne({ id: 2 })
    notes.insert({ id: 3 })
    slow.release()
    await notes.flush()
    await settle()
    expect(storage.saves).toEqual([
      { added: [], modified: [{ id: 1, n: 3 }], removed: [] },
      { added: [{ id: 3 }], modified: [], removed: [{ id: 2 }] },
    ])
    expect([storage.stored(), notes.isPushing()]).toEqual([notes.all(), false])
    expect(storage.loads).toBeLessThanOrEqual(3)
  })

  it('does not let a slow reload undo a later write', async () => {
    const storage = textStorage([{ id: 1, n: 0 }])
    const notes = open(storage)
    await notes.isReady()
    const slow = gate()
    storage.beforeLoad = slow.wait
    void storage.onChange()
    await settle()
    notes.updateOne({ id: 1 }, { $set: { n: 1 } })
    await settle()
    slow.release()
    await notes.flush()
    expect([notes.all(), storage.stored()]).toEqual([[{ id: 1, n: 1 }], [{ id: 1, n: 1 }]])
  })

  it('retries a full store a bounded number of times, even under an effect that keeps inserting', async () => {
    vi.useFakeTimers()
    const storage = textStorage()
    const notes = open(storage)
    const quota = new Error('full')
    storage.beforeSave = () => Promise.reject(quota)
    watch(
      () => notes.findOne('row'),
      (row) => row ?? notes.insert({ id: 'row' }),
    )
    await vi.advanceTimersByTimeAsync(3_600_000)
    expect([storage.saves.length, notes.errors.length, notes.errors[0].cause]).toEqual([7, 7, quota])
    expect(notes.status().error).toBe(notes.errors[6])
    await expect(notes.flush()).rejects.toMatchObject({ cause: quota })

    storage.beforeSave = async () => {}
    await notes.flush()
    expect([storage.stored(), notes.status().error]).toEqual([[{ id: 'row' }], undefined])
  })

  it('saves nothing of a rollback, and refuses a value that the adapter cannot store', async () => {
    const storage = textStorage()
    const check = (item) => JSON.stringify(item)
    const notes = open({ adapter: { ...storage.adapter, check } })
    expect(() => transaction(() => [notes.insert({}), notes.insert({ n: 1n })])).toThrow('BigInt')
    await notes.flush()
    expect([storage.saves, notes.all()]).toEqual([[], []])
  })

  it('stores what is pending on dispose, and stays open if it cannot', async () => {
    const storage = textStorage()
    const notes = open(storage)
    notes.insert({ id: 1 })
    storage.beforeSave = () => Promise.reject(new Error('full'))
    await expect(notes.dispose()).rejects.toThrow('full')
    expect(notes.all()).toEqual([{ id: 1 }])
    storage.beforeSave = async () => {}
    await notes.dispose()
    expect([storage.stored(), storage.isRegistered]).toEqual([[{ id: 1 }], false])
  })

  it('hands a transaction to the adapters of one group in one tick, however busy or late they are', async () => {
    const group = {}
    const [early, late] = [textStorage(), textStorage()]
    const [loading, saving] = [gate(), gate()]
    late.beforeLoad = loading.wait
    const [a, b] = [early, late].map(({ adapter }) => open({ adapter: { ...adapter, group } }))
    await a.isReady()
    transaction(() => [a.insert({ id: 1 }), b.insert({ id: 1 })])
    await settle()
    expect(early.saves).toEqual([])
    early.beforeSave = saving.wait
    loading.release()
    await settle()
    transaction(() => [a.insert({ id: 2 }), b.insert({ id: 2 })])
    await settle()
    expect([early.saves.length, late.saves.length]).toEqual([1, 1])
    saving.release()
    await a.flush()
    expect([early.stored().length, late.stored().length]).toEqual([2, 2])
  })

  it('stores what a server sent, without document events', async () => {
    const storage = textStorage([{ id: 1 }])
    const notes = open(storage)
    await notes.isReady()
    const heard: string[] = []
    notes.on('added', () => heard.push('added')).onCommit(({ origin }) => heard.push(origin))
    notes.receive({ items: [{ id: 2 }] })
    await notes.flush()
    expect([heard, storage.stored()]).toEqual([['sync'], [{ id: 2 }]])
  })
})

describe('several collections on one log', () => {
  it.each(Array.from({ length: 40 * Number(process.env.SEEDS ?? 1) }, (_, seed) => seed))(
    'agree in the end, and keep edits of different fields (seed %i)',
    async (seed) => {
      const random = seeded(seed)
      const pause = async () => {
        for (let i = random(3); i > 0; i--) await settle()
      }
      let isFlaky = true
      const log = sharedLog(pause, () => isFlaky && random(8) === 0)
      const tabs = [0, 1, 2].map(() => open({ adapter: log.adapter() }))
      for (const tab of tabs) tab.insert({ id: 'shared', own: {} })
      const counts = [0, 0, 0]
      await Promise.allSettled(tabs.map((tab) => tab.flush()))
      isFlaky = false
      await Promise.all(tabs.map((tab) => tab.flush()))
      await log.catchUp()
      isFlaky = true
      for (let step = 0; step < 60; step++) {
        const [which, id] = [random(3), random(3)]
        const tab = tabs[which]
        tab.updateOne({ id: 'shared' }, { $set: { [`own.tab${which}`]: ++counts[which] } })
        if (random(5) === 0) tab.removeOne({ id })
        else
          tab.updateOne({ id }, random(4) ? { $set: { [`f${random(2)}`]: random(3) } } : { $unset: { f0: 1 } }, {
            upsert: true,
          })
        if (random(3) === 0) tab.flush().catch(() => {})
        await pause()
      }
      isFlaky = false
      for (const tab of tabs) await tab.flush()
      await log.catchUp()
      const byId = (items) => Object.fromEntries(items.map((item) => [item.id, item]))
      for (const tab of tabs) expect(byId(tab.all())).toEqual(byId(log.replay()))
      expect(tabs[0].findOne('shared').own).toEqual({ tab0: counts[0], tab1: counts[1], tab2: counts[2] })
    },
  )
})

describe('versions', () => {
  const migrations = { 2: (note) => ({ ...note, tags: [] }), 4: (note) => ({ ...note, tags: [...note.tags, 'v4'] }) }
  const versioned = (stored) => {
    let context
    const load = async () => ({ items: context.migrate([{ id: 1, tags: ['old'] }], stored) })
    return { adapter: { versioned: true, register: async (_, given) => void (context = given), load, save: vi.fn() } }
  }

  it('runs the steps after the stored version, in order', async () => {
    const [fromOne, fromTwo] = [1, 2].map((stored) => open(versioned(stored), { version: 4, migrations }))
    await Promise.all([fromOne.isReady(), fromTwo.isReady()])
    expect([fromOne.findOne(1).tags, fromTwo.findOne(1).tags]).toEqual([['v4'], ['old', 'v4']])
  })

  it('refuses newer data, a step that loses its document, and an adapter that stores no version', async () => {
    await expect(open(versioned(5), { version: 4 }).isReady()).rejects.toThrow('has version 5')
    await expect(open(versioned(1), { version: 2, migrations: { 2: () => {} } }).isReady()).rejects.toThrow(
      'version 2 failed',
    )
    await expect(open(versioned(1), { version: 2, migrations: { 2: () => ({}) } }).isReady()).rejects.toThrow(
      'as its id',
    )
    expect(() => open(textStorage(), { version: 2 })).toThrow('stores no version')
    expect(() => open(versioned(1), { migrations })).toThrow(StorageError)
  })
})

describe('combinePersistenceAdapters', () => {
  it("works inside a wrapper that passes on only SignalDB's arguments", async () => {
    const plain = (items: object[]) => {
      const store = { items, register: async () => {}, load: async () => ({ items: store.items }) }
      return Object.assign(store, { save: async (all) => void (store.items = all) }) as any
    }
    const [slow, fast] = [plain([{ id: 1 }, { id: 2 }]), plain([{ id: 1 }, { id: 9 }])]
    const combined = combinePersistenceAdapters(slow, fast)
    const notes = new Collection<any>({
      persistence: {
        ...combined,
        register: (onChange) => combined.register(onChange),
        save: (items, changes) => combined.save(items, changes),
      },
    })
    await notes.isReady()
    notes.insert({ id: 3 })
    await notes.flush()
    const all = [{ id: 1 }, { id: 2 }, { id: 3 }]
    expect([slow.items, fast.items, notes.find({}, { sort: { id: 1 } }).fetch()]).toEqual([all, all, all])
  })

  it('opens from the fast adapter, then follows the slow one, and writes to both without loss', async () => {
    const [slow, fast] = [textStorage([{ id: 'truth' }]), textStorage([{ id: 'stale' }])]
    const network = gate()
    slow.beforeLoad = network.wait
    const notes = open({ adapter: combinePersistenceAdapters(slow.adapter, fast.adapter) })
    await notes.isReady()
    expect(notes.all()).toEqual([{ id: 'stale' }])
    notes.insert({ id: 'mine' })
    await settle()
    network.release()
    await notes.flush()
    await notes.flush()
    const ids = (items) => items.map(({ id }) => id).sort()
    expect([notes.all(), slow.stored(), fast.stored()].map(ids)).toEqual(Array(3).fill(['mine', 'truth']))
    expect(notes.errors).toEqual([])
  })
})
