import { Collection } from '@eddydb/core'
import { createIndexedDBAdapter } from '@eddydb/indexeddb'
import { createHttpTransport, SyncManager } from '../../index'

declare function backend(call: string, ...parameters: unknown[]): Promise<any>

/** The backend lives in the test, which exposes it to each page or serves it at `url`. */
function start({
  database = 'eddydb',
  isStored = true,
  name = 'todos',
  url = '',
  partitions = undefined,
  ...options
} = {}) {
  const adapter = (name: string) => createIndexedDBAdapter(name, { database })
  const todos = new Collection<any>({ persistence: isStored ? adapter(name) : undefined })
  const errors: string[] = []
  const state = { isListening: false }
  const manager = new SyncManager({
    pull: (_, { checkpoint, partitions }) => backend('pull', checkpoint, partitions),
    push: (_, { mutations }) => backend('push', mutations),
    registerRemoteChange: () => {
      state.isListening = true
      return () => void (state.isListening = false)
    },
    ...(url && createHttpTransport({ url })),
    persistenceAdapter: adapter,
    onError: (_, error) => errors.push(error.message),
    debounceTime: 5,
    retry: { minDelay: 3_600_000, maxDelay: 3_600_000 },
    ...options,
  })
  manager.addCollection(todos, { name, partitions })
  Object.assign(globalThis, { todos, manager, errors, state })
  return manager.isReady()
}

Object.assign(globalThis, { start })
