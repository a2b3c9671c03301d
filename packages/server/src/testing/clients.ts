import { Collection, randomId } from '@eddydb/core'
import { createHttpTransport, SyncManager } from '@eddydb/sync'
import { onTestFinished } from 'vitest'
import type { Authorize } from '../index'

/** The address in requests that are handed straight to a handler. Nothing connects to it. */
export const HANDLER = 'http://localhost'

/** Trusts two headers, and forbids negative numbers and the collection `secret`. */
export const byHeaders: Authorize = (request, { collection }) => {
  const user = request.headers.get('x-user')
  if (!user || collection === 'secret') return undefined
  const partition = request.headers.get('x-team') ?? undefined
  return { user, partition, canWrite: ({ after }) => !((after?.n as number) < 0) || 'n must not be negative' }
}

/** An app with one collection. It syncs only when told to, unless `autostart` is set. */
export function startApp(transport, { name = 'todos', collection = {}, ...options }: any = {}) {
  const todos = new Collection<any>(collection)
  const errors: any[] = []
  const manager = new SyncManager<any, any>({
    ...createHttpTransport({ url: HANDLER, ...transport }),
    onError: (_, error) => errors.push(error),
    autostart: false,
    debounceTime: 1,
    retry: { minDelay: 20, maxDelay: 200 },
    ...options,
  })
  manager.addCollection(todos, { name })
  onTestFinished(() => manager.dispose())
  const all = () => todos.find({}, { sort: { [todos.primaryKey]: 1 } }).fetch()
  return { todos, manager, errors, all, sync: () => manager.sync(name) }
}

/** Speaks the wire protocol to a handler, as a new user unless `headers` name one. */
export function wire(handler, given: Record<string, string> = {}) {
  const headers = { 'x-user': randomId(), ...given }
  const send = (path: string, init: any = {}): Promise<Response> =>
    handler(new Request(HANDLER + path, { ...init, headers: { ...headers, ...init.headers } }))
  const post = (body) =>
    send('/push', { method: 'POST', body, duplex: 'half', headers: { 'content-type': 'application/json' } })
  return {
    transport: { fetch: handler, headers },
    send,
    post,
    push: async (mutations, collection = 'todos') => (await post(JSON.stringify({ collection, mutations }))).json(),
    pull: async (query = {}) => (await send(`/pull?${new URLSearchParams({ collection: 'todos', ...query })}`)).json(),
    /** Gives a function that reads the next piece of the event stream. */
    async listen(query = 'collection=todos') {
      const reader = (await send(`/events?${query}`)).body!.pipeThrough(new TextDecoderStream()).getReader()
      onTestFinished(() => reader.cancel())
      return async () => (await reader.read()).value
    },
  }
}

export const insert = (number: number, id, fields = {}) => ({
  clientId: 'c',
  number,
  type: 'insert',
  id,
  document: { id, ...fields },
})

export const update = (number: number, id, parts) => ({
  clientId: 'c',
  number,
  type: 'update',
  id,
  set: [],
  unset: [],
  inc: [],
  ...parts,
})

export const increment = (number: number, id, amount = 1) => update(number, id, { inc: [[['n'], amount]] })
