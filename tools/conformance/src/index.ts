export { type Binding, describeBinding, type MountedQuery } from './suite'
export { countSubscriptions, createLoadingTasks, createTasks, type Task, titles } from './tasks'
export { itShowsWholeCommits } from './whole-commits'
