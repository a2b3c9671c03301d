export { vueReactivityAdapter as default } from './adapter'
export { useCollectionStatus, useLiveQuery } from './use-live-query'
