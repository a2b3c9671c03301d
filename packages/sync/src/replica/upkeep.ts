import type { Id } from '../edits/mutation'
import { establish } from '../ledger/establish'
import type { SignalDBState } from '../ledger/signaldb-state'
import type { Recorder } from './recorder'
import { noteMigration, redo, repair } from './repair'
import type { Replica } from './replica'

/**
 * Keeps a replica right between syncs: after loading, and after what other tabs write. Only the tab that leads
 * corrects the stores, since two that did would each undo the other's work from an outdated view.
 */
export class Upkeep {
  /** Whether all documents have been given a base, as a tab whose collection has no storage needs. */
  private hasKeptAll = false

  constructor(
    private readonly replica: Replica,
    private readonly recorder: Recorder,
    private readonly signalDB: { state: SignalDBState; name: string },
  ) {}

  /** Call it once both stores have loaded. */
  async open(leads: boolean): Promise<void> {
    const { replica, recorder, signalDB } = this
    const { ledger, access } = replica
    const establishing = leads ? establish(replica, recorder, signalDB.state, signalDB.name) : undefined
    if (ledger.isEstablished) {
      noteMigration(replica, recorder)
      const keepsDocuments = !!ledger.adapter && !access.hasStorage
      if (keepsDocuments || leads) ledger.write([{ ...ledger.state, keepsDocuments }])
      recorder.open()
    }
    await establishing
    replica.takeDisturbed()
    if (leads) await redo(replica)
    else this.mirror([...ledger.bases.keys(), ...ledger.pendingIds()])
  }

  /** Call it whenever other tabs may have written. */
  async follow(leads: boolean): Promise<void> {
    const { replica, recorder } = this
    const { ledger, access } = replica
    if (ledger.isOutdated) return
    if (!ledger.isEstablished) return leads ? this.open(true) : undefined
    recorder.open()
    if (!access.hasStorage && ledger.adapter) ledger.write([{ ...ledger.state, keepsDocuments: true }])
    const ids = [...replica.takeDisturbed()]
    if (!leads) return this.mirror(ids)
    // A tab that is still saving its edit would be set back by a correction. Taking its mark off disturbs again.
    const isSettled = (id: Id): boolean => (ledger.bases.get(id)?.aheadBy ?? ledger.clientId) === ledger.clientId
    repair(replica, ids.filter(isSettled))
    for (const id of ids) if (!isSettled(id)) replica.disturb(id)
    if (ledger.state.keepsDocuments && access.hasStorage && !this.hasKeptAll) {
      replica.commit({ ids: access.list().map((document) => document[replica.collection.primaryKey] as Id) })
    }
    this.hasKeptAll = !!ledger.state.keepsDocuments
  }

  /** A collection without storage hears of other tabs only through the ledger. */
  private mirror(ids: Id[]): void {
    const { replica } = this
    const { ledger } = replica
    const isReadable = (id: Id): boolean => (ledger.bases.get(id)?.held[0] ?? ledger.version) === ledger.version
    const hasBase = (id: Id): boolean => ledger.bases.has(id) || !ledger.isPending(id)
    if (replica.access.hasStorage) replica.showProvisional(ids)
    else replica.show(ids.filter((id) => isReadable(id) && hasBase(id)))
  }
}
