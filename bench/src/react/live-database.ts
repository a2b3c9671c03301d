import type { Fields, Row } from '../data/shape'
import { type Database, LIST_LENGTH } from '../memory/engine'

/** The part of a database that the in-memory suite's live case uses. */
export type LiveDatabase = Pick<Database<Row>, 'update' | 'openList' | 'toRow' | 'close'>

/** The arguments of `find` for the newest documents of a group. */
export function listQuery(fields: Fields, group: string): [object, { sort: Record<string, -1>; limit: number }] {
  return [{ [fields.group]: group }, { sort: { [fields.order]: -1 }, limit: LIST_LENGTH }]
}
