// @vitest-environment happy-dom
import '@angular/compiler'
import {
  Component,
  computed,
  createEnvironmentInjector,
  effect,
  ErrorHandler,
  provideZonelessChangeDetection,
  signal,
} from '@angular/core'
import { bootstrapApplication, createApplication } from '@angular/platform-browser'
import { countSubscriptions, createTasks, describeBinding } from '@eddydb/conformance'
import { afterAll, expect, it } from 'vitest'
import adapter, { liveQuery } from './index'

let handleError
const app = await createApplication({
  providers: [
    provideZonelessChangeDetection(),
    { provide: ErrorHandler, useValue: { handleError: (e) => handleError(e) } },
  ],
})
afterAll(() => app.destroy())

for (const needsAdapter of [true, false]) {
  describeBinding(needsAdapter ? 'the adapter' : 'liveQuery', {
    adapter,
    needsAdapter,
    lacksDisposeHook: needsAdapter,
    act(work) {
      work()
      // Angular's own scheduler does the same with an error of the tick that it starts.
      try {
        app.tick()
      } catch (error) {
        app.injector.get(ErrorHandler).handleError(error)
      }
    },
    mount(query, show, fail) {
      handleError = fail
      const injector = createEnvironmentInjector([], app.injector)
      const parameter = signal(1)
      const read = () => query(parameter())
      const value = needsAdapter ? read : liveQuery(read, { injector })
      effect(() => show(value()), { injector })
      return { setParameter: (next) => parameter.set(next), dispose: () => injector.destroy() }
    },
  })
}

it('renders a component without zones, and stops when it is destroyed', async () => {
  const tasks = createTasks()
  const subscriptions = countSubscriptions(tasks)
  const List = Component({
    selector: 'task-list',
    template: '@for (task of tasks(); track task.id) {<p>{{ task.title }}</p>}',
  })(
    class {
      tasks = liveQuery(() => tasks.find({ list: 1 }))
    },
  )
  document.body.innerHTML = '<task-list></task-list>'
  const page = await bootstrapApplication(List, { providers: [provideZonelessChangeDetection()] })
  tasks.insert({ list: 1, title: 'Test' })
  await page.whenStable()
  expect(document.body.textContent).toBe('PlanBuildTest')
  page.destroy()
  expect(subscriptions).toMatchObject({ open: 0, peak: expect.toSatisfy((peak) => peak > 0) })
})

it('says that it needs an injection context', () => {
  expect(() => liveQuery(() => 1)).toThrow(/liveQuery\(\) can only be used within an injection context/)
})

it('keeps a computed that nothing watches fresh', () => {
  const tasks = createTasks(adapter)
  const count = computed(() => tasks.find().count())
  expect([count(), tasks.removeOne({ id: 'a' }), count()]).toEqual([3, 1, 2])
})
