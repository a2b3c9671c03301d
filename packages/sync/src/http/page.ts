import { isId, isPlainObject } from '@eddydb/core/extend'
import type { DocumentHistory } from '../edits/history'
import type { Doc, Id } from '../edits/mutation'
import { callerOf } from '../exchange/replies'
import type { PullResult } from '../types'
import { malformed } from './decode'

export interface Row {
  id: Id
  document: Doc | null
  /** From a server that keeps versions, for a client that has named its own. */
  version?: number | null
  history?: DocumentHistory
  /** In place of a document that the client can work out from its own edits. */
  fingerprint?: number
}

export type WirePage = Doc & { rows: Row[]; checkpoint: string }

export function checkPage(collection: string, reply: unknown, mayEcho = false): WirePage {
  const isRow = (row: unknown): boolean =>
    isPlainObject(row) &&
    isId(row.id) &&
    (row.document === null || isPlainObject(row.document) || (mayEcho && typeof row.fingerprint === 'number'))
  const isPage =
    isPlainObject(reply) && Array.isArray(reply.rows) && reply.rows.every(isRow) && typeof reply.checkpoint === 'string'
  if (!isPage) throw malformed(collection, reply)
  return reply as WirePage
}

export function resultOf(reply: WirePage, primaryKey = 'id'): PullResult<Doc> {
  const [modified, removed]: [Doc[], Doc[]] = [[], []]
  const histories = new Map<Id, DocumentHistory>()
  for (const { id, document, version, history } of reply.rows) {
    // The row's id counts, whatever another client wrote into the document.
    const item = { ...document, [primaryKey]: id }
    ;(document ? modified : removed).push(item)
    if (document && version !== undefined) histories.set(id, history ?? { document: item, version, runs: [] })
  }
  const caller = callerOf(reply)
  return {
    ...(reply.reset === true ? { items: modified, reset: true } : { changes: { added: [], modified, removed } }),
    ...(reply.expired === true && { expired: true }),
    ...(caller !== undefined && { caller }),
    ...(histories.size > 0 && { histories }),
    checkpoint: reply.checkpoint,
    hasMore: reply.hasMore === true,
    exactlyOnce: true,
  }
}
