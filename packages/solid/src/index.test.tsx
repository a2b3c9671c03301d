import { createLoadingTasks, createTasks, describeBinding, itShowsWholeCommits } from '@eddydb/conformance'
import { createEffect, createMemo, createRoot, createSignal, ErrorBoundary, For } from 'solid-js'
import { render } from 'solid-js/web'
import { describe, expect, it, onTestFinished } from 'vitest'
import adapter, { createCollectionStatus, createLiveQuery } from './index'

for (const needsAdapter of [true, false]) {
  describeBinding(needsAdapter ? 'the adapter' : 'createLiveQuery', {
    adapter,
    needsAdapter,
    unmountsOnError: true,
    act: (work) => void work(),
    mount(query, show, fail) {
      const [parameter, setParameter] = createSignal(1)
      function Reader(props) {
        const read = () => query(props.parameter)
        const value = needsAdapter ? read : createLiveQuery(read)
        createEffect(() => show(value()))
        return null
      }
      const page = () => (
        <ErrorBoundary fallback={(error) => (fail(error), null)}>
          <Reader parameter={parameter()} />
        </ErrorBoundary>
      )
      return { setParameter, dispose: render(page, document.createElement('div')) }
    },
  })
}

describe('an update to one document in <For>', () => {
  /** The list's rows before and after the update, and the nodes that were added, removed or changed. */
  function update(tasks, List) {
    const list = document.createElement('ul')
    onTestFinished(render(List, list))
    const before = [...list.children]
    const observer = new MutationObserver(() => {})
    observer.observe(list, { subtree: true, childList: true, characterData: true, attributes: true })
    tasks.updateOne({ id: 'b' }, { $set: { title: 'Make' } })
    const touched = observer
      .takeRecords()
      .flatMap((record) => (record.target === list ? [...record.addedNodes, ...record.removedNodes] : [record.target]))
    expect(list.textContent).toBe('PlanMakeShip')
    const after = [...list.children]
    expect(touched).not.toEqual([])
    for (const node of touched) expect(before[1].contains(node) || after[1].contains(node)).toBe(true)
    return after.map((row, i) => row === before[i])
  }

  it("touches only that document's row", () => {
    const tasks = createTasks()
    const kept = update(tasks, () => {
      const rows = createLiveQuery(() => tasks.find())
      return <For each={rows()}>{(task) => <li>{task.title}</li>}</For>
    })
    expect(kept).toEqual([true, false, true])
  })

  it('keeps even that row when the list holds ids', () => {
    const tasks = createTasks()
    function Row(props) {
      const task = createLiveQuery(() => tasks.findOne(props.id))
      return <li>{task()?.title}</li>
    }
    const kept = update(tasks, () => {
      const ids = createLiveQuery(() => tasks.find().map((task) => task.id))
      return <For each={ids()}>{(id) => <Row id={id} />}</For>
    })
    expect(kept).toEqual([true, true, true])
  })

  it('keeps even that row with the adapter and field tracking', () => {
    const tasks = createTasks(adapter)
    const kept = update(tasks, () => (
      <For each={tasks.find({}, { fieldTracking: true }).fetch()}>{(task) => <li>{task.title}</li>}</For>
    ))
    expect(kept).toEqual([true, true, true])
  })
})

it('reports the status of whichever collection an accessor gives', async () => {
  const [good, bad] = [createLoadingTasks(), createLoadingTasks()]
  const [chosen, choose] = createSignal(good.tasks)
  const seen = []
  createRoot((dispose) => {
    onTestFinished(dispose)
    const status = createCollectionStatus(chosen)
    createEffect(() => seen.push(status().state))
    expect(createCollectionStatus(createTasks())().state).toBe('ready')
  })
  await good.finish()
  choose(bad.tasks)
  await bad.fail(new Error('Disk gone'))
  expect(seen).toEqual(['loading', 'ready', 'loading', 'error'])
})

itShowsWholeCommits({
  adapter,
  derivations: [createMemo, createLiveQuery],
  effect: (create) => createRoot((dispose) => (createEffect(create()), dispose)),
})
