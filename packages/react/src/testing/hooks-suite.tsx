import { countSubscriptions, createLoadingTasks, createTasks, describeBinding, titles } from '@eddydb/conformance'
import preactAdapter from '@eddydb/preact'
import { effect, signal } from '@preact/signals-core'
import { text as readText } from 'node:stream/consumers'
import { PassThrough } from 'node:stream'
import { act, startTransition, StrictMode, Suspense, useEffect, useLayoutEffect, useState, version } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { createUseReactivityHook, useCollectionStatus, useLiveQuery, useSuspenseLiveQuery } from '../index'
import { Boundary, render } from './render'

const useReactivity = createUseReactivityHook(effect)
const never = new Promise(() => {})

export function describeHooks(major) {
  let logged
  beforeEach(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true
    logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  })
  // React logs the errors that a boundary catches. Anything else is a warning about the hooks.
  afterEach(() => {
    const messages = logged.mock.calls.map((parts) => parts.join(' '))
    logged.mockRestore()
    expect(messages.filter((message) => !/The above error occurred|No such task|Disk gone/.test(message))).toEqual([])
  })

  it(`runs on React ${major}`, () => expect(version).toMatch(new RegExp(`^${major}\\.`)))

  for (const [name, useQuery] of Object.entries({ useLiveQuery, useSuspenseLiveQuery, useReactivity })) {
    const adapter = useQuery === useReactivity ? preactAdapter : undefined
    describeBinding(name, bindingOf(useQuery, adapter))
    describe(name, () => defineRenderingTests(useQuery, adapter))
  }
  describe('useLiveQuery without deps', defineDepsTests)
  describe('loading', defineLoadingTests)
  describe('createUseReactivityHook', defineSignalTests)
}

function bindingOf(useQuery, adapter) {
  return {
    adapter,
    needsAdapter: !!adapter,
    isSuspenseVariant: useQuery === useSuspenseLiveQuery,
    act: (work) => void act(() => void work()),
    during: act,
    forbidsWrites: true,
    unmountsOnError: true,
    mount(query, show, fail) {
      function Reader({ parameter }) {
        show(useQuery(() => query(parameter), [parameter]))
        return null
      }
      const root = createRoot(document.createElement('div'))
      const setParameter = (parameter) =>
        root.render(
          <Boundary onError={fail}>
            <Reader parameter={parameter} />
          </Boundary>,
        )
      setParameter(1)
      return { setParameter, dispose: () => root.unmount() }
    },
  }
}

function defineRenderingTests(useQuery, adapter) {
  function setUp() {
    const tasks = createTasks(adapter)
    const List = ({ list = 1 }) => <p>{titles(useQuery(() => tasks.find({ list }).fetch(), [list]))}</p>
    return { tasks, List, subscriptions: countSubscriptions(tasks) }
  }

  it('shows an insert under StrictMode, and leaves no observer', async () => {
    const { tasks, List, subscriptions } = setUp()
    const page = await render(
      <StrictMode>
        <List />
      </StrictMode>,
    )
    await act(async () => tasks.insert({ list: 1, title: 'Test' }))
    expect([page.text(), subscriptions.open]).toEqual(['Plan,Build,Test', 1])
    await page.show(null)
    expect(subscriptions.open).toBe(0)
  })

  it('shows a write that lands between its render and its subscription', async () => {
    const { tasks, List } = setUp()
    const Writer = () => useLayoutEffect(() => void tasks.insert({ list: 1, title: 'Early' }), []) ?? null
    const page = await render([<List key="list" />, <Writer key="writer" />])
    expect(page.text()).toBe('Plan,Build,Early')
  })

  it('leaks nothing from a render that never commits', async () => {
    const { List, subscriptions } = setUp()
    function Stuck() {
      throw never
    }
    const page = await render(
      <Suspense fallback="Waiting">
        <List />
        <Stuck />
      </Suspense>,
    )
    expect([page.text(), subscriptions.open]).toEqual(['Waiting', 0])
  })

  it('keeps the old query live while a transition to a new one is pending', async () => {
    const { tasks, List, subscriptions } = setUp()
    let choose
    function Stuck() {
      throw never
    }
    function Page() {
      const [list, setList] = useState(1)
      choose = setList
      return (
        <Suspense fallback="Waiting">
          <List list={list} />
          {list === 2 && <Stuck />}
        </Suspense>
      )
    }
    const page = await render(<Page />)
    await act(async () => startTransition(() => choose(2)))
    await act(async () => tasks.removeOne({ id: 'a' }))
    expect([page.text(), subscriptions.open]).toEqual(['Build', 1])
  })

  it('commits no torn screen when a write lands in the middle of a transition', async () => {
    const { tasks, List } = setUp()
    const page = await render(null)
    const committed = new Set()
    // Stands for a write made while React has yielded between two components.
    function Interruption() {
      tasks.removeOne({ id: 'a' })
      useLayoutEffect(() => void committed.add(page.text()))
      return '|'
    }
    const next = [<List key="1" />, <Interruption key="2" />, <List key="3" />]
    await page.showInTransition(next)
    expect([...committed]).toEqual(['Build|Build'])
  })

  it('renders two requests on the server with nothing left open, and hydrates', async () => {
    const [first, second] = [setUp(), setUp()]
    second.tasks.removeOne({ id: 'a' })
    const pages = [renderToString(<first.List />), renderToString(<second.List />)]
    await Promise.resolve()
    expect(pages).toEqual(['<p>Plan,Build</p>', '<p>Build</p>'])
    expect([first.subscriptions.open, second.subscriptions.open]).toEqual([0, 0])

    const { tasks, List } = setUp()
    const element = Object.assign(document.createElement('div'), { innerHTML: pages[0] })
    const paragraph = element.firstChild
    const onRecoverableError = vi.fn()
    const root = await act(async () => hydrateRoot(element, <List />, { onRecoverableError }))
    await act(async () => tasks.removeOne({ id: 'b' }))
    expect([element.textContent, element.firstChild === paragraph]).toEqual(['Plan', true])
    expect(onRecoverableError).not.toHaveBeenCalled()
    act(() => root.unmount())
  })
}

function defineDepsTests() {
  it('follows props, and keeps the identity of a list whose rows are the same', async () => {
    const tasks = createTasks()
    const seen = []
    function List({ list }) {
      const rows = useLiveQuery(() => tasks.find({ list }))
      const [, setCopy] = useState()
      useEffect(() => void (seen.push(titles(rows)), setCopy([...rows])), [rows])
      return null
    }
    const page = await render(<List list={1} />)
    await page.show(<List list={2} />)
    await act(async () => tasks.removeOne({ id: 'c' }))
    expect(seen).toEqual(['Plan,Build', 'Ship', ''])
  })

  it('does not loop on a query that returns a new object each time', async () => {
    const tasks = createTasks()
    const Count = vi.fn(() => useLiveQuery(() => ({ count: tasks.find().count() })).count)
    const page = await render(<Count />)
    await act(async () => tasks.removeOne({ id: 'c' }))
    expect([page.text(), Count.mock.calls.length]).toEqual(['2', 2])
  })
}

function defineLoadingTests() {
  const suspending = (query) => {
    const Reader = () => useSuspenseLiveQuery(query, [])
    return (
      <Boundary>
        <Suspense fallback="Loading">
          <Reader />
        </Suspense>
      </Boundary>
    )
  }

  it('useCollectionStatus reports loading, ready and error, for whichever collection it is given', async () => {
    const [good, bad] = [createLoadingTasks(), createLoadingTasks()]
    const Status = ({ of }) => Object.values(useCollectionStatus(of)).join(' ')
    const page = await render(<Status of={good.tasks} />)
    expect(page.text()).toBe('loading ')
    await act(good.finish)
    expect(page.text()).toBe('ready ')
    await page.show(<Status of={bad.tasks} />)
    await act(() => bad.fail(new Error('Disk gone')))
    expect(page.text()).toMatch(/^error .*Disk gone/)
    await page.show(<Status of={createTasks()} />)
    expect(page.text()).toBe('ready ')
  })

  it('shows the rows when loading ends between render and commit', async () => {
    const { tasks, finish } = createLoadingTasks()
    const element = document.createElement('div')
    const root = createRoot(element)
    const order = []
    function List() {
      useLayoutEffect(() => void order.push(`commit when ${tasks.status().state}`), [])
      const { state } = useCollectionStatus(tasks)
      order.push(`render when ${state}`)
      return `${state} ${titles(useLiveQuery(() => tasks.find(), []))}`
    }
    // Outlasts React's time slice, so that React yields after it and the load can end.
    function Slow() {
      void finish()
      for (const end = Date.now() + 20; Date.now() < end;);
      return null
    }
    globalThis.IS_REACT_ACT_ENVIRONMENT = false
    startTransition(() => root.render([<List key="1" />, <Slow key="2" />, <b key="3" />]))
    await vi.waitFor(() => expect(element.textContent).toBe('ready Plan,Build,Ship'))
    expect(order[0]).toBe('render when loading')
    expect(order).toContain('commit when ready')
    root.unmount()
  })

  it('suspends until every collection has loaded, even if the query throws for lack of rows', async () => {
    const [first, second] = [createLoadingTasks(), createLoadingTasks()]
    const page = await render(suspending(() => second.tasks.findOne(first.tasks.findOne('c').id).title))
    expect(page.text()).toBe('Loading')
    await act(first.finish)
    expect(page.text()).toBe('Loading')
    await act(second.finish)
    expect(page.text()).toBe('Ship')
  })

  it('resumes when the load changes nothing that the query read', async () => {
    const { tasks, finish } = createLoadingTasks()
    const page = await render(suspending(() => tasks.find({ list: 9 }).count()))
    expect(page.text()).toBe('Loading')
    await act(finish)
    expect(page.text()).toBe('0')
  })

  it('suspends again when a write leads the query to a collection that is still loading', async () => {
    const [gate, { tasks, finish }] = [createTasks(), createLoadingTasks()]
    const page = await render(suspending(() => (gate.findOne('a') ? 'Closed' : tasks.find().count())))
    await act(async () => gate.removeOne({ id: 'a' }))
    expect(page.text()).toBe('Loading')
    await act(finish)
    await act(async () => tasks.removeOne({ id: 'a' }))
    expect(page.text()).toBe('2')
  })

  it('throws a failed load to the boundary, without waiting for the others', async () => {
    const [slow, bad] = [createLoadingTasks(), createLoadingTasks()]
    const page = await render(suspending(() => slow.tasks.find().count() + bad.tasks.find().count()))
    await act(() => bad.fail(new Error('Disk gone')))
    expect(page.text()).toMatch(/^Failed: .*Disk gone/)
  })

  it('does not spin on a collection that is disposed while it loads', async () => {
    const { tasks, finish } = createLoadingTasks()
    const query = vi.fn(() => tasks.find().count())
    await render(suspending(() => (query.mock.calls.length > 50 ? 'Spinning' : query())))
    await act(() => Promise.allSettled([tasks.dispose(), finish()]))
    expect(query.mock.calls.length).toBeLessThan(10)
  })

  it('streams from the server once the collection has loaded', async () => {
    const { tasks, finish } = createLoadingTasks()
    const output = new PassThrough()
    const page = <main>{suspending(() => titles(tasks.find().fetch()))}</main>
    const stream = renderToPipeableStream(page, { onShellReady: () => (stream.pipe(output), finish()) })
    expect(await readText(output)).toMatch(/Loading.*Plan,Build,Ship/s)
  })
}

function defineSignalTests() {
  it("follows the library's own signals, and returns a cursor as it is", async () => {
    const [tasks, list] = [createTasks(preactAdapter), signal(1)]
    const List = () => titles(useReactivity(() => tasks.find({ list: list.value })).fetch())
    const page = await render(<List />)
    await act(async () => (list.value = 2))
    expect(page.text()).toBe('Ship')
  })

  it('shows a signal that changes between its render and its subscription', async () => {
    const [tasks, list] = [createTasks(preactAdapter), signal(1)]
    function List() {
      useLayoutEffect(() => void (list.value = 2), [])
      return titles(useReactivity(() => tasks.find({ list: list.value }).fetch()))
    }
    expect((await render(<List />)).text()).toBe('Ship')
  })

  it('does not loop on deps that are new in each render', async () => {
    const tasks = createTasks(preactAdapter)
    const Count = vi.fn(() => useReactivity(() => ({ count: tasks.find().count() }), [{}]).count)
    expect([(await render(<Count />)).text(), Count.mock.calls.length]).toEqual(['3', 1])
  })
}
