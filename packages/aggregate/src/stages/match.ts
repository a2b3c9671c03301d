import type { Filter } from '@eddydb/core'
import { compileSelector } from '@eddydb/core/extend'
import { eachRow, type Stage, type Stream } from '../stage'

/** A `$match` after the first stage. A leading one is the selector of the pipeline's input instead. */
export function match(selector: unknown, input: Stream): Stage {
  const test = compileSelector(selector as Filter)
  return { output: input, start: () => eachRow((row) => (test(row.document) ? row : undefined)) }
}
