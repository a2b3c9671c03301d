import { type DocumentHistory, type Edit as AnyEdit, extendHistory } from '@eddydb/sync'
import type { Doc } from '../access'

export type Edit = AnyEdit<Doc, string | number>

/**
 * What is known of a document's shape. The server applies every mutation to the document as
 * it stands, which is what old apps read. Once apps of two versions have written it, the writes are also kept apart,
 * and each reader that has the migrations brings them to its own version.
 */
export interface Shape {
  /** The version of the app that wrote it, or `null` if that app named none. */
  version: number | null
  history?: DocumentHistory | undefined
}

export const UNKNOWN: Shape = { version: null }

/** The shape after a mutation by an app of `version`. */
export function reshape(shape: Shape, before: Doc | undefined, mutation: Edit, version: number | null): Shape {
  if (!before || mutation.type === 'remove') return { version }
  // Most apps never migrate, and their documents should not gain a history because some client named no version.
  if (!shape.history && (shape.version ?? 1) === (version ?? 1)) return shape
  const history = shape.history ?? { document: before, version: shape.version, runs: [] }
  return { version: shape.version, history: extendHistory(history, mutation, version) }
}
