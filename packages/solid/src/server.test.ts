import { countSubscriptions, createLoadingTasks, titles } from '@eddydb/conformance'
import { createRequire } from 'node:module'
import { createComponent, createResource, Suspense } from 'solid-js'
import { isServer, renderToStringAsync } from 'solid-js/web'
import { expect, it, vi } from 'vitest'
import adapter, { createLiveQuery } from './index'

// Node picks Solid's server build, where Vite picks the browser's.
vi.mock('solid-js', () => createRequire(import.meta.url)('solid-js/dist/server.cjs'))
vi.mock('solid-js/web', () => createRequire(import.meta.url)('solid-js/web/dist/server.cjs'))

it('renders on the server what loaded meanwhile, and opens nothing', async () => {
  const { tasks, finish } = createLoadingTasks(adapter)
  const subscriptions = countSubscriptions(tasks)
  const html = await renderToStringAsync(() => {
    const rows = createLiveQuery(() => tasks.find())
    const [isLoaded] = createResource(() => finish().then(() => true))
    return createComponent(Suspense, {
      get children() {
        return `${titles(rows())} ${isLoaded()}`
      },
    })
  })
  expect(isServer).toBe(true)
  expect(html).toContain('Plan,Build,Ship true')
  expect(subscriptions.opened).toBe(0)
})
