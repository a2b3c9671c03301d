import { countSubscriptions, createTasks, describeBinding, itShowsWholeCommits } from '@eddydb/conformance'
import { autorun, computed, configure, observable, runInAction } from 'mobx'
import { describe, expect, it, vi } from 'vitest'
import adapter, { liveQuery } from './index'

for (const [name, derive] of Object.entries({ 'the adapter': computed, liveQuery })) {
  const needsAdapter = derive === computed

  describeBinding(name, {
    adapter,
    needsAdapter,
    act: (work) => void work(),
    mount(query, show, onError) {
      const parameter = observable.box(1)
      const live = liveQuery(() => query(parameter.get()))
      return {
        dispose: autorun(() => show(needsAdapter ? query(parameter.get()) : live.get()), { onError }),
        setParameter: (value) => runInAction(() => parameter.set(value)),
      }
    },
  })

  describe(`a computed over ${name}`, () => {
    function setUp() {
      const tasks = createTasks(needsAdapter ? adapter : undefined)
      return { tasks, count: derive(() => tasks.find().count()), subscriptions: countSubscriptions(tasks) }
    }

    it('is fresh and opens nothing while unobserved', () => {
      const { tasks, count, subscriptions } = setUp()
      expect(count.get()).toBe(3)
      tasks.removeOne({ id: 'a' })
      expect(count.get()).toBe(2)
      expect(subscriptions.opened).toBe(0)
    })

    it('sees the writes of an action that reads it, and holds nothing afterwards', async () => {
      const { tasks, count, subscriptions } = setUp()
      expect(runInAction(() => [count.get(), tasks.removeOne({ id: 'a' }), count.get()])).toEqual([3, 1, 2])
      await Promise.resolve()
      expect(subscriptions.open).toBe(0)
    })

    it('stays live if the action that first read it also starts a reaction', async () => {
      const { tasks, count, subscriptions } = setUp()
      const seen = []
      const stop = runInAction(() => (count.get(), autorun(() => seen.push(count.get()))))
      await Promise.resolve()
      tasks.removeOne({ id: 'a' })
      stop()
      expect(seen).toEqual([3, 2])
      expect(subscriptions.open).toBe(0)
    })
  })
}

it('stores an observable as plain data', () => {
  const tasks = createTasks(adapter)
  const draft = observable({ id: 'd', list: 1, title: 'Draft', tags: ['x'] })
  tasks.insert(draft)
  runInAction(() => draft.tags.push('y'))
  expect(structuredClone(tasks.findOne('d'))).toEqual({ id: 'd', list: 1, title: 'Draft', tags: ['x'] })
})

it('opens no reaction that MobX would warn about', () => {
  const warn = vi.spyOn(console, 'warn')
  configure({ reactionRequiresObservable: true })
  const tasks = createTasks(adapter)
  const stop = autorun(() => tasks.find().count())
  runInAction(() => tasks.removeOne({ id: 'a' }))
  stop()
  configure({ reactionRequiresObservable: false })
  expect(warn).not.toHaveBeenCalled()
})

itShowsWholeCommits({
  adapter,
  derivations: [computed, liveQuery].map((derive) => (query) => {
    const live = derive(query)
    return () => live.get()
  }),
  effect: (create) => autorun(create()),
})
