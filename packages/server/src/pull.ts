import { callerOf, type Scope } from './access'
import type { Query } from './database/database'
import type { Limits } from './limits'

/** The checkpoint of a feed that nobody has written to. */
const START = 'start'

const PAGE = `
  SELECT id, document, shape, history, version::text AS position, found::integer FROM (
    SELECT *, count(*) OVER () AS found, sum(size) OVER (ORDER BY version) - size AS bytes_before FROM (
      SELECT *, octet_length(id) + coalesce(octet_length(document), 0) + coalesce(octet_length(history), 0) AS size FROM (
        SELECT id, document, version, CASE WHEN shaped_at = version THEN shape END AS shape,
          CASE WHEN shaped_at = version AND $5 THEN history END AS history
        FROM eddydb_documents WHERE feed = $1 AND version > $2 ORDER BY version LIMIT $3::integer + 1
      ) AS stored
    ) AS next
  ) AS sized
  WHERE bytes_before < $4::bigint ORDER BY version LIMIT $3::integer`

interface Row {
  id: string
  document: string | null
  shape: number | null
  history: string | null
  position: string
  found: number
}

/** Ids, documents and histories are stored as JSON, so they are passed on without being parsed. */
function print({ id, document, shape, history }: Row, wantsVersions: boolean): string {
  const version = wantsVersions && document ? `,"version":${shape}` : ''
  return `{"id":${id},"document":${document}${version}${history ? `,"history":${history}` : ''}}`
}

/**
 * One page of the rows that changed after a checkpoint, as JSON. A removed document keeps a row for ever, so a client
 * hears of it however long it was away.
 *
 * A checkpoint is the feed's epoch and a version. One from another feed, as after a change of user or of database,
 * says nothing about this one: the pull then starts over, and `reset` has the client drop what it is not sent again.
 */
export async function pull(
  query: Query,
  scope: Scope,
  { checkpoint, wantsVersions }: { checkpoint: string | undefined; wantsVersions: boolean },
  limits: Limits,
): Promise<string> {
  const [feed] = await query<{ id: string; epoch: string; version: string }>(
    'SELECT id::text, epoch::text, version::text FROM eddydb_feeds WHERE partition = $1 AND collection = $2',
    [scope.partition, scope.collection],
  )
  const [, epoch, version] = /^([\da-f-]{36})\.(\d{1,15})$/.exec(checkpoint ?? '') ?? []
  const isValid = !!feed && epoch === feed.epoch && Number(version) <= Number(feed.version)
  const reset = !isValid && (checkpoint ?? START) !== START
  const from = isValid ? version! : '0'

  const rows =
    feed && from !== feed.version
      ? await query<Row>(PAGE, [feed.id, from, limits.pageRows, limits.pageBytes, wantsVersions])
      : []
  const next = feed ? `${feed.epoch}.${rows.at(-1)?.position ?? from}` : START
  const hasMore = rows.length < (rows[0]?.found ?? 0)
  const list = rows.map((row) => print(row, wantsVersions)).join(',')
  return `{"rows":[${list}],"checkpoint":"${next}","hasMore":${hasMore},"reset":${reset},"caller":"${callerOf(scope)}"}`
}
