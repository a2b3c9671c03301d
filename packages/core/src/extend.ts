// What a package needs from core, beyond what an app does.

export { ReplicaAccess } from './collection/replica-access'
export type { LoadWatcher } from './persistence/persistence'
export { mutableCopy } from './values/copy'
