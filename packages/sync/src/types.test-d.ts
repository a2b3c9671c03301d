// Checked by `tsc`, never run.
import type { LoadResponse } from '@eddydb/core'
import { SyncManager } from './index'

declare function pull(): Promise<LoadResponse<{ id: string; title: string }>>

// A pull that was typed for SignalDB
export const manager: SyncManager<{ name: string }, { id: string; title: string }> = new SyncManager({
  pull,
  push: async () => {},
})
