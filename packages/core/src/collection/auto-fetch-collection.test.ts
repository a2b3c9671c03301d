import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { AutoFetchCollection, watch } from '../index'
import { textStorage } from '../testing/storage'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

function open(options = {}) {
  const server = {
    items: [
      { id: 1, tag: 'a' },
      { id: 2, tag: 'b' },
    ] as any[],
    asked: [] as any[],
    changed: undefined as any,
  }
  const posts = new AutoFetchCollection<any>({
    purgeDelay: 1000,
    registerRemoteChange: async (onChange) => void (server.changed = onChange),
    fetchQueryItems: async (selector) => {
      server.asked.push(selector)
      await new Promise((resolve) => setTimeout(resolve, 10))
      if (selector.tag === 'broken') throw new Error('offline')
      return { items: server.items.filter(({ tag }) => !selector.tag || tag === selector.tag) }
    },
    ...options,
  })
  return { posts, server, ids: () => posts.find().map(({ id }) => id) }
}

it('fetches a query once while it is observed, and says so reactively', async () => {
  const { posts, server } = open()
  const seen: any[] = []
  posts.find({ tag: 'b' }).fetch()
  watch(
    () => [posts.find({ tag: 'a' }).count(), posts.isLoading({ tag: 'a' })],
    (value) => seen.push(value),
  )
  await vi.advanceTimersByTimeAsync(5000)
  expect(server.asked).toEqual([{ tag: 'a' }])
  expect(seen.slice(-3)).toEqual([
    [0, true],
    [1, true],
    [1, false],
  ])
  expect(posts.isLoading()).toBe(false)
})

it('purges after the delay only what no other query holds, and never a local insert', async () => {
  const { posts, ids } = open()
  const stop = posts.find().observeChanges({})
  posts.registerQuery({ tag: 'a' })
  await vi.advanceTimersByTimeAsync(20)
  posts.insert({ id: 'mine' })
  stop()
  await vi.advanceTimersByTimeAsync(900)
  expect(ids()).toEqual([1, 2, 'mine'])
  await vi.advanceTimersByTimeAsync(200)
  expect(ids()).toEqual([1, 'mine'])
  posts.unregisterQuery({ tag: 'a' })
  await vi.advanceTimersByTimeAsync(1100)
  expect(ids()).toEqual(['mine'])
})

it('fetches again on a remote change, pushes only local writes, and reports a failed fetch', async () => {
  const push = vi.fn()
  const { posts, server, ids } = open({ push })
  const errors: any[] = []
  posts.on('persistence.error', (error) => errors.push(String(error)))
  posts.registerQuery({})
  await vi.advanceTimersByTimeAsync(20)
  server.items = [{ id: 2, tag: 'c' }, { id: 3 }]
  void server.changed()
  await vi.advanceTimersByTimeAsync(20)
  expect([ids(), posts.findOne(2).tag]).toEqual([[2, 3], 'c'])
  posts.removeOne({ id: 3 })
  posts.registerQuery({ tag: 'broken' })
  await vi.advanceTimersByTimeAsync(20)
  expect(push.mock.calls).toEqual([[{ added: [], modified: [], removed: [{ id: 3 }] }, [{ id: 2, tag: 'c' }]]])
  expect([errors, posts.isLoading()]).toEqual([
    [expect.stringMatching(/^SyncError: .*Fetching a query failed: .*offline/)],
    false,
  ])
})

it('keeps fetched items in its persistence adapter', async () => {
  const storage = textStorage([{ id: 'cached' }])
  const { posts, ids } = open({ persistence: storage.adapter })
  posts.registerQuery({ tag: 'a' })
  await vi.advanceTimersByTimeAsync(100)
  expect([ids(), storage.stored().length]).toEqual([['cached', 1], 2])
})
