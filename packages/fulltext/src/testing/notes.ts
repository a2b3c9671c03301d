import { Collection, createIndex } from '@eddydb/core'
import { fullText, type FullTextOptions } from '../index'

/** A collection of texts, with a search that returns them in order. */
export function notes(
  bodies: unknown[],
  options?: FullTextOptions,
): Collection<any> & { search($text: unknown): unknown[] } {
  const rows = new Collection<any>({ name: 'notes', indices: [createIndex('body', { type: fullText(options) })] })
  rows.insertMany(bodies.map((body, id) => ({ id, body })))
  return Object.assign(rows, { search: ($text: unknown) => rows.find({ body: { $text } }).map((row) => row.body) })
}
