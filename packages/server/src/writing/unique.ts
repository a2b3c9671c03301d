import { UniqueConstraintError } from '@eddydb/core'
import type { Entry } from '../keys/entries'
import type { Version } from './version'
import { type Feed, type Slot, versionOf, type Workspace } from './workspace'

export interface Clash {
  /** The unit of the write that took the value. */
  unit: object
  slot: Slot
  error: UniqueConstraintError
}

const nameOf = ({ place, key }: Pick<Entry, 'place' | 'key'>): string => `${place}:${key}`
const holds = (version: Version, entry: Entry): boolean =>
  version.entries.some(({ place, key }) => place === entry.place && key === entry.key)

/** The values of unique indexes that a slot has gained. Twins from before an index was declared can still be edited. */
export function claimsOf(slot: Slot): Entry[] {
  if (!slot.feed.rules.hasUnique || slot.steps.length === 0) return []
  const held = new Set(slot.stored.entries.map(nameOf))
  return versionOf(slot).entries.filter((entry) => entry.isClaim && !held.has(nameOf(entry)))
}

/** The unit of the write since which a slot has had a value. */
function takerOf({ steps }: Slot, entry: Entry): object {
  return steps[steps.findLastIndex(({ version }) => !holds(version, entry)) + 1]!.unit
}

async function clashesIn(workspace: Workspace, feed: Feed, rank: (unit: object) => number): Promise<Clash[]> {
  const claims = [...feed.slots.values()].flatMap((slot) =>
    claimsOf(slot).map((entry) => ({ slot, entry, unit: takerOf(slot, entry) })),
  )
  if (claims.length === 0) return []
  const row = await workspace.open(feed, true)
  const holders = await workspace.query<Entry & { id: string }>(
    `SELECT k.* FROM jsonb_to_recordset($2::text::jsonb) AS x(place smallint, key text),
       LATERAL (SELECT id, place, key FROM eddydb_keys WHERE feed = $1 AND place = x.place AND key = x.key OFFSET 0) AS k`,
    [row?.id ?? '0', JSON.stringify(claims.map(({ entry }) => entry))],
  )
  const keeps = (holder: Entry & { id: string }): boolean => {
    const slot = feed.slots.get(holder.id)
    return !slot?.steps.length || holds(versionOf(slot), holder)
  }
  const taken = new Set(holders.filter(keeps).map(nameOf))
  const clashes: Clash[] = []
  for (const { slot, entry, unit } of claims.sort((a, b) => rank(a.unit) - rank(b.unit))) {
    if (taken.has(nameOf(entry))) {
      const path = feed.rules.indexes[entry.place]!.fields.join(',')
      const message = `Document ${slot.key} has the same ${path} as another, but that has a unique index.`
      clashes.push({ unit, slot, error: new UniqueConstraintError(message, { collection: feed.rules.name, path }) })
    }
    taken.add(nameOf(entry))
  }
  return clashes
}

/**
 * The writes that break a unique index. They are judged together, so that two documents can swap values. Of two that
 * take one value, the unit with the lower `rank` keeps it.
 */
export async function findClashes(workspace: Workspace, rank: (unit: object) => number = () => 0): Promise<Clash[]> {
  const clashes: Clash[][] = []
  for (const feed of workspace.feeds.values()) {
    if (feed.rules.hasUnique) clashes.push(await clashesIn(workspace, feed, rank))
  }
  return clashes.flat()
}
