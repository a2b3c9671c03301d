import { SyncError } from '@eddydb/core'
import type { Database } from './database'
import { TABLES_3 } from './tables-3'

/**
 * The statements that lead to each version of the tables. Add to the list; never change an entry.
 *
 * Ids and documents are JSON in `text` columns, because `jsonb` refuses some strings and reorders fields.
 */
const MIGRATIONS: readonly (readonly string[])[] = [
  [
    `CREATE TABLE eddydb_feeds (
      id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      partition text NOT NULL,
      collection text NOT NULL,
      epoch uuid NOT NULL DEFAULT gen_random_uuid(),
      version bigint NOT NULL DEFAULT 0,
      UNIQUE (partition, collection)
    )`,
    `CREATE TABLE eddydb_documents (
      feed bigint NOT NULL REFERENCES eddydb_feeds ON DELETE CASCADE,
      id text NOT NULL,
      version bigint NOT NULL,
      document text,
      PRIMARY KEY (feed, id),
      UNIQUE (feed, version)
    )`,
    `CREATE TABLE eddydb_clients (
      feed bigint NOT NULL REFERENCES eddydb_feeds ON DELETE CASCADE,
      owner text NOT NULL,
      client text NOT NULL,
      number bigint NOT NULL,
      seen_at timestamptz NOT NULL DEFAULT now(),
      PRIMARY KEY (feed, owner, client)
    )`,
    `CREATE TABLE eddydb_rejections (
      feed bigint NOT NULL,
      owner text NOT NULL,
      client text NOT NULL,
      number bigint NOT NULL,
      reason text NOT NULL,
      PRIMARY KEY (feed, owner, client, number),
      FOREIGN KEY (feed, owner, client) REFERENCES eddydb_clients ON DELETE CASCADE
    )`,
  ],
  // The version of the app that a document is from, and its history if several have written it. Both hold only while
  // `shaped_at` equals the row's version, since an older server that is still running updates neither.
  ['ALTER TABLE eddydb_documents ADD COLUMN shape integer, ADD COLUMN history text, ADD COLUMN shaped_at bigint'],
  TABLES_3,
]

/** Any number that other users of the database are unlikely to lock. */
const LOCK = 0x65646479

/** Brings the tables up to date, all or nothing. Instances that start together take turns. */
export function migrate(database: Database): Promise<void> {
  return database.transaction(async (query) => {
    await query('SELECT pg_advisory_xact_lock($1::bigint)', [LOCK])
    // PostgreSQL makes a table in the first schema of the path, even if a later one has it, and it would hide that one.
    await query(
      "SELECT set_config('search_path', relnamespace::regnamespace::text, true) FROM pg_class WHERE oid = to_regclass('eddydb_schema')",
    )
    await query('CREATE TABLE IF NOT EXISTS eddydb_schema (version integer PRIMARY KEY)')
    const [row] = await query<{ version: number }>('SELECT coalesce(max(version), 0) AS version FROM eddydb_schema')
    const { version } = row!
    if (version > MIGRATIONS.length) {
      const message = `The tables have version ${version}, but this server knows only ${MIGRATIONS.length}. They were left untouched; update the server.`
      throw new SyncError(message, { value: version })
    }
    for (let next = version; next < MIGRATIONS.length; next++) {
      for (const statement of MIGRATIONS[next]!) await query(statement)
      await query('INSERT INTO eddydb_schema VALUES ($1)', [next + 1])
    }
  })
}
