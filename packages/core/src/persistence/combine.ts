import { TaskQueue } from '../structures/task-queue'
import type { Doc } from '../values/document'
import { describeChanges, type LoadResponse, type PersistenceAdapter, type StorageContext } from './adapter'

function combine(slow: PersistenceAdapter, fast: PersistenceAdapter): PersistenceAdapter {
  let context: StorageContext<Doc>
  let deliver: (data?: LoadResponse<Doc>) => void | Promise<void>
  /** The latest load of the slow adapter. A save before it ends could overwrite what it has not yet read. */
  let slowLoad: Promise<void> | undefined
  const fastSaves = new TaskQueue()

  function saveFast(...changes: ReturnType<typeof describeChanges>): Promise<void> {
    return fastSaves.run(() => fast.save(context.items(), ...changes))
  }

  /** Passes on the slow adapter's data, and copies whatever it changed into the fast one. */
  async function follow(data: LoadResponse<Doc>): Promise<void> {
    const byId = (): Map<unknown, Doc> => new Map(context.items().map((item) => [item[context.primaryKey], item]))
    const before = byId()
    await deliver(data)
    const after = byId()
    const ids = [...new Set([...before.keys(), ...after.keys()])]
    const changes = describeChanges(ids.map((id) => ({ id, before: before.get(id), after: after.get(id) })))
    if (changes[1].length > 0) await saveFast(...changes)
  }

  function loadSlow(after: Promise<unknown>): Promise<void> {
    // The pause lets the collection take in the fast adapter's answer first.
    const turn = after.then(() => new Promise((resolve) => setTimeout(resolve)))
    slowLoad = Promise.all([slow.load(), turn]).then(([data]) => follow(data))
    slowLoad.catch(context.report)
    return slowLoad
  }

  const combined: PersistenceAdapter = {
    name: slow.name ?? fast.name,
    changesOnly: true,
    async register(onChange, given) {
      deliver = onChange
      context = given!
      const fromSlow = async (data?: LoadResponse<Doc>): Promise<void> => {
        if (data) await follow(data).catch(context.report)
        else await onChange()
      }
      // Documents pass through unchanged, so this is no wrapper to the two.
      const contextOf = ({ save }: PersistenceAdapter): typeof given =>
        given?.save === combined.save ? { ...context, save } : given
      await Promise.all([slow.register(fromSlow, contextOf(slow)), fast.register(onChange, contextOf(fast))])
    },
    async load() {
      if (slowLoad) {
        await loadSlow(Promise.resolve())
        return { patches: [] }
      }
      const cached = fast.load()
      void loadSlow(cached.catch(() => {}))
      return cached
    },
    async save(_, changes, patches = []) {
      await slowLoad!.catch(() => loadSlow(Promise.resolve()))
      await Promise.all([saveFast(changes, [...patches]), slow.save(context.items(), changes, patches)])
    },
    async unregister() {
      await Promise.all([slow.unregister?.(), fast.unregister?.()])
    },
    check(document) {
      slow.check?.(document)
      fast.check?.(document)
    },
  }
  return combined
}

/**
 * Puts a fast adapter in front of a slow one as its cache. A collection opens with the fast one's data, and takes the
 * slow one's when it arrives. Writes go to both.
 */
export function combinePersistenceAdapters<T extends object, I>(
  slowAdapter: PersistenceAdapter<T, I>,
  fastAdapter: PersistenceAdapter<T, I>,
): PersistenceAdapter<T, I> {
  return combine(slowAdapter as PersistenceAdapter, fastAdapter as PersistenceAdapter) as PersistenceAdapter<T, I>
}
