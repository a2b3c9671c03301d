import { Collection, createPersistenceAdapter, type ReactivityAdapter } from '@eddydb/core'

export interface Task {
  id: string
  list: number
  title: string
}

const SEED: Task[] = [
  { id: 'a', list: 1, title: 'Plan' },
  { id: 'b', list: 1, title: 'Build' },
  { id: 'c', list: 2, title: 'Ship' },
]

export const titles = (tasks: Task[]): string => tasks.map((task) => task.title).join()

export function createTasks(reactivity?: ReactivityAdapter): Collection<Task> {
  const tasks = new Collection<Task>({ reactivity })
  tasks.insertMany(SEED)
  return tasks
}

/** A collection whose storage answers when the test says so. */
export function createLoadingTasks(reactivity?: ReactivityAdapter): {
  tasks: Collection<Task>
  finish(): Promise<void>
  fail(error: Error): Promise<void>
} {
  let answer!: { resolve(response: { items: Task[] }): void; reject(error: Error): void }
  const response = new Promise<{ items: Task[] }>((resolve, reject) => (answer = { resolve, reject }))
  const persistence = createPersistenceAdapter<Task, string>({
    register: async () => {},
    load: () => response,
    save: async () => {},
  })
  const tasks = new Collection<Task>({ reactivity, persistence })
  return {
    tasks,
    finish() {
      answer.resolve({ items: SEED })
      return tasks.isReady()
    },
    async fail(error) {
      const reported = new Promise((resolve) => tasks.once('persistence.error', resolve))
      answer.reject(error)
      await Promise.allSettled([reported, tasks.isReady()])
    },
  }
}

export function countSubscriptions(tasks: Collection<Task>): { open: number; opened: number; peak: number } {
  const count = { open: 0, opened: 0, peak: 0 }
  tasks.on('observer.created', () => {
    count.opened++
    count.peak = Math.max(count.peak, ++count.open)
  })
  tasks.on('observer.disposed', () => void count.open--)
  return count
}
