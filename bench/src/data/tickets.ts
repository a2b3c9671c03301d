import { createRandom } from './random'
import type { DataSet } from './shape'

const STATUSES = ['backlog', 'todo', 'doing', 'review', 'done']
const VERBS = ['Fix', 'Add', 'Remove', 'Test', 'Document', 'Speed up']
const TOPICS = ['login', 'search', 'billing', 'export', 'sidebar', 'upload', 'settings']
const START = Date.UTC(2024, 0, 1)

/** Evenly spread values. Rows do not come in order of age, so that no engine finds its sort already done. */
export const tickets: DataSet = {
  fields: {
    label: 'title',
    status: 'status',
    level: 'priority',
    owner: 'assignee',
    group: 'project',
    unindexed: 'estimate',
    order: 'createdAt',
  },
  maxSize: 2_000_000,
  generate(size, groups = 0) {
    const random = createRandom(1)
    const minutes = random.shuffled(Array.from({ length: size }, (_, i) => i))
    return minutes.map((minute, i) => ({
      id: `t${i}`,
      title: `${random.pick(VERBS)} ${random.pick(TOPICS)} ${i}`,
      status: random.pick(STATUSES),
      priority: 1 + random.below(5),
      assignee: `user${random.below(200)}`,
      project: `proj${random.below(Math.max(1000, groups))}`,
      estimate: 1 + random.below(100),
      createdAt: START + minute * 60_000,
    }))
  },
}
