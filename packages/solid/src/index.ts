export { solidReactivityAdapter as default } from './adapter'
export { createCollectionStatus, createLiveQuery } from './create-live-query'
