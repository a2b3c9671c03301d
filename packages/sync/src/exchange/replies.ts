import { SyncError } from '@eddydb/core'
import { isId, isRecord } from '@eddydb/core/extend'
import type { DocumentHistory } from '../edits/history'
import { type Doc, type Id, nestsDeeper } from '../edits/mutation'
import { type Entry, groupEntries, type Reason } from '../ledger/records'

/** A collection takes 100 levels, and the ledger's records wrap a pulled document in up to this many fewer. */
const MAX_DEPTH = 96

/** A pull's reply, checked. */
export interface Page {
  /** `undefined` stands for a removal. */
  versions: Map<Id, Doc | undefined>
  /** Whether it began a list of everything, so that documents which are not on that list are gone. */
  isFullList: boolean
  /** Whether it begins such a list anew, even in the middle of one. */
  isReset: boolean
  /** Whether that is only because the checkpoint was too old. */
  isExpired: boolean
  caller: string | undefined
  histories: ReadonlyMap<Id, DocumentHistory> | undefined
  checkpoint: unknown
  hasMore: boolean
  exactlyOnce: boolean
}

/** A push's reply, checked. */
export interface Verdict {
  /** The reason for each entry that was rejected. */
  rejected: Map<Entry, Reason>
  rekeyed: Map<Id, Id>
}

export const callerOf = (reply: unknown): string | undefined =>
  isRecord(reply) && typeof reply.caller === 'string' ? reply.caller : undefined

/** Checks the replies for one collection. Nothing is taken from a reply until all of it has passed. */
export class Replies {
  constructor(
    readonly collection: string,
    private readonly primaryKey: string,
  ) {}

  page(reply: unknown): Page {
    if (!isRecord(reply) || !(reply.items ?? isRecord(reply.changes))) {
      this.refuse('a pull must give { items } or { changes }', reply)
    }
    const { items, changes, checkpoint, hasMore, exactlyOnce } = reply
    const versions: Page['versions'] = new Map()
    if (items != null) {
      for (const item of this.list(items, 'items')) versions.set(this.idOf(item), item)
    } else {
      const { added, modified, removed } = changes as Doc
      if (Object.keys(changes as Doc).length > 0 && (added ?? modified ?? removed) == null) {
        this.refuse('changes must have added, modified or removed', changes)
      }
      for (const item of this.list(added, 'added')) versions.set(this.idOf(item), item)
      for (const item of this.list(modified, 'modified')) versions.set(this.idOf(item), item)
      for (const item of this.list(removed, 'removed')) versions.set(this.idOf(item), undefined)
    }
    for (const document of versions.values()) {
      if (nestsDeeper(document, MAX_DEPTH)) this.refuse('it has a cycle or nests too deep', document)
    }
    return {
      versions,
      isFullList: items != null,
      isReset: items != null && reply.reset === true,
      isExpired: reply.expired === true,
      caller: callerOf(reply),
      histories: reply.histories instanceof Map ? new Map(reply.histories) : undefined,
      checkpoint,
      hasMore: !!hasMore,
      exactlyOnce: exactlyOnce === true,
    }
  }

  /** A push written for SignalDB may resolve with anything, so only these two fields are looked at. */
  verdict(reply: unknown, sent: readonly Entry[]): Verdict {
    const verdict: Verdict = { rejected: new Map(), rekeyed: new Map() }
    if (!isRecord(reply)) return verdict
    const rejections = this.list(reply.rejected, 'rejected')
    // A backend may reject all of a long outbox, so a rejection must not cost a pass over it.
    const candidates = rejections.length > 0 ? sent : []
    const [byId, byNumber] = [groupEntries(candidates, 'id'), groupEntries(candidates, 'number')]
    for (const rejection of rejections) {
      const { id, number, clientId, reason, code, path } = rejection
      const matches =
        number === undefined
          ? (byId.get(id as Id) ?? [])
          : (byNumber.get(number as number) ?? []).filter(
              ({ mutation }) => clientId === undefined || mutation.clientId === clientId,
            )
      if (matches.length === 0) this.refuse('rejected names a mutation that was not pushed', rejection)
      if (number !== undefined && matches.length > 1) this.refuse('rejected needs the clientId too', rejection)
      const details = { ...(typeof code === 'string' && { code }), ...(typeof path === 'string' && { path }) }
      for (const entry of matches)
        verdict.rejected.set(entry, { reason: String(reason ?? 'no reason given'), ...details })
    }
    for (const move of this.list(reply.rekeyed, 'rekeyed')) {
      if (!isId(move.from) || !isId(move.to)) this.refuse('each of rekeyed must be { from, to }, with two ids', move)
      if (move.from !== move.to) verdict.rekeyed.set(move.from, move.to)
    }
    return verdict
  }

  refuse(problem: string, value: unknown, cause?: unknown): never {
    throw new SyncError(`The reply is malformed and was ignored: ${problem}.`, {
      collection: this.collection,
      value,
      cause,
    })
  }

  private list(value: unknown, name: string): Doc[] {
    if (value == null) return []
    if (!Array.isArray(value) || !Array.from(value).every(isRecord))
      this.refuse(`${name} must be a list of objects`, value)
    return value as Doc[]
  }

  private idOf(item: Doc): Id {
    const id = item[this.primaryKey]
    if (!isId(id)) this.refuse(`every document needs a string or a number as its ${this.primaryKey}`, item)
    return id
  }
}
