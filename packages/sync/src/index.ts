export type { HttpTransportOptions } from './http/connection'
export { createHttpTransport, type HttpTransport } from './http/transport'
export { applyMutation, type Mutation } from './mutation'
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
