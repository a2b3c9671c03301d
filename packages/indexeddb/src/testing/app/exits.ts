import { openDB, unwrap } from 'idb'

/** What a page does in its last moment. The control does the same with a plain `put` and `commit()`. */
export interface Plan {
  writer: 'adapter' | 'control'
  moment: 'reload' | 'pagehide' | 'visibilitychange' | 'close'
  /** `second` follows a write whose transaction is under way. `large` inserts 300 KB. `followed` has another tab reading. */
  shape: 'one' | 'second' | 'large' | 'two collections' | 'followed'
  count: number
}

const filler = (step) =>
  Array.from({ length: 300 }, (_, i) => ({ id: `filler ${step} ${i}`, text: Math.random().toString(36).padEnd(1000) }))

export function exits(open) {
  async function adapterWriter({ shape, count }: Plan, step: number) {
    const [notes, outbox] = await Promise.all([open('notes'), open('outbox')])
    if (step === 0) {
      for (let i = 0; i < count; i++) notes.insertMany([{ id: `update ${i}` }, { id: `remove ${i}` }])
      await notes.flush()
    }
    return {
      first: () => notes.insert({ id: `first ${step}` }),
      last() {
        if (shape === 'large') notes.insertMany(filler(step))
        if (shape === 'two collections') outbox.insert({ id: step })
        notes.insert({ id: `insert ${step}` })
        notes.updateOne({ id: `update ${step}` }, { $set: { isUpdated: true } })
        notes.removeOne({ id: `remove ${step}` })
      },
    }
  }

  const openControl = () => openDB('control', 1, { upgrade: (created) => created.createObjectStore('notes') })

  async function controlWriter({ shape }: Plan, step: number) {
    const database = unwrap(await openControl())
    const put = (documents) => {
      const transaction = database.transaction('notes', 'readwrite', { durability: 'relaxed' })
      for (const document of documents) transaction.objectStore('notes').put(document, document.id)
      transaction.commit()
      return new Promise((resolve) => (transaction.oncomplete = resolve))
    }
    // As the adapter's page writes its documents.
    if (step === 0) await put([{ id: 'start' }])
    return {
      first: () => void put([{ id: `first ${step}` }]),
      last: () => void put([...(shape === 'large' ? filler(step) : []), { id: `insert ${step}` }]),
    }
  }

  /** Gets ready for one exit. Unless the test is to close the tab, it then reloads. */
  async function prepareExit(plan: Plan, step: number) {
    const { first, last } = await (plan.writer === 'adapter' ? adapterWriter : controlWriter)(plan, step)
    const { moment, shape } = plan
    if (moment !== 'reload') addEventListener(moment === 'visibilitychange' ? moment : 'pagehide', last, { once: true })
    if (moment === 'close') return
    setTimeout(async () => {
      if (shape === 'second') first()
      // Long enough for the first write's transaction to begin, and too short for it to end.
      for (let i = 0; i < 200; i++) await undefined
      if (moment === 'reload') last()
      location.reload()
    }, 20)
  }

  /** How many of the exits had all their writes kept. */
  async function countKept({ writer, shape, count }: Plan) {
    const steps = Array.from({ length: count }, (_, step) => step)
    if (writer === 'control') {
      const ids = await (await openControl()).getAllKeys('notes')
      return steps.filter((step) => ids.includes(`insert ${step}`)).length
    }
    const [notes, outbox] = await Promise.all([open('notes'), open('outbox')])
    const find = (id) => notes.findOne({ id })
    const isKept = (step) =>
      find(`insert ${step}`) &&
      find(`update ${step}`).isUpdated &&
      !find(`remove ${step}`) &&
      (shape !== 'second' || find(`first ${step}`)) &&
      (shape !== 'large' || find(`filler ${step} 0`)) &&
      (shape !== 'two collections' || outbox.findOne({ id: step }))
    return steps.filter(isKept).length
  }

  // A page that reloads drives itself, since a driver cannot tell which page its question would reach.
  const plan: Plan | null = JSON.parse(new URLSearchParams(location.search).get('plan') ?? 'null')
  if (plan) {
    const step = Number(sessionStorage.step ?? 0)
    sessionStorage.step = step + 1
    if (step < plan.count) addEventListener('load', () => void prepareExit(plan, step))
    else localStorage.isOver = true
  }
  return { prepareExit, countKept }
}
