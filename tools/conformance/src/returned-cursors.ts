import { aggregate } from '@eddydb/aggregate'
import { type Collection, transaction } from '@eddydb/core'
import { describe, expect, it } from 'vitest'
import { type Binding, createMounter, type View } from './binding'
import { createTasks, type Task, titles } from './tasks'

const kinds: Record<string, (tasks: Collection<Task>, list: number) => unknown> = {
  cursor: (tasks, list) => tasks.find({ list }),
  pipeline: (tasks, list) => aggregate(tasks, [{ $match: { list } }]),
}

const linesOf = (view: View): string[] => (view.shown as Task[][]).map(titles)

/** A hook runs its function for what that read by itself, and fetches what it returned for the rest. */
export function describeReturnedCursors(name: string, binding: Binding): void {
  describe.each(Object.entries(kinds))(`${name} with a returned %s`, (_, read) => {
    const { act } = binding
    const { mount } = createMounter(binding)

    it('fetches it again after a write, and still follows the parameter', async () => {
      const tasks = createTasks()
      const view = await mount((list) => read(tasks, list))
      const { runs } = view
      await act(() => tasks.insert({ list: 1, title: 'Test' }))
      await act(() => tasks.removeOne({ id: 'a' }))
      expect(view.runs).toBe(binding.rerunsToFetch ? runs + 2 : runs)
      await view.setParameter(2)
      expect(linesOf(view)).toEqual(['Plan,Build', 'Plan,Build,Test', 'Build,Test', 'Ship'])
    })

    it('runs the function once for a commit that changes both its own read and the rows', async () => {
      const [tasks, choices] = [createTasks(), createTasks()]
      const view = await mount(() => read(tasks, choices.findOne('a')!.list))
      await act(() => tasks.removeOne({ id: 'a' }))
      const { runs } = view
      await act(() =>
        transaction(() => [tasks.removeOne({ id: 'b' }), choices.updateOne({ id: 'a' }, { $set: { list: 2 } })]),
      )
      expect(view.runs).toBe(runs + 1)
      expect(linesOf(view)).toEqual(['Plan,Build', 'Build', 'Ship'])
    })
  })
}
