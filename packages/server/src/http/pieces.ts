import { isPlainObject } from '@eddydb/core/extend'
import type { Query } from '../database/database'
import { isName, type Limits, Refusal } from '../limits'

// A push that is one large transaction is cut into pieces of text. They wait in the database, since each may reach
// another instance, and the last one brings the push about.

export interface Piece {
  key: string
  place: number
  text: string
  isLast: boolean
}

export function checkPiece(piece: unknown): Piece {
  const { key, place, text, isLast } = isPlainObject(piece) ? piece : ({} as Record<string, unknown>)
  const isPlace = typeof place === 'number' && Number.isInteger(place) && place >= 0 && place < 2 ** 31
  if (isName(key) && isPlace && typeof text === 'string') return { key, place, text, isLast: isLast === true }
  throw new Refusal(400, 'A piece must be { key, place, text, isLast }.')
}

/** Gives the whole text with the last piece. */
export async function addPiece(query: Query, user: string, piece: Piece, limits: Limits): Promise<string | undefined> {
  const { key, place, text, isLast } = piece
  // Each is stored as JSON, since a cut can fall inside a character. `bytes` is what it adds to the push.
  const [row] = await query<{ own: number; total: number }>(
    `SELECT coalesce(sum(bytes) FILTER (WHERE key = $2 AND place < $3), 0)::float8 AS own, coalesce(sum(bytes), 0)::float8 AS total
     FROM eddydb_pieces WHERE owner = $1 AND (key <> $2 OR place < $3)`,
    [user, key, place],
  )
  const bytes = Buffer.byteLength(text)
  if (row!.own + bytes > limits.transactionBytes) {
    await query('DELETE FROM eddydb_pieces WHERE owner = $1 AND key = $2', [user, key])
    throw new Refusal(413, `A transaction may have ${limits.transactionBytes} bytes at most.`, { isFinal: true })
  }
  if (row!.total + bytes > 4 * limits.transactionBytes)
    throw new Refusal(429, 'Too many large transactions are under way.', { retryAfter: 60 })
  if (!isLast) {
    await query(
      `INSERT INTO eddydb_pieces (owner, key, place, piece, bytes) VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT (owner, key, place) DO UPDATE SET piece = excluded.piece, bytes = excluded.bytes, at = now()`,
      [user, key, place, JSON.stringify(text), bytes],
    )
    return undefined
  }
  const earlier = await query<{ piece: string }>(
    `WITH taken AS (DELETE FROM eddydb_pieces WHERE owner = $1 AND key = $2 RETURNING place, piece)
     SELECT piece FROM taken WHERE place < $3 ORDER BY place`,
    [user, key, place],
  )
  if (earlier.length < place) throw new Refusal(410, 'Pieces of this transaction are missing. Send it again.')
  return earlier.map((one) => JSON.parse(one.piece) as string).join('') + text
}
