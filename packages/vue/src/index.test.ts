// @vitest-environment happy-dom
import { countSubscriptions, createLoadingTasks, createTasks, describeBinding, titles } from '@eddydb/conformance'
import { Collection, transaction } from '@eddydb/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import {
  computed,
  createApp,
  createSSRApp,
  effectScope,
  h,
  isProxy,
  isReadonly,
  nextTick,
  onServerPrefetch,
  reactive,
  ref,
  shallowRef,
  watchEffect,
  watchSyncEffect,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import adapter, { useCollectionStatus, useLiveQuery } from './index'

afterEach(() => vi.restoreAllMocks())

for (const needsAdapter of [true, false]) {
  describeBinding(needsAdapter ? 'the adapter' : 'useLiveQuery', {
    adapter,
    needsAdapter,
    act: (work) => (work(), nextTick()),
    mount(query, show, fail) {
      const parameter = ref(1)
      const app = createApp({
        setup() {
          const live = needsAdapter ? undefined : useLiveQuery(() => query(parameter.value))
          return () => (show(live ? live.value : query(parameter.value)), null)
        },
      })
      app.config.errorHandler = fail
      app.mount(document.createElement('div'))
      return { setParameter: (value) => (parameter.value = value), dispose: () => app.unmount() }
    },
  })
}

const untilOpen = (subscriptions, open) => vi.waitFor(() => expect(subscriptions.open).toBe(open))

describe('useLiveQuery', () => {
  it('follows a prop', async () => {
    const tasks = createTasks()
    const List = {
      props: ['list'],
      setup: (props) => ({ rows: useLiveQuery(() => tasks.find({ list: props.list })) }),
      template: '<p v-for="row in rows" :key="row.id">{{ row.title }}</p>',
    }
    const [list, element] = [ref(1), document.createElement('div')]
    createApp(() => h(List, { list: list.value })).mount(element)
    list.value = 2
    await nextTick()
    expect(element.textContent).toBe('Ship')
  })

  it('is a read-only, shallow ref that stops with its scope', () => {
    const tasks = createTasks()
    const subscriptions = countSubscriptions(tasks)
    const scope = effectScope()
    const rows = scope.run(() => useLiveQuery(() => tasks.find()))
    expect([isReadonly(rows), isProxy(rows.value), subscriptions.open]).toEqual([true, false, 1])
    scope.stop()
    expect(subscriptions.open).toBe(0)
  })

  it('shows a synchronous watcher no rows of a cursor that the same commit replaces', () => {
    const [tasks, choices] = [createTasks(), createTasks()]
    const rows = effectScope().run(() => useLiveQuery(() => tasks.find({ list: choices.findOne('a').list })))
    const seen = []
    const stop = watchSyncEffect(() => void seen.push(titles(rows.value)))
    transaction(() => [tasks.removeOne({ id: 'a' }), choices.updateOne({ id: 'a' }, { $set: { list: 2 } })])
    stop()
    expect(seen).toEqual(['Plan,Build', 'Ship'])
  })

  it('follows a ref that only the predicate of its cursor reads, also if there was no document at first', () => {
    const [tasks, list] = [new Collection(), ref(1)]
    const rows = effectScope().run(() => useLiveQuery(() => tasks.find((task) => task.list === list.value)))
    expect(rows.value).toEqual([])
    tasks.insertMany(createTasks().find().fetch())
    expect(titles(rows.value)).toBe('Plan,Build')
    list.value = 2
    expect(titles(rows.value)).toBe('Ship')
  })

  it('recovers from an error', () => {
    const tasks = createTasks()
    const title = effectScope().run(() => useLiveQuery(() => tasks.findOne('z').title))
    expect(() => title.value).toThrow(TypeError)
    tasks.insert({ id: 'z', list: 1, title: 'Here' })
    expect(title.value).toBe('Here')
  })

  it('renders on the server with what was prefetched, keeps nothing open, and hydrates', async () => {
    const warn = vi.spyOn(console, 'warn')
    const tasks = createTasks()
    const subscriptions = countSubscriptions(tasks)
    const page = (list) =>
      createSSRApp({
        setup() {
          const rows = useLiveQuery(() => tasks.find({ list }))
          const text = computed(() => titles(rows.value))
          const before = text.value
          onServerPrefetch(async () => tasks.insert({ list, title: `After ${await before}` }))
          return () => h('p', text.value)
        },
      })
    const pages = await Promise.all([renderToString(page(2)), renderToString(page(1))])
    expect(pages).toEqual(['<p>Ship,After Ship</p>', '<p>Plan,Build,After Plan,Build</p>'])
    await untilOpen(subscriptions, 0)

    const element = Object.assign(document.createElement('div'), { innerHTML: pages[0] })
    page(2).mount(element)
    tasks.removeOne({ id: 'c' })
    await nextTick()
    expect(element.innerHTML).toBe('<p>After Ship</p>')
    expect(warn).not.toHaveBeenCalled()
  })
})

describe.each([
  ['a computed over the adapter', computed, adapter],
  ['useLiveQuery outside any scope', useLiveQuery, undefined],
])('%s', (_, derive, reactivity) => {
  it('is never stale without a watcher, and holds nothing for long', async () => {
    const tasks = createTasks(reactivity)
    const subscriptions = countSubscriptions(tasks)
    const count = derive(() => tasks.find().count())
    expect([count.value, tasks.removeOne({ id: 'a' }), count.value]).toEqual([3, 1, 2])
    await untilOpen(subscriptions, 0)
    expect([tasks.removeOne({ id: 'b' }), count.value]).toEqual([1, 1])
  })

  it.each([watchEffect, watchSyncEffect])(
    'is not rerun by a sweep, and is released when its watcher stops',
    async (watch) => {
      const tasks = createTasks(reactivity)
      const subscriptions = countSubscriptions(tasks)
      const rows = derive(() => tasks.find().fetch())
      const seen = []
      const stop = watch(() => void seen.push(rows.value.length))
      void derive(() => tasks.findOne('a')).value
      await untilOpen(subscriptions, 1)
      tasks.removeOne({ id: 'a' })
      await nextTick()
      expect(seen).toEqual([3, 2])
      stop()
      await untilOpen(subscriptions, 0)
    },
  )
})

it('reports the status of whichever collection a ref holds', async () => {
  const [good, bad] = [createLoadingTasks(), createLoadingTasks()]
  const chosen = shallowRef(good.tasks)
  const status = effectScope().run(() => useCollectionStatus(chosen))
  expect(status.value.state).toBe('loading')
  await good.finish()
  expect(status.value).toEqual({ state: 'ready', error: undefined })
  chosen.value = bad.tasks
  expect(status.value.state).toBe('loading')
  await bad.fail(new Error('Disk gone'))
  expect(status.value).toMatchObject({ state: 'error', error: { message: expect.stringContaining('Disk gone') } })
  expect(useCollectionStatus(ref(createTasks())).value.state).toBe('ready')
})

it('stores a reactive object as plain data, inserted or nested in $set', () => {
  const notes = new Collection({ reactivity: adapter })
  const draft = reactive({ id: 'n', tags: ['a'] })
  const meta = reactive({ by: { name: 'Ann' } })
  notes.insert(draft)
  notes.updateOne({ id: 'n' }, { $set: { about: { meta } } })
  draft.tags.push('b')
  meta.by.name = 'Bo'
  // A proxy cannot be cloned.
  expect(structuredClone(notes.findOne('n'))).toEqual({
    id: 'n',
    tags: ['a'],
    about: { meta: { by: { name: 'Ann' } } },
  })
})
