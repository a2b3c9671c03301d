import { parse, stringify } from '@eddydb/codec'
import { applyMutation } from '@eddydb/sync'
import type { Doc, Scope } from './access'
import { CHANNEL, type Query } from './database/database'
import { type Limits, nestsDeeper, Refusal } from './limits'
import type { Push, Sent } from './push-request'
import { reshape, type Shape, UNKNOWN } from './shape'
import { topicOf } from './wake-ups'

export interface Rejected {
  clientId: string
  number: number
  reason: string
}

interface Row {
  document: Doc | undefined
  text: string | null
  shape: Shape
  historyText: string | null
}

const NO_ROW: Row = { document: undefined, text: null, shape: UNKNOWN, historyText: null }
/** How many of the largest documents one history may come to. */
const HISTORY = 8
const MAX_ID_BYTES = 1024
/** How many of the largest documents one push may read or rewrite. Its own size does not bound that. */
const WORK = 32

const keyOf = ({ id }: Sent): string => JSON.stringify(id)
const tooMuchWork = (): Refusal => new Refusal(413, 'This push touches too much data at once.')

/**
 * A feed is one collection of one partition. Its row stays locked until the commit, so its versions become visible in
 * the order in which they were given out. A sequence would not do that, and a checkpoint could then skip a row.
 */
async function lockFeed(query: Query, scope: Scope): Promise<{ id: string; version: string }> {
  const { partition, collection } = scope
  const select = 'SELECT id::text, version::text FROM eddydb_feeds WHERE partition = $1 AND collection = $2 FOR UPDATE'
  const [feed] = await query<{ id: string; version: string }>(select, [partition, collection])
  if (feed) return feed
  await query('INSERT INTO eddydb_feeds (partition, collection) VALUES ($1, $2) ON CONFLICT DO NOTHING', [
    partition,
    collection,
  ])
  return lockFeed(query, scope)
}

async function loadRows(query: Query, feed: string, mutations: Sent[], budget: number): Promise<Map<string, Row>> {
  const rows = await query<{ id: string; text: string | null; shape: number | null; history: string | null }>(
    `SELECT id, shape, CASE WHEN fits THEN document END AS text, CASE WHEN fits THEN history END AS history FROM (
       SELECT *, sum(octet_length(document) + coalesce(octet_length(history), 0)) OVER () <= $3::bigint OR count(*) OVER () = 1 AS fits FROM (
         SELECT id, document, CASE WHEN shaped_at = version THEN shape END AS shape, CASE WHEN shaped_at = version THEN history END AS history
         FROM eddydb_documents WHERE feed = $1 AND id = ANY($2::text[]) AND document IS NOT NULL
       ) AS stored
     ) AS sized`,
    [feed, mutations.map(keyOf), budget],
  )
  if (rows.some(({ text }) => text === null)) throw tooMuchWork()
  return new Map(
    rows.map(({ id, text, shape: version, history }) => {
      const shape = { version, history: history ? (parse(history) as Shape['history']) : undefined }
      return [id, { text, document: parse(text!) as Doc, shape, historyText: history }]
    }),
  )
}

/** The row after a mutation, or the reason for rejecting it. */
async function judge(
  mutation: Sent,
  version: number | undefined,
  row: Row,
  scope: Scope,
  limits: Limits,
): Promise<Row | string> {
  const before = row.document
  const { collection, canWrite } = scope
  const tooDeep = `A document may nest ${limits.depth} levels at most.`
  if (Buffer.byteLength(keyOf(mutation)) > MAX_ID_BYTES) return `An id may have ${MAX_ID_BYTES} bytes at most.`
  const writes = mutation.type === 'update' ? [...mutation.set, ...mutation.inc, ...(mutation.lists ?? [])] : []
  if (writes.some(([path]) => path.length > limits.depth)) return tooDeep

  const after = applyMutation(before, mutation)
  const shape = after ? reshape(row.shape, before, mutation, version ?? null) : UNKNOWN
  let text: string | null
  let historyText: string | null
  try {
    text = after ? stringify(after) : null
    historyText = shape.history ? stringify(shape.history) : null
  } catch (error) {
    return (error as Error).message
  }
  if (text && Buffer.byteLength(text) > limits.documentBytes)
    return `A document may have ${limits.documentBytes} bytes at most.`
  if (text && nestsDeeper(text, limits.depth)) return tooDeep
  if (historyText && Buffer.byteLength(historyText) > HISTORY * limits.documentBytes)
    return 'Apps of different versions have changed this document too often. Remove it and insert it again.'

  const write = { collection, id: mutation.id, before, after, mutation, version }
  const verdict = typeof canWrite === 'function' ? await canWrite(write) : canWrite
  if (verdict === true) return { document: after, text, shape, historyText }
  return typeof verdict === 'string' && verdict ? verdict.slice(0, 1000) : 'This write is not allowed.'
}

const STORE = `
  WITH documents AS (
    INSERT INTO eddydb_documents (feed, id, version, document, shape, history, shaped_at)
    SELECT $1, id, $2::bigint + place, document, shape, history, $2::bigint + place
    FROM unnest($3::text[], $4::text[], $10::integer[], $11::text[]) WITH ORDINALITY AS given (id, document, shape, history, place)
    ON CONFLICT (feed, id) DO UPDATE SET version = excluded.version, document = excluded.document,
      shape = excluded.shape, history = excluded.history, shaped_at = excluded.shaped_at
  ), clients AS (
    INSERT INTO eddydb_clients (feed, owner, client, number) SELECT $1, $5, * FROM unnest($6::text[], $7::bigint[])
    ON CONFLICT (feed, owner, client) DO UPDATE SET number = excluded.number, seen_at = now()
  )
  UPDATE eddydb_feeds SET version = $2::bigint + cardinality($3::text[])
  WHERE id = $1 AND cardinality($3::text[]) > 0 RETURNING pg_notify($8, $9)::text`

/**
 * Applies those mutations that are new, inside the caller's transaction. Their effects, their numbers and their
 * rejections are committed together, so a retry does nothing twice and gets the same answer.
 */
export async function push(
  query: Query,
  scope: Scope,
  { mutations, version }: Push,
  limits: Limits,
): Promise<Rejected[]> {
  const feed = await lockFeed(query, scope)
  const known = await query<{ client: string; number: string }>(
    'SELECT client, number::text FROM eddydb_clients WHERE feed = $1 AND owner = $2 AND client = ANY($3::text[])',
    [feed.id, scope.user, [...new Set(mutations.map(({ clientId }) => clientId))]],
  )
  const applied = new Map(known.map(({ client, number }) => [client, Number(number)]))
  const isFresh = ({ clientId, number }: Sent): boolean => number > (applied.get(clientId) ?? 0)
  const fresh = mutations.filter(isFresh)
  const repeats = mutations.filter((mutation) => !isFresh(mutation))
  const earlier = repeats.length > 0 ? await loadRejections(query, [feed.id, scope.user], repeats) : []
  if (fresh.length === 0) return earlier

  let budget = WORK * limits.documentBytes
  const rows = await loadRows(query, feed.id, fresh, budget)
  const changed = new Map<string, Row>()
  const rejected: Rejected[] = []
  for (const mutation of fresh) {
    const key = keyOf(mutation)
    const row = rows.get(key) ?? NO_ROW
    if (budget < 0) throw tooMuchWork()
    budget -= (row.text?.length ?? 0) + (row.historyText?.length ?? 0)
    const outcome = await judge(mutation, version, row, scope, limits)
    if (typeof outcome === 'string')
      rejected.push({ clientId: mutation.clientId, number: mutation.number, reason: outcome })
    else if (outcome.text !== row.text || outcome.historyText !== row.historyText) {
      rows.set(key, outcome)
      changed.set(key, outcome)
    }
  }

  const numbers = new Map(fresh.map(({ clientId, number }) => [clientId, number]))
  const column = (read: (row: Row) => unknown): unknown[] => [...changed.values()].map(read)
  await query(STORE, [
    feed.id,
    feed.version,
    [...changed.keys()],
    column(({ text }) => text),
    scope.user,
    [...numbers.keys()],
    [...numbers.values()],
    CHANNEL,
    topicOf(scope),
    column(({ shape }) => shape.version),
    column(({ historyText }) => historyText),
  ])
  if (rejected.length > 0) {
    await query('INSERT INTO eddydb_rejections SELECT $1, $2, * FROM unnest($3::text[], $4::bigint[], $5::text[])', [
      feed.id,
      scope.user,
      ...identities(rejected),
      // As JSON, since a reason may quote text that PostgreSQL cannot store.
      rejected.map(({ reason }) => JSON.stringify(reason)),
    ])
  }
  return [...earlier, ...rejected]
}

function identities(list: { clientId: string; number: number }[]): unknown[] {
  return [list.map(({ clientId }) => clientId), list.map(({ number }) => number)]
}

async function loadRejections(
  query: Query,
  caller: [feed: string, user: string],
  repeats: Sent[],
): Promise<Rejected[]> {
  const rows = await query<{ client: string; number: string; reason: string }>(
    `SELECT client, number::text, reason
     FROM eddydb_rejections JOIN unnest($3::text[], $4::bigint[]) WITH ORDINALITY AS given (client, number, place) USING (client, number)
     WHERE feed = $1 AND owner = $2 ORDER BY place`,
    [...caller, ...identities(repeats)],
  )
  return rows.map(({ client, number, reason }) => ({
    clientId: client,
    number: Number(number),
    reason: JSON.parse(reason) as string,
  }))
}
