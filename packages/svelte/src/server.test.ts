import { countSubscriptions, createTasks } from '@eddydb/conformance'
import { render } from 'svelte/server'
import { expect, it } from 'vitest'
import adapter from './index'
import List from './testing/list.svelte'

it('renders on the server and opens nothing', () => {
  const tasks = createTasks(adapter)
  const subscriptions = countSubscriptions(tasks)
  expect(render(List, { props: { tasks } }).body).toContain('<p>Plan</p><p>Build</p>')
  expect(subscriptions.opened).toBe(0)
})
