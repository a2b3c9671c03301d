import type { Query } from '../database/database'
import { rowsById, shapeColumns } from '../database/rows-by-id'
import type { Limits } from '../limits'
import type { PartitionSet } from '../partition-set'
import type { Cohort, Progress } from './progress'

/** One collection of a pull. */
export interface Wanted {
  collection: string
  partitions: PartitionSet
  progress: Progress
  /** The clients whose writes the caller has itself. */
  clients: readonly string[]
}

/** The document that a client is to show under an id. Ids, documents and histories are JSON. */
export interface Row {
  /** The place of its collection among those of the pull. */
  ask: number
  seq: number
  id: string
  document: string | null
  shape: number | null
  history: string | null
  /** In place of a document that only the caller has written since its checkpoint. */
  fingerprint: number | null
}

export interface Page {
  head: number
  nonce: string
  pruned: number
  secret: string
  rows: Row[]
  /** For each collection. */
  states: {
    /** Whether the commit that the client last saw is still among this database's. */
    isKnown: boolean
    /** The number of its latest change since the checkpoint. */
    latest: number | null
    /** The collections of the transactions among those changes. */
    links: string[]
  }[]
}

/** Of several documents with one id in a caller's partitions, the oldest is the one that it sees. */
const shownRow = (collection: string, partitions: string, id: string): string =>
  `SELECT * FROM (${rowsById(collection, partitions, id)}) AS twins WHERE document IS NOT NULL ORDER BY born LIMIT 1`

/** Cuts `next` after the row that takes it past the size. */
const CUT = `
  SELECT coalesce(json_agg(sized ORDER BY seq), '[]') FROM (
    SELECT *, sum(size) OVER (ORDER BY seq) - size AS bytes_before FROM (
      SELECT *, octet_length(id) + coalesce(octet_length(document), 0) + coalesce(octet_length(history), 0) AS size FROM next
    ) AS measured
  ) AS sized WHERE bytes_before < $3::bigint`

// It is one statement, so that all collections are read at one moment. The feeds that have changed are found through the
// recent commits if those are fewer than the partitions.
const changesSql = (): string => `
  WITH asks AS MATERIALIZED (
    SELECT * FROM jsonb_to_recordset($1::text::jsonb)
      AS x(ask integer, collection text, partitions jsonb, cohorts jsonb, clients jsonb, head bigint, nonce text)
  ), cohorts AS MATERIALIZED (
    SELECT ask, collection, after, coalesce(own, partitions) AS partitions,
      after >= pruned AND seq - after < jsonb_array_length(coalesce(own, partitions)) AS is_recent
    FROM eddydb_clock, asks, jsonb_to_recordset(cohorts) AS x(after bigint, own jsonb)
  ), changed AS MATERIALIZED (
    SELECT c.ask, c.after, f.id, f.seq FROM cohorts c, LATERAL (
      SELECT f.id, f.seq FROM (SELECT DISTINCT unnest(feeds) AS id FROM eddydb_commits WHERE seq > c.after) AS touched,
        LATERAL (SELECT * FROM eddydb_feeds WHERE id = touched.id OFFSET 0) AS f
      WHERE c.is_recent AND f.collection = c.collection AND c.partitions ? f.partition
      UNION ALL
      SELECT f.id, f.seq FROM jsonb_array_elements_text(c.partitions) AS name,
        LATERAL (SELECT * FROM eddydb_feeds WHERE partition = name AND collection = c.collection OFFSET 0) AS f
      WHERE NOT c.is_recent
    ) AS f WHERE f.seq > c.after
  ), next AS (
    SELECT n.ask, n.seq, n.id, d.shape, d.history, CASE WHEN NOT d.is_own OR d.is_own IS NULL THEN d.document END AS document,
      CASE WHEN d.is_own THEN d.fingerprint END AS fingerprint
    FROM (
      SELECT c.ask, c.after, d.* FROM changed c,
        LATERAL (SELECT seq, id FROM eddydb_documents WHERE feed = c.id AND seq > c.after ORDER BY seq LIMIT $2::integer) AS d
      ORDER BY d.seq LIMIT $2::integer
    ) AS n JOIN asks a USING (ask) LEFT JOIN LATERAL (
      SELECT document, fingerprint, ${shapeColumns('d')}, a.clients ? writer AND written_on <= n.after AND history IS NULL AS is_own
      FROM (${shownRow('a.collection', 'a.partitions', 'n.id')}) AS d
    ) AS d ON true
  )
  SELECT seq::float8 AS head, pruned::float8, secret::text, (SELECT nonce FROM eddydb_commits WHERE seq = clock.seq), (${CUT}) AS rows, (
    SELECT coalesce(json_agg(json_build_object(
      'isKnown', a.nonce IS NULL OR (
        a.nonce IS NOT DISTINCT FROM (SELECT nonce FROM eddydb_commits WHERE seq = a.head)
        AND NOT EXISTS (SELECT FROM eddydb_resets WHERE collection = a.collection AND seq > a.head AND a.partitions ? partition)
      ),
      'latest', (SELECT max(seq) FROM changed WHERE ask = a.ask),
      'links', ARRAY(
        SELECT DISTINCT jsonb_array_elements_text(l.collections) FROM changed c,
          LATERAL (SELECT collections FROM eddydb_links WHERE feed = c.id AND seq > c.after OFFSET 0) AS l
        WHERE c.ask = a.ask AND a.nonce IS NOT NULL
      )
    ) ORDER BY ask), '[]') FROM asks a
  ) AS states FROM eddydb_clock clock`

/** The next rows that have changed, of all the collections together, in the order of their writing. */
export async function readChanges(query: Query, all: readonly Wanted[], limits: Limits): Promise<Page> {
  const asks = all.map(({ collection, partitions, progress, clients }, ask) => {
    // A collection that is losing documents gets its changes afterwards.
    const cohorts = (progress.leaving.length > 0 ? [] : progress.cohorts).map(
      (cohort) =>
        `{"after":${cohort.seq},"own":${cohort.partitions.key === partitions.key ? null : cohort.partitions.json}}`,
    )
    const { head, nonce } = progress.checkpoint ?? {}
    const rest = JSON.stringify({ ask, collection, clients, head, nonce }).slice(1)
    return `{"partitions":${partitions.json},"cohorts":[${cohorts.join()}],${rest}`
  })
  return (await query<Page>(changesSql(), [`[${asks.join()}]`, limits.pageRows, limits.pageBytes]))[0]!
}

const lossesSql = (): string => `
  WITH next AS (
    SELECT n.born AS seq, n.id, d.document, ${shapeColumns('d')} FROM (
      SELECT d.born, d.id FROM eddydb_feeds f JOIN eddydb_documents d ON d.feed = f.id
      WHERE f.collection = $1 AND f.partition IN (SELECT jsonb_array_elements_text($4::text::jsonb)) AND d.born > $5::bigint AND d.born <= $6::bigint
      ORDER BY d.born LIMIT $2::integer
    ) AS n LEFT JOIN LATERAL (${shownRow('$1', '$7::text::jsonb', 'n.id')}) AS d ON true
  ) SELECT (${CUT}) AS rows, (SELECT count(*)::integer FROM next) AS found`

/** Most rows of a loss are only an id, so a page has room for this many times more. */
const IDS_FOR_A_ROW = 20

/** The next ids of partitions that a client has lost. One that is also in a partition that it keeps has that document. */
export async function readLosses(
  query: Query,
  { collection, partitions }: Wanted,
  lost: Cohort & { until: number },
  limits: Limits,
): Promise<{ rows: Row[]; hasMore: boolean }> {
  const most = IDS_FOR_A_ROW * limits.pageRows
  const parameters = [collection, most, limits.pageBytes, lost.partitions.json, lost.seq, lost.until, partitions.json]
  const { rows, found } = (await query<{ rows: Row[]; found: number }>(lossesSql(), parameters))[0]!
  return { rows, hasMore: rows.length < found || found === most }
}
