import { countSubscriptions, createTasks, describeBinding, itShowsWholeCommits } from '@eddydb/conformance'
import { computed, effect, signal } from '@preact/signals-core'
import { describe, expect, it } from 'vitest'
import adapter, { liveQuery } from './index'

const ways = { 'the adapter': computed, liveQuery }

for (const [name, derive] of Object.entries(ways)) {
  const needsAdapter = derive === computed

  describeBinding(name, {
    adapter,
    needsAdapter,
    act: (work) => void work(),
    mount(query, show, fail) {
      const parameter = signal(1)
      const live = liveQuery(() => query(parameter.value))
      const dispose = effect(() => {
        // Preact has no handler of its own: an error is thrown to whoever reads the value.
        try {
          show(needsAdapter ? query(parameter.value) : live.value)
        } catch (error) {
          fail(error)
        }
      })
      return { setParameter: (value) => (parameter.value = value), dispose }
    },
  })

  describe(`a computed over ${name}`, { timeout: 60_000 }, () => {
    function setUp() {
      const tasks = createTasks(needsAdapter ? adapter : undefined)
      const list = signal(1)
      const count = derive(() => tasks.find({ list: list.value }).count())
      return { tasks, list, count, subscriptions: countSubscriptions(tasks) }
    }

    it('is never stale without a watcher, and holds nothing after the tick', async () => {
      const { tasks, count, subscriptions } = setUp()
      expect(count.value).toBe(2)
      tasks.removeOne({ id: 'a' })
      expect(count.value).toBe(1)
      await Promise.resolve()
      expect(subscriptions.open).toBe(0)
      tasks.removeOne({ id: 'b' })
      expect(count.value).toBe(0)
    })

    it('stays live when it gains a watcher, loses it and gains another', async () => {
      const { tasks, count, subscriptions } = setUp()
      const seen = [count.value]
      const stop = count.subscribe((value) => seen.push(value))
      await Promise.resolve()
      tasks.removeOne({ id: 'a' })
      stop()
      expect(subscriptions.open).toBe(0)
      tasks.removeOne({ id: 'b' })
      count.subscribe((value) => seen.push(value))
      tasks.insert({ list: 1, title: 'Again' })
      expect(seen).toEqual([2, 2, 1, 0, 1])
    })

    it('keeps few queries open when it is read 30,000 times in one tick without a watcher', () => {
      const { list, count, subscriptions } = setUp()
      let total = 0
      for (; list.value <= 30_000; list.value++) total += count.value
      expect(total).toBe(3)
      expect(subscriptions.peak).toBeLessThan(300)
    })

    it('recovers from an error', () => {
      const { tasks } = setUp()
      const title = derive(() => tasks.findOne('z')!.title)
      expect(() => title.value).toThrow(TypeError)
      tasks.insert({ id: 'z', list: 1, title: 'Here' })
      expect(title.value).toBe('Here')
    })
  })
}

itShowsWholeCommits({
  adapter,
  derivations: Object.values(ways).map((derive) => (query) => {
    const live = derive(query)
    return () => live.value
  }),
  effect: (create) => effect(create()),
})
