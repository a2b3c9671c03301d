export { useLiveQuery } from './use-live-query'
