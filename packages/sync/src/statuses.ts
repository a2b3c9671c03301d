import { batch, type ReactivityAdapter } from '@eddydb/core'
import { ReactiveValue } from '@eddydb/core/extend'
import type { PublishedStatus } from './health'
import type { SyncStatus } from './types'

/** One collection's status in parts, so that a reader of one is not rerun for another. */
interface Row {
  status: ReactiveValue<SyncStatus>
  isSyncing: ReactiveValue<boolean>
  /** Changes with the ledger. */
  revision: ReactiveValue<number>
}

/** Gravest first. */
const STATES = ['error', 'offline', 'syncing', 'paused'] as const

/** The statuses of a manager's collections, for reactive readers. A name may be read before its collection is added. */
export class Statuses {
  private readonly rows = new Map<string, Row>()
  private readonly names = new ReactiveValue<readonly string[]>([])
  private readonly isAnySyncing = new ReactiveValue(false)

  constructor(private readonly adapter: ReactivityAdapter | undefined) {}

  publish(name: string, { state, pending, error, isComplete, isSyncing, revision }: PublishedStatus): void {
    const { names } = this
    const row = this.rowOf(name)
    const last = row.status.value
    batch(() => {
      if (!names.value.includes(name)) names.set([...names.value, name])
      if (last.state !== state || last.pending !== pending || last.error !== error || last.isComplete !== isComplete)
        row.status.set({ state, pending, error, isComplete })
      row.revision.set(revision)
      if (isSyncing === row.isSyncing.value) return
      row.isSyncing.set(isSyncing)
      this.isAnySyncing.set(names.value.some((other) => this.rowOf(other).isSyncing.value))
    })
  }

  /** For a manager that is disposed. */
  stop(): void {
    batch(() => {
      for (const name of this.names.value) {
        const { status, revision } = this.rowOf(name)
        this.publish(name, { ...status.value, state: 'paused', isSyncing: false, revision: revision.value })
      }
    })
  }

  isSyncing(name: string | undefined): boolean {
    return (name === undefined ? this.isAnySyncing : this.rowOf(name).isSyncing).get(this.adapter)
  }

  /** Without a name: the pending edits of all collections together, and the gravest state. */
  status(name: string | undefined): SyncStatus {
    const names = name === undefined ? this.names.get(this.adapter) : [name]
    const all = names.map((one) => this.rowOf(one).status.get(this.adapter))
    return {
      state: STATES.find((state) => all.some((one) => one.state === state)) ?? 'idle',
      pending: all.reduce((sum, one) => sum + one.pending, 0),
      error: all.find((one) => one.error)?.error,
      isComplete: all.every((one) => one.isComplete),
    }
  }

  dependOnLedger(name: string): void {
    this.rowOf(name).revision.get(this.adapter)
  }

  private rowOf(name: string): Row {
    let row = this.rows.get(name)
    if (!row) {
      const status = new ReactiveValue<SyncStatus>({ state: 'paused', pending: 0, error: undefined, isComplete: false })
      row = { status, isSyncing: new ReactiveValue(false), revision: new ReactiveValue(0) }
      this.rows.set(name, row)
    }
    return row
  }
}
