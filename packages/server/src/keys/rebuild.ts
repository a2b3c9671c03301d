import type { Rules } from '../collections'
import type { Query } from '../database/database'
import { shapeColumns } from '../database/rows-by-id'
import { type StoredRow, Version } from '../writing/version'

const BATCH = 1000

/**
 * Makes a feed's keys anew, inside the caller's transaction. That is due when its declared indexes or its version have
 * changed, or after a server without them has written to it. Its writers wait meanwhile.
 */
export async function rebuildKeys(query: Query, partition: string, rules: Rules): Promise<void> {
  const [feed] = await query<{ id: string; indexed: string | null }>(
    'SELECT id::text, indexed FROM eddydb_feeds WHERE partition = $1 AND collection = $2 FOR NO KEY UPDATE',
    [partition, rules.name],
  )
  if (!feed || feed.indexed === rules.signature) return
  await query('DELETE FROM eddydb_keys WHERE feed = $1', [feed.id])
  for (let after: number | undefined = 0; after !== undefined;) {
    const rows: StoredRow[] = await query<StoredRow>(
      `SELECT id, seq::float8 AS seen, born::float8, document, ${shapeColumns('d')} FROM eddydb_documents d
       WHERE feed = $1 AND seq > $2::bigint AND document IS NOT NULL ORDER BY d.seq LIMIT ${BATCH}`,
      [feed.id, after],
    )
    const entries = rows.flatMap((row) =>
      Version.stored(rules, row).entries.map(({ place, key }) => ({ id: row.id, place, key, born: row.born })),
    )
    await query(
      `INSERT INTO eddydb_keys SELECT $1, * FROM jsonb_to_recordset($2::text::jsonb) AS x(id text, place smallint, key text, born bigint)`,
      [feed.id, JSON.stringify(entries)],
    )
    after = rows[BATCH - 1]?.seen
  }
  await query('UPDATE eddydb_feeds SET indexed = $2 WHERE id = $1', [feed.id, rules.signature])
}
