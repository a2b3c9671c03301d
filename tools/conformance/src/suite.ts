import { aggregate } from '@eddydb/aggregate'
import { batch, type Collection, type ReactivityAdapter, transaction } from '@eddydb/core'
import { describe, expect, it, vi } from 'vitest'
import { type Binding, createMounter, type View } from './binding'
import { describeDerivedLists } from './derived-lists'
import { describeReturnedCursors } from './returned-cursors'
import { countSubscriptions, createLoadingTasks, createTasks, type Task, titles } from './tasks'

const RUNS = 30_000

export function describeBinding(name: string, binding: Binding): void {
  describe(`${name} conforms`, { timeout: 60_000 }, () =>
    defineTests(binding, binding.needsAdapter ? binding.adapter : undefined),
  )
  describeDerivedLists(name, binding)
  if (!binding.needsAdapter) describeReturnedCursors(name, binding)
}

function defineTests(binding: Binding, reactivity: ReactivityAdapter | undefined): void {
  const { act, during = (work) => work().then(() => act(() => {})) } = binding
  const { start, mount } = createMounter(binding)
  const mountList = (tasks: Collection<Task>) => mount((list) => titles(tasks.find({ list }).fetch()))

  it('shows the first value, an insert, an update and a removal, once each', async () => {
    const tasks = createTasks(reactivity)
    const view = await mountList(tasks)
    await act(() => tasks.insert({ list: 1, title: 'Test' }))
    await act(() => tasks.updateOne({ id: 'a' }, { $set: { title: 'Think' } }))
    await act(() => tasks.removeOne({ id: 'b' }))
    expect(view.shown).toEqual(['Plan,Build', 'Plan,Build,Test', 'Think,Build,Test', 'Think,Test'])
  })

  it('follows a changed parameter, and forgets the old query', async () => {
    const tasks = createTasks(reactivity)
    const view = await mountList(tasks)
    await view.setParameter(2)
    await act(() => tasks.insert({ list: 1, title: 'Old' }))
    await act(() => tasks.insert({ list: 2, title: 'New' }))
    expect(view.shown).toEqual(['Plan,Build', 'Ship', 'Ship,New'])
  })

  it('hears once of a batch that removes two rows and inserts two', async () => {
    const tasks = createTasks(reactivity)
    const view = await mount(() => `${tasks.find({ list: 1 }).count()} ${titles(tasks.find({ list: 1 }).fetch())}`)
    const runs = view.runs
    await act(() =>
      batch(() => {
        for (const id of ['a', 'b']) tasks.removeOne({ id })
        for (const title of ['X', 'Y']) tasks.insert({ list: 1, title })
      }),
    )
    expect(view.shown).toEqual(['2 Plan,Build', '2 X,Y'])
    expect(view.runs).toBe(runs + 1)
  })

  it('hears once of a transaction over two collections', async () => {
    const both = [createTasks(reactivity), createTasks(reactivity)]
    const view = await mount(() => both.map((tasks) => tasks.find().count()).join())
    const runs = view.runs
    await act(() => transaction(() => both.forEach((tasks) => tasks.removeOne({ id: 'a' }))))
    expect(view.shown).toEqual(['3,3', '2,2'])
    expect(view.runs).toBe(runs + 1)
  })

  it('follows both sides of a join and its parameter, and hears once of a transaction over both', async () => {
    const [tasks, steps] = [createTasks(reactivity), createTasks(reactivity)]
    const view = await mount((list) =>
      aggregate(tasks, [
        { $match: { list } },
        { $lookup: { from: steps, localField: 'title', foreignField: 'title', as: 'step' } },
        { $unwind: '$step' },
        { $group: { _id: '$title', steps: { $count: {} } } },
      ])
        .map((row) => `${row._id} ${row.steps}`)
        .join(),
    )
    const rename = (side: Collection<Task>) => side.updateOne({ id: 'a' }, { $set: { title: 'Think' } })
    const undone = (): never => {
      for (const side of [tasks, steps]) side.removeOne({ id: 'b' })
      throw new Error('Undo')
    }
    const runs = view.runs
    await act(() => transaction(() => [tasks, steps].forEach(rename)))
    await act(() => expect(() => transaction(undone)).toThrow('Undo'))
    await act(() => steps.insert({ list: 1, title: 'Unmatched' }))
    expect(view.runs).toBe(runs + 1)

    await act(() => steps.insert({ list: 1, title: 'Think' }))
    await act(() => tasks.removeOne({ id: 'b' }))
    await view.setParameter(2)
    expect(view.shown).toEqual(['Build 1,Plan 1', 'Build 1,Think 1', 'Build 1,Think 2', 'Think 2', 'Ship 1'])
  })

  it('does not rerun for an unrelated write, or for one that is rolled back', async () => {
    const tasks = createTasks(reactivity)
    const view = await mountList(tasks)
    const runs = view.runs
    await act(() => tasks.updateOne({ id: 'c' }, { $set: { title: 'Sail' } }))
    const undone = (): never => {
      tasks.removeMany({})
      throw new Error('Undo')
    }
    await act(() => expect(() => transaction(undone)).toThrow('Undo'))
    expect(view.runs).toBe(runs)
    expect(view.shown).toEqual(['Plan,Build'])
  })

  it('hears each write though every run builds a new cursor', async () => {
    const tasks = createTasks(reactivity)
    const view = await mount(() => tasks.find({ list: 9 }).fetch().length)
    for (const title of 'XYZ') await act(() => tasks.insert({ list: 9, title }))
    expect(view.shown).toEqual([0, 1, 2, 3])
  })

  it('shows a write that lands right after mounting, with no further write', async () => {
    const tasks = createTasks(reactivity)
    let view!: View
    await act(() => {
      view = start(() => tasks.find().count())
      tasks.insert({ list: 1, title: 'Early' })
    })
    expect(view.shown.at(-1)).toBe(4)
  })

  it('reruns one of 500 readers of one id each for one update', async () => {
    const tasks = createTasks(reactivity)
    const ids = tasks.insertMany(Array.from({ length: 500 }, (_, i) => ({ id: `t${i}`, list: 3, title: 'Old' })))
    let views!: View[]
    await act(() => (views = ids.map((id) => start(() => tasks.findOne({ id })?.title))))
    const countRuns = (): number => views.reduce((sum, view) => sum + view.runs, 0)
    const runs = countRuns()
    await act(() => tasks.updateOne({ id: 't7' }, { $set: { title: 'New' } }))
    expect(views.flatMap((view, i) => view.shown.slice(1).map((title) => [i, title]))).toEqual([[7, 'New']])
    expect(countRuns()).toBe(runs + 1)
  })

  it('hands out the stored documents themselves, in no proxy', async () => {
    const tasks = createTasks(reactivity)
    const view = await mount(() => tasks.find().fetch())
    expect((view.shown[0] as Task[])[0]).toBe(tasks.findOne('a'))
  })

  it("gives a query's error to the framework, and not to the writer", async () => {
    const tasks = createTasks(reactivity)
    const error = new Error('No such task')
    const view = await mount(() => {
      if (!tasks.findOne('a')) throw error
      return 'Found'
    })
    await act(() => expect(tasks.removeOne({ id: 'a' })).toBe(1))
    expect(new Set(view.errors)).toEqual(new Set([error]))
    expect(view.shown).toEqual(['Found'])
  })

  it('leaves nothing open after disposal', async () => {
    const tasks = createTasks(reactivity)
    const subscriptions = countSubscriptions(tasks)
    const view = await mountList(tasks)
    await act(() => tasks.insert({ list: 1, title: 'Test' }))
    await vi.waitFor(() => expect(subscriptions.open).toBe(1))
    await view.dispose()
    const runs = view.runs
    // Without a hook, a read is closed by the first write that changes it.
    if (!binding.lacksDisposeHook) await vi.waitFor(() => expect(subscriptions.open).toBe(0))
    await act(() => tasks.insert({ list: 1, title: 'Late' }))
    expect(subscriptions.open).toBe(0)
    expect(view.runs).toBe(runs)
  })

  if (binding.isSuspenseVariant) return

  it('follows loading, and its failure', async () => {
    const [good, bad] = [createLoadingTasks(reactivity), createLoadingTasks(reactivity)]
    const view = await mount(
      () => `${good.tasks.status().state} ${good.tasks.find().count()} ${bad.tasks.status().state}`,
    )
    await during(good.finish)
    await during(() => bad.fail(new Error('Disk gone')))
    expect(view.shown).toEqual(['loading 0 loading', 'ready 3 loading', 'ready 3 error'])
  })

  it(`keeps few queries open over ${RUNS} runs that each make a new one`, async () => {
    const tasks = createTasks(reactivity)
    const subscriptions = countSubscriptions(tasks)
    const view = await mountList(tasks)
    // Core's bound for an adapter without a hook rests on timers, so the pace is fixed at a run a millisecond.
    if (binding.lacksDisposeHook) vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    for (let list = 2; list <= RUNS; list++) {
      await view.setParameter(list)
      if (binding.lacksDisposeHook && list % 250 === 0) vi.advanceTimersByTime(250)
    }
    if (binding.lacksDisposeHook) vi.runOnlyPendingTimers().useRealTimers()
    expect(subscriptions.opened).toBeGreaterThanOrEqual(RUNS)
    expect(subscriptions.peak).toBeLessThan(binding.lacksDisposeHook ? 5000 : binding.needsAdapter ? 1100 : 4)
    await act(() => tasks.insert({ list: RUNS, title: 'Last' }))
    expect(view.shown.at(-1)).toBe('Last')
  })

  if (binding.needsAdapter && !binding.forbidsWrites) {
    it('stays live after an effect writes to what it has just read', async () => {
      const tasks = createTasks(reactivity)
      const title = (): string | undefined => tasks.findOne('z')?.title
      const view = await mount(() => title() ?? tasks.insert({ id: 'z', list: 1, title: 'Default' }))
      await act(() => tasks.updateOne({ id: 'z' }, { $set: { title: 'Chosen' } }))
      await vi.waitFor(() => expect(view.shown.at(-1)).toBe('Chosen'))
      expect(view.errors).toEqual([])
    })
  }

  if (binding.needsAdapter) {
    it('keeps nothing open for reads outside any computation', async () => {
      const tasks = createTasks(reactivity)
      const subscriptions = countSubscriptions(tasks)
      for (let list = 0; list < 2000; list++) tasks.find({ list }).fetch()
      await vi.waitFor(() => expect(subscriptions.open).toBe(0))
    })
    return
  }

  it('fetches a returned cursor', async () => {
    const tasks = createTasks()
    const view = await mount(() => tasks.find({ list: 2 }))
    await act(() => tasks.removeOne({ id: 'c' }))
    expect(view.shown).toEqual([[{ id: 'c', list: 2, title: 'Ship' }], []])
  })

  it('fetches a returned pipeline, whose unchanged rows keep their identity', async () => {
    const tasks = createTasks()
    const view = await mount(() => aggregate(tasks, [{ $group: { _id: '$list', tasks: { $count: {} } } }]))
    await act(() => tasks.removeOne({ id: 'a' }))
    const [before, after] = view.shown as unknown[][]
    expect(after).toEqual([
      { _id: 1, tasks: 1 },
      { _id: 2, tasks: 1 },
    ])
    expect(after![1]).toBe(before![1])
  })

  if (!binding.adapter) return
  it('shows each write once when the collection also has the adapter', async () => {
    const tasks = createTasks(binding.adapter)
    const view = await mount(() => tasks.find({ list: 1 }))
    for (const id of ['a', 'b']) await act(() => tasks.removeOne({ id }))
    expect((view.shown as Task[][]).map(titles)).toEqual(['Plan,Build', 'Build', ''])
  })
}
