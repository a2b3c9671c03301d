import { parse } from '@eddydb/codec'
import { SyncError } from '@eddydb/core'
import { isPlainObject } from '@eddydb/core/extend'
import type { Doc } from '../edits/mutation'

export function malformed(collection: string | undefined, value: unknown, cause?: unknown): SyncError {
  return new SyncError('The reply is not that of a sync server, and was ignored.', { collection, value, cause })
}

export function decodeReply(collection: string | undefined, text: string): Doc {
  let reply: unknown
  try {
    reply = parse(text)
  } catch (cause) {
    throw malformed(collection, text, cause)
  }
  if (!isPlainObject(reply)) throw malformed(collection, reply)
  return reply
}
