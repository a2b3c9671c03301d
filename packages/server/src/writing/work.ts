import { fingerprintOf } from '@eddydb/sync'
import { CHANNEL } from '../database/database'
import { topicOf } from '../wake-ups'
import { claimsOf } from './unique'
import { type Feed, isChanged, type Slot, versionOf, type Workspace } from './workspace'

/** A commit as `eddydb_commit` takes it. */
export interface Work {
  json: string
  /** The slots that it changes. */
  written: Slot[]
}

function rowOf(slot: Slot): object {
  const { document, text, shape, historyText, entries } = versionOf(slot)
  const { writer } = slot.steps[0]!
  const isOwn = !!document && slot.steps.every((step) => step.writer === writer)
  const keysOf = (list: typeof entries): [number, string][] => list.map(({ place, key }) => [place, key])
  const hasNewKeys = keysOf(entries).join() !== keysOf(slot.stored.entries).join()
  return {
    id: slot.key,
    seen: slot.seen,
    document: text,
    shape: shape.version,
    history: historyText,
    ...(isOwn && writer && { writer, fingerprint: fingerprintOf(document) }),
    ...(hasNewKeys && { keys: keysOf(entries) }),
  }
}

/** Gives nothing if there is nothing to write or to check. Without a `quota`, a partition may grow to any size. */
export function describeWork(workspace: Workspace, quota: number | undefined): Work | undefined {
  const lists = { feeds: [] as object[], rows: [] as object[], reads: [] as object[], claims: [] as object[] }
  const numbers = new Map<Feed, number>()
  const growth = new Map<string, number>()
  const written: Slot[] = []
  for (const feed of workspace.feeds.values()) {
    const { partition, rules, links, seen } = feed
    const slots = [...feed.slots.values()]
    // A write that changes nothing does so only for the version that it has seen.
    const checked = slots.filter((slot) => slot.isWatched || slot.steps.length > 0)
    if (checked.length === 0 && seen === undefined && !workspace.clients.some((client) => client.feed === feed))
      continue

    const number = numbers.size + 1
    const [claimsBefore, rowsBefore] = [lists.claims.length, written.length]
    let bytes = 0
    for (const slot of checked) {
      if (!isChanged(slot)) {
        lists.reads.push({ feed: number, id: slot.key, seen: slot.seen })
        continue
      }
      const place = written.push(slot)
      lists.rows.push({ feed: number, place, rank: place - rowsBefore, ...rowOf(slot) })
      for (const { place: index, key } of claimsOf(slot)) lists.claims.push({ feed: number, place: index, key })
      bytes += versionOf(slot).bytes - slot.stored.bytes
    }
    numbers.set(feed, number)
    growth.set(partition, (growth.get(partition) ?? 0) + bytes)
    lists.feeds.push({
      feed: number,
      partition,
      collection: rules.name,
      topic: topicOf(partition, rules.name),
      signature: rules.signature,
      needsKeys: lists.claims.length > claimsBefore,
      seen,
      count: written.length - rowsBefore,
      last: written.length,
      bytes,
      links: links.size > 0 ? [...links] : undefined,
    })
  }
  if (numbers.size === 0) return undefined

  const numbered = (list: { feed: Feed }[]): object[] => list.map((one) => ({ ...one, feed: numbers.get(one.feed) }))
  const grown = [...growth].filter(([, bytes]) => quota !== undefined && bytes > 0)
  const work = {
    ...lists,
    quota,
    channel: CHANNEL,
    hasKeys: written.some(({ feed }) => feed.rules.signature),
    clients: numbered(workspace.clients),
    rejections: numbered(workspace.rejections),
    growth: grown.map(([partition, bytes]) => ({ partition, bytes })),
  }
  return { json: JSON.stringify(work), written }
}
