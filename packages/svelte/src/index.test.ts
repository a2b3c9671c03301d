// @vitest-environment happy-dom
import { countSubscriptions, createTasks, describeBinding, describeDerivedLists } from '@eddydb/conformance'
import { flushSync, mount, tick, unmount } from 'svelte'
import { expect, it } from 'vitest'
import adapter, { liveQuery } from './index'
import DerivedReader from './testing/derived-reader.svelte'
import List from './testing/list.svelte'
import Reader from './testing/reader.svelte'

for (const needsAdapter of [true, false]) {
  describeBinding(needsAdapter ? 'the adapter' : 'liveQuery', {
    adapter,
    needsAdapter,
    unmountsOnError: true,
    rerunsToFetch: true,
    act: (work) => (work(), tick()),
    mount(query, show, fail) {
      const read = (parameter) => (needsAdapter ? query(parameter()) : liveQuery(() => query(parameter())).current)
      const reader = mount(Reader, { target: document.createElement('div'), props: { read, show, fail } })
      return { setParameter: reader.setParameter, dispose: () => unmount(reader) }
    },
  })
}

describeDerivedLists('liveQuery of a $derived', {
  adapter,
  unmountsOnError: true,
  act: (work) => (work(), tick()),
  mount(query, show, fail) {
    const reader = mount(DerivedReader, { target: document.createElement('div'), props: { query, show, fail } })
    return { setParameter: reader.setParameter, dispose: () => unmount(reader) }
  },
})

it('serves several readers, keeps a derived that nothing shows fresh, and closes all on unmount', async () => {
  const tasks = createTasks()
  const subscriptions = countSubscriptions(tasks)
  const target = document.createElement('div')
  const list = mount(List, { target, props: { tasks } })
  expect(list.readUnshown()).toBe(3)
  flushSync(() => tasks.removeOne({ id: 'a' }))
  expect([target.textContent, list.readUnshown()]).toEqual(['1Build', 2])
  await unmount(list)
  await tick()
  expect(subscriptions.open).toBe(0)
})

it('opens nothing for a read outside any effect', () => {
  const tasks = createTasks()
  const subscriptions = countSubscriptions(tasks)
  const count = liveQuery(() => tasks.find().count())
  expect([count.current, tasks.removeOne({ id: 'a' }), count.current]).toEqual([3, 1, 2])
  expect(subscriptions.opened).toBe(0)
})
