import { applyPatch } from '../index'

export const settle = () => new Promise((resolve) => setImmediate(resolve))

/** An adapter that rewrites one JSON text and, like a file watcher, reports each rewrite: its own too. */
export function textStorage(items: any = []) {
  const storage = {
    text: typeof items === 'string' ? items : JSON.stringify(items),
    saves: [] as any[],
    loads: 0,
    /** Awaited at the start of each load and save. It may reject. */
    beforeLoad: async () => {},
    beforeSave: async () => {},
    onChange: undefined as any,
    isRegistered: false,
    stored: () => JSON.parse(storage.text),
    adapter: {
      async register(onChange) {
        storage.onChange = onChange
        storage.isRegistered = true
      },
      async unregister() {
        storage.isRegistered = false
      },
      async load() {
        storage.loads++
        const { text } = storage
        await storage.beforeLoad()
        return { items: JSON.parse(text) }
      },
      async save(all, changes) {
        storage.saves.push(changes)
        await storage.beforeSave()
        storage.text = JSON.stringify(all)
        await storage.onChange()
      },
    },
  }
  return storage
}

/** A log of patches that several collections share, as tabs share a database. `pause` decides the timing. */
export function sharedLog(pause: () => Promise<unknown>, fails: () => boolean) {
  const log: any[] = []
  const replay = () => {
    const documents = new Map()
    for (const patch of log) documents.set(patch.id, applyPatch(documents.get(patch.id), patch))
    return [...documents.values()].filter(Boolean)
  }
  const followers: (() => Promise<unknown>)[] = []
  const adapter = () => {
    let seen = 0
    let deliver
    let turn: Promise<unknown> = Promise.resolve()
    const inTurn = (task) => (turn = turn.then(task, task)) as Promise<any>
    const news = () => ({ patches: log.slice(seen, (seen = log.length)) })
    return {
      changesOnly: true,
      async register(onChange) {
        deliver = onChange
        followers.push(() => inTurn(() => pause().then(() => deliver(news()))))
      },
      load: () => inTurn(() => pause().then(() => ((seen = log.length), { items: replay() }))),
      save: (_items, _changes, patches) =>
        inTurn(async () => {
          await pause()
          if (fails()) throw new Error('disk hiccup')
          const earlier = news()
          seen = log.push(...patches)
          await pause()
          await deliver(earlier)
          for (const follow of followers) void follow()
        }),
    }
  }
  return { adapter, replay, catchUp: () => Promise.all(followers.map((follow) => follow())) }
}
