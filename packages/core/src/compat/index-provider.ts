/* eslint-disable @typescript-eslint/no-explicit-any -- the same defaults as SignalDB's generic parameters */
import type { IndexProvider } from '../types/options'
import type { AnyItem, BaseItem } from '../types/paths'

/** Returns the provider that it is given, typed. For a new kind of index, prefer `defineIndexType`. */
export function createIndexProvider<T extends AnyItem = BaseItem, I = any>(
  definition: IndexProvider<T, I>,
): IndexProvider<T, I> {
  return definition
}
