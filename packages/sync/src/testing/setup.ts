import { Collection } from '@eddydb/core'
import { onTestFinished, vi } from 'vitest'
import { SyncManager } from '../index'
import type { Disk } from './storage'

/** A backend as an existing REST API is: it stores whole documents, and lists them all. */
export function restBackend(items: any[] = []) {
  const rows = new Map(items.map((item) => [item.id, item]))
  const store = ({ added, modified, removed }) => {
    for (const item of [...added, ...modified]) rows.set(item.id, item)
    for (const item of removed) rows.delete(item.id)
  }
  return {
    rows,
    store,
    pull: vi.fn<(options: any, parameters: any) => Promise<any>>(async () => ({
      items: structuredClone([...rows.values()]),
    })),
    push: vi.fn(async (_options: any, { changes }: any): Promise<any> => store(changes)),
  }
}

export const changes = (parts = {}) => ({ changes: { added: [], modified: [], removed: [], ...parts } })

/** One start of an app with one collection. It syncs only when told to, unless `autostart` is set. */
export function startApp(backend, { disk, collection = {}, ...options }: { disk?: Disk; [option: string]: any } = {}) {
  const todos = new Collection<any>({ persistence: disk?.adapter('todos'), ...collection })
  const errors: any[] = []
  const manager = new SyncManager<any, any>({
    pull: (...args) => backend.pull(...args),
    push: (...args) => backend.push(...args),
    persistenceAdapter: disk?.adapter,
    onError: (_, error) => errors.push(error),
    autostart: false,
    debounceTime: 1,
    ...options,
  })
  manager.addCollection(todos, { name: 'todos' })
  // Disposing would wait for the saves that a simulated crash holds back.
  onTestFinished(() => manager.pauseAll().catch(() => {}))
  return {
    todos,
    manager,
    errors,
    sync: () => manager.sync('todos'),
    all: () => todos.find({}, { sort: { [todos.primaryKey]: 1 } }).fetch(),
    status: () => manager.status('todos'),
  }
}

/** A promise to hold a call with, and the function that lets it go. */
export function gate() {
  let open!: () => void
  const opened = new Promise<void>((resolve) => (open = resolve))
  return { open, opened }
}
