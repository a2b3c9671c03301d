// The functions of version 3 of the tables. Like the tables, they change only through a further migration.

/** Makes and locks feeds. Everybody takes them in this one order, and before the clock, so no two wait for each other. */
const LOCK = `
  CREATE FUNCTION eddydb_lock(feeds jsonb) RETURNS void LANGUAGE plpgsql AS $$
  DECLARE
    given record;
  BEGIN
    FOR given IN SELECT DISTINCT partition COLLATE "C" AS partition, collection COLLATE "C" AS collection
      FROM jsonb_to_recordset(feeds) AS x(partition text, collection text) ORDER BY 1, 2
    LOOP
      LOOP
        PERFORM FROM eddydb_feeds
        WHERE partition = given.partition COLLATE "default" AND collection = given.collection COLLATE "default" FOR NO KEY UPDATE;
        EXIT WHEN FOUND;
        INSERT INTO eddydb_feeds (partition, collection) VALUES (given.partition, given.collection) ON CONFLICT DO NOTHING;
      END LOOP;
    END LOOP;
  END $$`

/**
 * Stores one `Work` of `writing/work.ts`, unless something that it was based on has changed. Its feeds are locked. It
 * gives null, 'conflict', or a partition that would be over its quota, as JSON. In those cases it writes nothing.
 */
const COMMIT = `
  CREATE FUNCTION eddydb_commit(work jsonb) RETURNS text LANGUAGE plpgsql AS $$
  DECLARE
    given record;
    locked eddydb_feeds;
    ids bigint[] := '{}';
    versions bigint[] := '{}';
    total integer := jsonb_array_length(work->'rows');
    used bigint;
    base bigint;
  BEGIN
    FOR given IN SELECT * FROM jsonb_to_recordset(work->'feeds')
      AS x(partition text, collection text, signature text, "needsKeys" boolean, seen bigint)
    LOOP
      SELECT * INTO STRICT locked FROM eddydb_feeds WHERE partition = given.partition AND collection = given.collection;
      IF given.seen <> locked.version THEN RETURN 'conflict'; END IF;
      IF given."needsKeys" AND locked.version > 0 AND locked.indexed IS DISTINCT FROM given.signature THEN RETURN 'conflict'; END IF;
      ids := ids || locked.id;
      versions := versions || locked.version;
    END LOOP;

    IF EXISTS (
      SELECT FROM jsonb_to_recordset(work->'clients') AS x(feed integer, owner text, client text, seen bigint)
      WHERE x.seen <> coalesce((SELECT number FROM eddydb_clients c WHERE c.feed = ids[x.feed] AND c.owner = x.owner AND c.client = x.client), 0)
    ) OR EXISTS (
      SELECT FROM jsonb_to_recordset((work->'rows') || (work->'reads')) AS x(feed integer, id text, seen bigint)
      WHERE x.seen <> coalesce((SELECT seq FROM eddydb_documents d WHERE d.feed = ids[x.feed] AND d.id = x.id), 0)
    ) THEN RETURN 'conflict'; END IF;

    IF work->'claims' <> '[]' THEN
      IF EXISTS (
        SELECT k.feed, k.id FROM jsonb_to_recordset(work->'claims') AS x(feed integer, place smallint, key text),
          LATERAL (SELECT feed, id FROM eddydb_keys WHERE feed = ids[x.feed] AND place = x.place AND key = x.key OFFSET 0) AS k
        EXCEPT SELECT ids[feed], id FROM jsonb_to_recordset(work->'rows') AS x(feed integer, id text)
      ) THEN RETURN 'conflict'; END IF;
    END IF;

    FOR given IN SELECT * FROM jsonb_to_recordset(work->'growth') AS x(partition text, bytes bigint) LOOP
      SELECT sum(bytes) INTO used FROM eddydb_feeds WHERE partition = given.partition;
      IF used + given.bytes > (work->>'quota')::bigint THEN
        RETURN jsonb_build_object('partition', given.partition, 'used', used)::text;
      END IF;
    END LOOP;

    IF work->'clients' <> '[]' THEN
      INSERT INTO eddydb_clients (feed, owner, client, number)
      SELECT ids[feed], owner, client, number FROM jsonb_to_recordset(work->'clients') AS x(feed integer, owner text, client text, number bigint)
      ON CONFLICT (feed, owner, client) DO UPDATE SET number = excluded.number, seen_at = now();
    END IF;
    IF work->'rejections' <> '[]' THEN
      INSERT INTO eddydb_rejections SELECT ids[feed], owner, client, number, reason
      FROM jsonb_to_recordset(work->'rejections') AS x(feed integer, owner text, client text, number bigint, reason text);
    END IF;
    IF total = 0 THEN RETURN NULL; END IF;

    UPDATE eddydb_clock SET seq = seq + total RETURNING seq - total INTO base;
    INSERT INTO eddydb_commits (seq, feeds) VALUES (base + total, ids);
    INSERT INTO eddydb_documents AS d (feed, id, version, shaped_at, seq, born, document, shape, history, writer, written_on, fingerprint)
    SELECT ids[feed], id, versions[feed] + rank, versions[feed] + rank, base + place, base + place, document, shape, history, writer, seen, fingerprint
    FROM jsonb_to_recordset(work->'rows')
      AS x(feed integer, id text, rank integer, place integer, document text, shape integer, history text, writer text, seen bigint, fingerprint bigint)
    ON CONFLICT (feed, id) DO UPDATE SET version = excluded.version, shaped_at = excluded.shaped_at, seq = excluded.seq,
      document = excluded.document, shape = excluded.shape, history = excluded.history, fingerprint = excluded.fingerprint,
      writer = excluded.writer, written_on = CASE WHEN d.writer = excluded.writer THEN d.written_on ELSE d.seq END;

    FOR given IN SELECT * FROM jsonb_to_recordset(work->'feeds')
      AS x(feed integer, count integer, last integer, bytes bigint, signature text, links jsonb, topic text) WHERE count > 0
    LOOP
      UPDATE eddydb_feeds SET version = version + given.count, seq = base + given.last, bytes = bytes + given.bytes,
        indexed = CASE WHEN version = 0 OR indexed = given.signature THEN given.signature END
      WHERE id = ids[given.feed];
      IF given.links IS NOT NULL THEN INSERT INTO eddydb_links VALUES (ids[given.feed], base + total, given.links); END IF;
      PERFORM pg_notify(work->>'channel', given.topic);
    END LOOP;

    IF work->'hasKeys' = 'true' THEN
      FOR given IN SELECT * FROM jsonb_to_recordset(work->'rows') AS x(feed integer, id text, keys jsonb) WHERE keys IS NOT NULL LOOP
        DELETE FROM eddydb_keys WHERE feed = ids[given.feed] AND id = given.id;
        INSERT INTO eddydb_keys SELECT d.feed, d.id, (entry->>0)::smallint, entry->>1, d.born
        FROM eddydb_documents d, jsonb_array_elements(given.keys) AS entry WHERE d.feed = ids[given.feed] AND d.id = given.id;
      END LOOP;
    END IF;
    RETURN NULL;
  END $$`

/** Many works in one call, so that they share a flush to disk, and no lock is held while a reply crosses the network. */
const COMMIT_ALL = `
  CREATE FUNCTION eddydb_commit_all(works jsonb) RETURNS text[] LANGUAGE plpgsql AS $$
  DECLARE
    work jsonb;
    outcomes text[] := '{}';
  BEGIN
    PERFORM eddydb_lock(jsonb_path_query_array(works, '$[*].feeds[*]'));
    FOR work IN SELECT jsonb_array_elements(works) LOOP
      outcomes := array_append(outcomes, eddydb_commit(work));
    END LOOP;
    RETURN outcomes;
  END $$`

export const COMMIT_FUNCTIONS: readonly string[] = [LOCK, COMMIT, COMMIT_ALL]
