/* eslint-disable @typescript-eslint/no-explicit-any -- the same defaults as SignalDB's generic parameters */
import type { AnyItem, BaseItem } from '../types/paths'
import { defineIndex, type IndexDefinition, type IndexFields, type IndexOptions } from './definition'

/**
 * Describes an index for the `indices` option of a collection.
 *
 * @example
 * new Collection<Todo>({ indices: [createIndex('done'), createIndex('title', { unique: true })] })
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- SignalDB's has these type parameters
export function createIndex<T extends AnyItem = BaseItem, I = any>(
  fields: IndexFields<NoInfer<T>>,
  options?: IndexOptions,
): IndexDefinition<T> {
  return defineIndex(fields, options)
}
