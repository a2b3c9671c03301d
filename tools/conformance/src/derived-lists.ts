import { type Collection, derive, type Derived, type ReactivityAdapter, transaction } from '@eddydb/core'
import { describe, expect, it, vi } from 'vitest'
import { type Binding, createMounter, type View } from './binding'
import { countSubscriptions, createTasks, type Task } from './tasks'

interface Row {
  title: string
  steps: number
}

interface Board {
  tasks: Collection<Task>
  /** A step belongs to the task with its title. One in list 0 makes that task's row throw. */
  steps: Collection<Task>
  /** The id of each task whose row was computed. */
  computed: string[]
  rowsOf(list: number): Derived<Row>
}

const BROKEN = new Error('No such task')

function createBoard(reactivity: ReactivityAdapter | undefined): Board {
  const [tasks, steps] = [createTasks(reactivity), createTasks(reactivity)]
  const computed: string[] = []
  const rowsOf = (list: number): Derived<Row> =>
    derive(tasks.find({ list }), ({ id, title }) => {
      computed.push(id)
      const own = steps.find({ title }).fetch()
      if (own.some((step) => step.list === 0)) throw BROKEN
      return { title, steps: own.length }
    })
  return { tasks, steps, computed, rowsOf }
}

const linesOf = (view: View): string[] =>
  (view.shown as Row[][]).map((rows) => rows.map(({ title, steps }) => `${title} ${steps}`).join())

/** Tests `derive` in each way that the binding can read it without computing all rows for each write. */
export function describeDerivedLists(name: string, binding: Binding): void {
  describe(`${name} with a derived list that is made once`, () =>
    defineTests(binding, binding.needsAdapter ? binding.adapter : undefined, 'outside'))
  if (binding.needsAdapter || binding.rerunsToFetch) return
  describe(`${name} with a derived list that its function makes`, () => defineTests(binding, undefined, 'inside'))
  if (!binding.adapter) return
  describe(`${name} with such a list over collections that have the adapter`, () =>
    defineTests(binding, binding.adapter, 'inside'))
}

function defineTests(binding: Binding, reactivity: ReactivityAdapter | undefined, place: 'inside' | 'outside'): void {
  const { act } = binding
  const { mount } = createMounter(binding)
  // Angular's adapter learns that a reader is gone only from the next write that concerns it.
  const closesLate = binding.lacksDisposeHook || (!!reactivity && !reactivity.onDispose)

  async function setUp() {
    const board = createBoard(reactivity)
    const made = [board.rowsOf(1), board.rowsOf(2)]
    const query = (list: number): unknown => {
      if (place === 'inside') return board.rowsOf(list)
      return binding.needsAdapter ? made[list - 1]!.fetch() : made[list - 1]
    }
    const subscriptions = [board.tasks, board.steps].map(countSubscriptions)
    const view = await mount(query)
    expect(board.computed.splice(0)).toEqual(['a', 'b'])
    return { ...board, query, view, countOpen: () => subscriptions.map(({ open }) => open) }
  }

  it("computes one row for a child's write, and keeps the others' identity", async () => {
    const { steps, computed, view } = await setUp()
    const { runs } = view
    await act(() => steps.insert({ id: 'x', list: 1, title: 'Build' }))
    await act(() => steps.removeOne({ id: 'b' }))
    expect(linesOf(view)).toEqual(['Plan 1,Build 1', 'Plan 1,Build 2', 'Plan 1,Build 1'])
    expect(computed).toEqual(['b', 'b'])
    expect(new Set((view.shown as Row[][]).map((rows) => rows[0])).size).toBe(1)
    if (!binding.needsAdapter && !binding.rerunsToFetch) expect(view.runs).toBe(runs)
  })

  it('computes only the row that comes or changes, and none that leaves', async () => {
    const { tasks, computed, view } = await setUp()
    await act(() => tasks.insert({ id: 'd', list: 1, title: 'Ship' }))
    await act(() => tasks.updateOne({ id: 'a' }, { $set: { title: 'Think' } }))
    await act(() => tasks.removeOne({ id: 'b' }))
    expect(linesOf(view).slice(1)).toEqual(['Plan 1,Build 1,Ship 1', 'Think 0,Build 1,Ship 1', 'Think 0,Ship 1'])
    expect(computed).toEqual(['d', 'a'])
  })

  it('shows nothing new when a row comes out equal', async () => {
    const { steps, computed, view } = await setUp()
    await act(() => steps.updateOne({ id: 'a' }, { $set: { list: 7 } }))
    expect(computed).toEqual(['a'])
    expect(linesOf(view)).toEqual(['Plan 1,Build 1'])
  })

  it('hears once of a transaction, and not of one that is rolled back', async () => {
    const { tasks, steps, computed, view } = await setUp()
    const rename = (): void => {
      for (const side of [tasks, steps]) side.updateOne({ id: 'a' }, { $set: { title: 'Think' } })
    }
    const undone = (): never => {
      rename()
      throw new Error('Undo')
    }
    await act(() => expect(() => transaction(undone)).toThrow('Undo'))
    expect(computed).toEqual([])
    await act(() => transaction(rename))
    expect(computed).toEqual(['a'])
    expect(linesOf(view)).toEqual(['Plan 1,Build 1', 'Think 1,Build 1'])
  })

  it('follows a parameter that changes after a write', async () => {
    const { steps, view } = await setUp()
    await act(() => steps.insert({ list: 1, title: 'Plan' }))
    await view.setParameter(2)
    await act(() => steps.insert({ list: 1, title: 'Ship' }))
    expect(linesOf(view)).toEqual(['Plan 1,Build 1', 'Plan 2,Build 1', 'Ship 1', 'Ship 2'])
  })

  it("gives one row's error to the framework, and recovers when the cause is mended", async () => {
    const { steps, computed, query, view } = await setUp()
    await act(() => steps.insert({ id: 'x', list: 0, title: 'Build' }))
    expect(new Set(view.errors)).toEqual(new Set([BROKEN]))
    expect(linesOf(view)).toEqual(['Plan 1,Build 1'])

    computed.length = 0
    await act(() => steps.updateOne({ id: 'x' }, { $set: { list: 1 } }))
    const reader = binding.unmountsOnError ? await mount(query) : view
    expect(linesOf(reader).at(-1)).toBe('Plan 1,Build 2')
    if (!binding.unmountsOnError) expect(computed).toEqual(['b'])
  })

  it("frees a row's subscriptions when it leaves, and all after disposal", async () => {
    const { tasks, steps, computed, view, countOpen } = await setUp()
    await vi.waitFor(() => expect(countOpen()).toEqual([1, 2]))
    await act(() => tasks.removeOne({ id: 'a' }))
    await vi.waitFor(() => expect(countOpen()).toEqual([1, 1]))
    await view.dispose()
    if (closesLate) await act(() => steps.insert({ list: 1, title: 'Build' }))
    // A list outlives its last reader by about a second.
    await vi.waitFor(() => expect(countOpen()).toEqual([0, 0]), { timeout: 4000 })
    computed.length = 0
    await act(() => steps.insert({ list: 1, title: 'Build' }))
    expect(computed).toEqual([])
  })
}
