import { countSubscriptions, createTasks } from '@eddydb/conformance'
import { expect, it, vi } from 'vitest'
import { effectScope, ref, watchSyncEffect } from 'vue'
import { useLiveQuery } from './index'

it('holds nothing for a store whose scope is never stopped', async () => {
  const tasks = createTasks()
  const subscriptions = countSubscriptions(tasks)
  const count = effectScope().run(() => useLiveQuery(() => tasks.find().count()))
  expect(count.value).toBe(3)
  await vi.waitFor(() => expect(subscriptions.open).toBe(0))
  expect([tasks.removeOne({ id: 'a' }), count.value]).toEqual([1, 2])
})

it('is live while it is watched, and stops at once with its scope', () => {
  const tasks = createTasks()
  const subscriptions = countSubscriptions(tasks)
  const [scope, list, seen] = [effectScope(), ref(1), []]
  const count = scope.run(() => useLiveQuery(() => tasks.find({ list: list.value }).count()))
  watchSyncEffect(() => seen.push(count.value))
  list.value = 2
  tasks.removeOne({ id: 'c' })
  scope.stop()
  tasks.insert({ list: 2, title: 'Late' })
  expect([seen, subscriptions.open]).toEqual([[2, 1, 0], 0])
})
