import type { FieldPath } from '../types/paths'
import { IndexingError, show } from '../values/errors'
import { warnOnce } from '../values/options'
import { pathOf } from '../values/path'
import { BitmapIndex } from './bitmap-index'
import type { Index } from './contract'
import type { IndexType, MakeHost } from './index-type'
import { VectorIndex } from './vector-index'

/** An editor offers the paths of `T`, and any other text is taken too. */
type AnyPath<T> = FieldPath<T> | (string & {})

/** One path, or several for a compound index. */
export type IndexFields<T = never> = AnyPath<T> | readonly AnyPath<T>[]

type Direction = 1 | -1 | 'asc' | 'desc'

export interface IndexOptions {
  /** `'bitmap'` by default. */
  type?: 'bitmap' | 'vector' | IndexType | undefined
  /** Refuses a write that would give two documents the same value, or one a null or missing value. */
  unique?: boolean | undefined
  /** Exempts documents with a null or missing value from `unique`. */
  sparse?: boolean | undefined
  /** By default, the fields joined by commas. */
  name?: string | undefined
  /** A direction for all fields, or one for each. An index is walked both ways, so every order serves every sort. */
  order?: Direction | readonly Direction[] | undefined
}

/** An index as the `indices` option takes it. It holds no data, so collections can share one. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- by it, `createIndex` learns the collection's type
export interface IndexDefinition<T = unknown> {
  /** The paths, in the order in which the index sorts by them. */
  readonly fields: readonly string[]
  /** As they were given to `createIndex`. */
  readonly options: IndexOptions
}

export function toFieldList(fields: IndexFields): string[] {
  const list = [fields].flat()
  const isPath = (field: unknown): boolean => typeof field === 'string' && !field.split('.').includes('')
  if (list.length === 0 || !list.every(isPath) || new Set(list).size < list.length) {
    throw new IndexingError(`An index needs a path or a list of different paths, but got ${show(fields)}.`, {
      value: fields,
    })
  }
  return list
}

/** Describes an index for the `indices` option of a collection. */
export function defineIndex(fields: IndexFields, options: IndexOptions = {}): IndexDefinition {
  const list = toFieldList(fields)
  const refuse = (problem: string, value: unknown): never => {
    throw new IndexingError(`The index on ${list.join(', ')} ${problem}.`, { path: list.join(', '), value })
  }
  if (typeof options !== 'object' || !options) refuse(`needs an object of options, but got ${show(options)}`, options)
  const unknown = Object.keys(options).find((key) => !['type', 'unique', 'sparse', 'name', 'order'].includes(key))
  if (unknown) refuse(`has an unknown option: ${unknown}`, unknown)
  const { type = 'bitmap', unique, name, order = 1 } = options
  if (type !== 'bitmap') {
    if (type !== 'vector' && typeof type?.['~host'] !== 'function') {
      refuse(
        `has an unknown type: ${show(type)}. Use 'bitmap', 'vector' or the (awaited) result of a type's function`,
        type,
      )
    }
    if (list.length > 1) refuse('has several fields, which only a bitmap index can have', fields)
    if (unique) refuse('is unique, which only a bitmap index can be. Add one beside it', unique)
  }
  if (options.sparse && !unique) warnOnce('sparse has an effect only with unique.')
  if (name !== undefined && (typeof name !== 'string' || !name)) refuse('needs a name that is text', name)
  const isDirection = (direction: Direction): boolean => [1, -1, 'asc', 'desc'].includes(direction)
  if (![order].flat().every(isDirection) || (Array.isArray(order) && order.length !== list.length)) {
    refuse('needs an order of 1 or -1, for all fields or for each', order)
  }
  return { fields: list, options: { ...options } }
}

/** Makes the empty index that a definition describes. */
export function instantiate({ fields, options }: IndexDefinition, collectionName: string): Index {
  const { type = 'bitmap', name = fields.join(','), unique, sparse } = options
  const paths = fields.map((field) => pathOf(field))
  if (type === 'bitmap') return new BitmapIndex(name, paths, Boolean(unique), sparse)
  return type === 'vector' ? new VectorIndex(name, paths) : (type['~host'] as MakeHost)(name, paths, collectionName)
}
