import { COMMIT_FUNCTIONS } from './commit-functions'

// Version 3 of the tables. Every write of a row takes the next number of one clock, its `seq`. So one number tells how
// far a client has read any number of partitions and collections, and a transaction has one place among them all.

const TABLES = [
  // The clock's row stays locked until the commit, so numbers become visible in the order in which they were given out.
  // A sequence would not do that, and a checkpoint could then skip a row. Nothing up to `pruned` is still on record.
  `CREATE TABLE eddydb_clock (
    seq bigint NOT NULL,
    pruned bigint NOT NULL DEFAULT 0,
    secret uuid NOT NULL DEFAULT gen_random_uuid()
  )`,
  // `seq` is a commit's last number. After a failover or a restore it is given out again, but never with the same nonce.
  `CREATE TABLE eddydb_commits (
    seq bigint PRIMARY KEY,
    feeds bigint[] NOT NULL,
    nonce text NOT NULL DEFAULT left(gen_random_uuid()::text, 8),
    at timestamptz NOT NULL DEFAULT now()
  )`,
  // A commit held a transaction of several rows, of which one is in this feed and the others in these collections.
  `CREATE TABLE eddydb_links (
    feed bigint NOT NULL REFERENCES eddydb_feeds ON DELETE CASCADE,
    seq bigint NOT NULL,
    collections jsonb NOT NULL,
    PRIMARY KEY (feed, seq)
  )`,
  // A feed was deleted by hand, or given a new epoch.
  'CREATE TABLE eddydb_resets (collection text NOT NULL, seq bigint NOT NULL, partition text NOT NULL, PRIMARY KEY (collection, seq))',
  // The sets of partitions that checkpoints name.
  'CREATE TABLE eddydb_sets (key text PRIMARY KEY, partitions jsonb NOT NULL, used_at timestamptz NOT NULL DEFAULT now())',
  // The entries of the declared indexes. They hold for a feed while its `indexed` is the signature of the declarations.
  `CREATE TABLE eddydb_keys (
    feed bigint NOT NULL REFERENCES eddydb_feeds ON DELETE CASCADE,
    id text NOT NULL,
    place smallint NOT NULL,
    key text COLLATE "C" NOT NULL,
    born bigint NOT NULL,
    PRIMARY KEY (feed, place, key, born)
  )`,
  'CREATE INDEX ON eddydb_keys (feed, id)',
  // The parts of a transaction that is too large for one request.
  `CREATE TABLE eddydb_pieces (
    owner text NOT NULL,
    key text NOT NULL,
    place integer NOT NULL,
    piece text NOT NULL,
    bytes integer NOT NULL,
    at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (owner, key, place)
  )`,
  'ALTER TABLE eddydb_feeds ADD seq bigint NOT NULL DEFAULT 0, ADD bytes bigint NOT NULL DEFAULT 0, ADD indexed text',
  // `born` is a row's first `seq`. `writer` is the client that has made all writes since the one numbered `written_on`.
  'ALTER TABLE eddydb_documents ADD seq bigint, ADD born bigint, ADD writer text, ADD written_on bigint, ADD fingerprint bigint',
]

const NUMBERING = [
  `UPDATE eddydb_documents d SET seq = numbered.seq, born = numbered.seq
   FROM (SELECT feed, id, row_number() OVER (ORDER BY feed, version) AS seq FROM eddydb_documents) AS numbered
   WHERE d.feed = numbered.feed AND d.id = numbered.id`,
  `UPDATE eddydb_feeds f SET seq = sums.seq, bytes = sums.bytes FROM (
     SELECT feed, max(seq) AS seq, coalesce(sum(octet_length(document) + coalesce(octet_length(history), 0)), 0) AS bytes
     FROM eddydb_documents GROUP BY feed
   ) AS sums WHERE f.id = sums.feed`,
  'INSERT INTO eddydb_clock (seq) SELECT count(*) FROM eddydb_documents',
  'INSERT INTO eddydb_commits (seq, feeds) SELECT seq, ARRAY(SELECT id FROM eddydb_feeds) FROM eddydb_clock',
  'CREATE INDEX ON eddydb_documents (feed, seq)',
  'CREATE INDEX ON eddydb_documents (seq) WHERE document IS NULL',
  // With a collation of its own, so that only a query which asks for it uses it. An id may be in thousands of feeds.
  'CREATE INDEX ON eddydb_documents ((id COLLATE "C"))',
  'CREATE INDEX ON eddydb_clients (owner, client)',
]

const TRIGGERS = [
  // A server of an earlier version that is still running raises only the versions. This numbers the rows that it wrote.
  `CREATE FUNCTION eddydb_number_rows() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
  DECLARE
    head bigint;
  BEGIN
    UPDATE eddydb_clock SET seq = seq + NEW.version - OLD.version RETURNING seq INTO head;
    INSERT INTO eddydb_commits (seq, feeds) VALUES (head, ARRAY[NEW.id]);
    UPDATE eddydb_documents SET seq = head - NEW.version + version, born = coalesce(born, head - NEW.version + version), writer = NULL
    WHERE feed = NEW.id AND version > OLD.version;
    UPDATE eddydb_feeds SET seq = head, indexed = NULL WHERE id = NEW.id;
    RETURN NULL;
  END $$`,
  `CREATE TRIGGER eddydb_number_rows AFTER UPDATE OF version ON eddydb_feeds FOR EACH ROW
   WHEN (NEW.version > OLD.version AND NEW.seq = OLD.seq) EXECUTE FUNCTION eddydb_number_rows()`,
  `CREATE FUNCTION eddydb_note_reset() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
  DECLARE
    head bigint;
  BEGIN
    UPDATE eddydb_clock SET seq = seq + 1 RETURNING seq INTO head;
    INSERT INTO eddydb_commits (seq, feeds) VALUES (head, ARRAY[OLD.id]);
    INSERT INTO eddydb_resets VALUES (OLD.collection, head, OLD.partition);
    RETURN NULL;
  END $$`,
  'CREATE TRIGGER eddydb_note_reset AFTER DELETE OR UPDATE OF epoch ON eddydb_feeds FOR EACH ROW EXECUTE FUNCTION eddydb_note_reset()',
]

export const TABLES_3: readonly string[] = /* @__PURE__ */ [TABLES, NUMBERING, TRIGGERS, COMMIT_FUNCTIONS].flat()
