export { type DocumentHistory, extendHistory } from './edits/history'
export { applyMutation, type Mutation } from './edits/mutation'
export type { HttpTransportOptions } from './http/connection'
export { createHttpTransport, type HttpTransport } from './http/transport'
export { SyncManager } from './sync-manager'
export type {
  PullParameters,
  PullResult,
  PushParameters,
  PushResult,
  RawChange,
  Rejection,
  RemoteData,
  SyncManagerOptions,
  SyncOptions,
  SyncStatus,
} from './types'
