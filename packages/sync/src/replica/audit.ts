import type { Doc } from '../edits/mutation'
import { digestOf } from '../ledger/fingerprint'
import type { Position } from '../ledger/records'
import { digestExcept, repair } from './repair'
import type { Replica } from './replica'

/** How many documents are hashed between two pauses, in which the page can respond. */
const SLICE = 5000
/** Another process can keep writing while the two stores are read in turn. */
const MAX_RELOADS = 3

async function digestInSlices(documents: (Doc | undefined)[]): Promise<number> {
  let digest = 0
  for (let at = 0; at < documents.length; at += SLICE) {
    // A hidden page has nothing to respond to, and its timers may fire once a minute.
    const isHidden = (globalThis as { document?: { hidden: boolean } }).document?.hidden
    if (at > 0 && !isHidden) await new Promise((resolve) => setTimeout(resolve))
    digest = digestOf(documents.slice(at, at + SLICE), digest)
  }
  return digest
}

/** Starts tracking, and gives the digest of what the device holds. */
function measure(replica: Replica): Promise<number> {
  const { ledger, confirmed } = replica
  replica.assertUsable()
  confirmed.forget()
  repair(replica, new Set([...ledger.bases.keys(), ...ledger.pendingIds()]))
  confirmed.track()
  if (!ledger.adapter) return Promise.resolve(ledger.position.digest)
  return digestInSlices(confirmed.ids().map((id) => confirmed.get(id)))
}

/** Whether the held documents are known to be versions that the backend has had. */
function areKnown(replica: Replica, digest: number): boolean {
  const { ledger } = replica
  const { position, version } = ledger
  if (position.listing === 'set aside') return false
  if (position.version === version) return position.earlier.includes(digest) && !position.listing
  const migrated = ledger.get('migrated', 'migrated')
  if (!migrated || ![position.digest, ...position.earlier].includes(migrated.origin[0].digest)) return false
  // The ledger may be an older copy, beside a collection that has been written to since the migration.
  const [result] = migrated.result
  return digestExcept(replica, result.except) === result.digest
}

/**
 * Checks that the device holds the data that its checkpoint is for. If not, as after a restored file or a migration,
 * the next pull starts from the beginning. It costs a pass over the collection, once for each start or change of leader.
 */
export async function audit(replica: Replica): Promise<void> {
  const { ledger, confirmed } = replica
  const isSound = (digest: number): boolean =>
    confirmed.isTracking && digest === ledger.position.digest && ledger.position.version === ledger.version
  let digest = await measure(replica)
  for (let reloads = 0; !isSound(digest) && reloads < MAX_RELOADS; reloads++) {
    const last = digest
    confirmed.forget()
    await replica.reload()
    digest = await measure(replica)
    if (digest === last && confirmed.isTracking) break
  }
  // Without tracking, another tab is syncing at this moment, and the caller starts over.
  if (isSound(digest) || !confirmed.isTracking) return

  const listing: Position['listing'] = areKnown(replica, digest) ? 'drop' : 'set aside'
  replica.commit({
    drop: ledger.idsOf('listed'),
    position: { checkpoint: undefined, holds: undefined, digest, version: ledger.version, listing },
    state: { lastStart: undefined, lastEnd: undefined },
  })
  confirmed.unlisted = new Set(confirmed.ids())
}
