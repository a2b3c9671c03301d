import { vi } from 'vitest'
import { applyMutation } from '../index'

/** A backend that applies each mutation once and lists changes in pages, but knows nothing of versions or users. */
export function logBackend(items: any[] = [], pageSize = 1000) {
  const rows = new Map(items.map((item) => [item.id, item]))
  const applied = new Map<string, number>()
  const log: unknown[] = [...rows.keys()]
  const received: any[] = []
  return {
    rows,
    received,
    write(id, document) {
      if (document) rows.set(id, document)
      else rows.delete(id)
      log.push(id)
    },
    pull: vi.fn(async (_options, { checkpoint = 0 }): Promise<any> => {
      const ids = log.slice(checkpoint, checkpoint + pageSize)
      const modified = ids.flatMap((id) => rows.get(id) ?? [])
      const removed = ids.filter((id) => !rows.has(id)).map((id) => ({ id }))
      const next = checkpoint + ids.length
      return { changes: { modified, removed }, checkpoint: next, hasMore: next < log.length, exactlyOnce: true }
    }),
    push: vi.fn(async (_options, { mutations }): Promise<any> => {
      for (const mutation of mutations) {
        if (mutation.number <= (applied.get(mutation.clientId) ?? 0)) continue
        applied.set(mutation.clientId, mutation.number)
        received.push(mutation)
        const document = applyMutation(rows.get(mutation.id), mutation)
        if (document) rows.set(mutation.id, document)
        else rows.delete(mutation.id)
        log.push(mutation.id)
      }
    }),
  }
}

/** Makes every `nth` call of a backend fail before it arrives. */
export function lossy(backend, nth: number) {
  let calls = 0
  const through = (call) => (options, parameters) =>
    ++calls % nth === 0 ? Promise.reject(new Error('dropped')) : call(options, parameters)
  return { pull: through(backend.pull), push: through(backend.push) }
}
