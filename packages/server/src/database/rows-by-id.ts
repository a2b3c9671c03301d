/**
 * A subquery for the rows with one id in some partitions of a collection, each with its `partition`. The arguments are
 * SQL expressions, and `partitions` is a JSON array. It looks by id or by partition, whichever has fewer to look at.
 */
export function rowsById(collection: string, partitions: string, id: string): string {
  return `
    SELECT found.* FROM (
      SELECT jsonb_array_length(${partitions}) > 1 AND NOT EXISTS (
        SELECT FROM eddydb_documents WHERE id COLLATE "C" = ${id} OFFSET jsonb_array_length(${partitions})
      ) AS is_rare OFFSET 0
    ) AS way, LATERAL (
      SELECT f.partition, d.* FROM eddydb_documents d,
        LATERAL (SELECT partition, collection FROM eddydb_feeds WHERE id = d.feed OFFSET 0) AS f
      WHERE way.is_rare AND d.id COLLATE "C" = ${id} AND f.collection = ${collection} AND ${partitions} ? f.partition
      UNION ALL
      SELECT name, d.* FROM jsonb_array_elements_text(${partitions}) AS name,
        LATERAL (SELECT id FROM eddydb_feeds WHERE partition = name AND collection = ${collection} OFFSET 0) AS f,
        LATERAL (SELECT * FROM eddydb_documents WHERE feed = f.id AND id = ${id} OFFSET 0) AS d
      WHERE NOT way.is_rare
    ) AS found`
}

/** A row's `shape` and `history` hold only while no server of version 1 has written it since. */
export function shapeColumns(row: string): string {
  return ['shape', 'history']
    .map((name) => `CASE WHEN ${row}.shaped_at = ${row}.version THEN ${row}.${name} END AS ${name}`)
    .join(', ')
}
