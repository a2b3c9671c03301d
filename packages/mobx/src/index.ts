export { mobxReactivityAdapter as default } from './adapter'
export { liveQuery } from './live-query'
