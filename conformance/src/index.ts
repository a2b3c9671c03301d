export { type Binding, describeBinding, type View } from './suite'
export { countSubscriptions, createLoadingTasks, createTasks, type Task, titles } from './tasks'
