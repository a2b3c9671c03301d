import type { Database } from './database'

/** Each statement deletes at most this many rows, so that it holds no lock for long. */
const BATCH = 10_000

const FIRST_PRUNE = 10_000
const HOUR = 3_600_000

const AGE = "now() - $1::integer * interval '1 day'"
const PRUNED = '(SELECT pruned FROM eddydb_clock)'

/** For each table, the rows that go. A checkpoint's set is renewed well within a day of its last use. */
const outdatedRows = (): [table: string, condition: string][] => [
  ['eddydb_documents', `document IS NULL AND seq <= ${PRUNED}`],
  ['eddydb_commits', `seq < ${PRUNED}`],
  ['eddydb_links', `seq <= ${PRUNED}`],
  ['eddydb_resets', `seq <= ${PRUNED}`],
  ['eddydb_clients', `seen_at < ${AGE}`],
  ['eddydb_sets', `used_at < ${AGE} - interval '1 day'`],
  ['eddydb_pieces', "at < now() - interval '1 hour'"],
]

/**
 * Forgets the removals, commits and clients that are older than `days`. The clock says so first, and from then on a
 * checkpoint from before that is answered with a fresh list. Several instances may prune at once.
 */
export async function prune({ query }: Database, days: number): Promise<void> {
  await query(
    `UPDATE eddydb_clock SET pruned = old.seq
     FROM (SELECT max(seq) AS seq FROM eddydb_commits WHERE at < ${AGE}) AS old WHERE old.seq > pruned`,
    [days],
  )
  for (const [table, condition] of outdatedRows()) {
    // The condition stands twice, since a row may be written again between the two looks.
    const sql = `
      WITH gone AS (
        DELETE FROM ${table} WHERE ctid = ANY(ARRAY(SELECT ctid FROM ${table} WHERE ${condition} LIMIT ${BATCH})) AND ${condition}
        RETURNING 1
      ) SELECT count(*)::integer AS count FROM gone`
    for (let count = BATCH; count === BATCH;) {
      count = (await query<{ count: number }>(sql, condition.includes('$1') ? [days] : undefined))[0]!.count
    }
  }
}

/** Prunes soon after the start and then every hour, until the result is called. */
export function keepPruning(database: Database, days: number, onError: (error: unknown) => void): () => Promise<void> {
  let running: Promise<void> | undefined
  const run = (): void => {
    running ??= prune(database, days)
      .catch(onError)
      .finally(() => (running = undefined))
  }
  const timers = [setTimeout(run, FIRST_PRUNE).unref(), setInterval(run, HOUR).unref()]
  return async () => {
    timers.forEach(clearTimeout)
    await running
  }
}
