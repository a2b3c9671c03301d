import { Collection } from '@eddydb/core'
import { createIndexedDBAdapter } from '@eddydb/indexeddb'

export interface Todo {
  id: string
  title: string
  done: boolean
  createdAt: Date
}

export const todos = new Collection<Todo>({ name: 'todos', persistence: createIndexedDBAdapter('todos') })

// Saving happens in the background, and a page that closes takes unsaved changes with it.
addEventListener('beforeunload', (event) => {
  if (todos.isPushing() || todos.status().error) event.preventDefault()
})
