/* eslint-disable @typescript-eslint/no-explicit-any -- the same defaults as SignalDB's generic parameters */
import type { IndexResult } from '../engine/providers'
import type { IndexDefinition } from '../indexes/definition'
import type { PersistenceAdapter } from '../persistence/adapter'
import type { Migrations } from '../persistence/migrations'
import type { ReactivityAdapter } from '../reactive/dependency'
import type { AnyItem, BaseItem, FieldPath, IsPattern } from './paths'
import type { FlatSelector, Selector } from './selector'

/** The compiler widens the value of a computed key to `number`, which the patterns among the paths must then take. */
type PathFlags<T, Flag> = { [P in FieldPath<T>]?: string extends P ? Flag : IsPattern<P> extends true ? number : Flag }

/** The second form adds no field. It is one that the compiler can see into while `T` is still generic. */
type Flags<T, Flag> = PathFlags<T, Flag> | { [P in keyof T]?: Flag }

export type SortSpecifier<T> = Flags<T, 1 | -1>

export type FieldSpecifier<T> = Flags<T, 0 | 1>

/** An operator such as `$slice`, or an expression. */
type Computed = `$${string}` | object

/** A field that the documents lack may stand only among expressions. Beside a flag, it is taken for a slip. */
type Projection<T> =
  { [P in FieldPath<T> | `${FieldPath<T>}.$`]?: 0 | 1 | boolean | Computed } | Record<string, Computed>

/** The options of `Intl.Collator`, or MongoDB's. */
export interface Collation extends Omit<Intl.CollatorOptions, 'caseFirst'> {
  /** Such as `'en'` or `'sv-SE'`. `'simple'` compares code units, as no collation does. */
  locale?: string
  /** 1 tells apart only letters, 2 also accents, and 3, the default, also case. */
  strength?: 1 | 2 | 3
  /** Tells apart case at a lower strength. */
  caseLevel?: boolean
  /** Which case sorts first. */
  caseFirst?: 'upper' | 'lower' | 'off' | 'false' | undefined
  /** Compares runs of digits as numbers. */
  numericOrdering?: boolean
  /** `'shifted'` ignores spaces and punctuation. */
  alternate?: 'non-ignorable' | 'shifted'
}

export type Transform<T, U = T> = ((document: T) => U) | null | undefined

export type TransformAll<T extends AnyItem, O extends AnyItem = T> =
  ((items: T[], fields: (FieldSpecifier<O> & Record<string, 0 | 1>) | undefined) => O[]) | null | undefined

/** `E` is the type after `transformAll`, whose fields a projection may name too. */
export interface FindOptions<T extends AnyItem, E = T> {
  /** Fields in order of precedence, with 1 for ascending and -1 for descending. Ties keep insertion order. */
  sort?: SortSpecifier<T> | undefined
  /** How many of the first results to leave out. */
  skip?: number | undefined
  /** 0 means no limit. */
  limit?: number | undefined
  /** The fields to give, with 1, or those to leave out, with 0. */
  fields?: FieldSpecifier<T | E> | undefined
  /** How text is compared, in the selector and in the sort. */
  collation?: (Intl.CollatorOptions & { locale?: string }) | undefined
  /** Another adapter than the collection's, or false for reads that nothing tracks. */
  reactive?: ReactivityAdapter | false | undefined
  /** Overrides the collection's setting for this cursor. */
  fieldTracking?: boolean | undefined
}

/** What `find` takes: `FindOptions`, with MongoDB's rarer forms. */
export interface ReadOptions<T extends AnyItem, E = T> extends Omit<
  FindOptions<T, E>,
  'sort' | 'fields' | 'collation'
> {
  /** Fields in order of precedence, with 1 for ascending and -1 for descending. `$natural` is the order of insertion. */
  sort?: SortSpecifier<T> | { $natural: 1 | -1 } | undefined
  /** The fields to give, with 1, or to leave out, with 0. Also `$slice`, `$elemMatch`, `$` and expressions. */
  fields?: FieldSpecifier<T | E> | Projection<T | E> | undefined
  /** How text is compared, in the selector and in the sort. */
  collation?: Collation | undefined
}

export interface CursorOptions<T extends AnyItem, E extends AnyItem = T, U = E> extends FindOptions<T, E> {
  /** Gets all the results of a read at once, before `transform`. */
  transformAll?: TransformAll<T, E>
  /** Makes what a read gives of each item. */
  transform?: Transform<E, U>
  /** Called when the cursor is first observed, with a function to call on changes. Returns one that undoes it. */
  bindEvents?: (requery: () => void) => () => void
  /** The field that identifies an item to `observeChanges`. `'id'` by default. */
  primaryKey?: string
}

export interface UpdateOptions {
  /** If nothing matches, inserts a document made of the selector's equality conditions and the update. */
  upsert?: boolean | undefined
  /** One selector for each `$[name]` in the modifier, on paths that start with that name. */
  arrayFilters?: readonly Selector[] | undefined
}

export interface MergeOptions extends Pick<UpdateOptions, 'arrayFilters'> {
  /** Inserts a document if nothing matches. */
  insertIfAbsent?: boolean
  /** Updates only the first match. */
  justOnce?: boolean
  /** The same as `justOnce`. */
  justOne?: boolean
}

export interface RemoveOptions {
  /** Removes only the first match. */
  justOne?: boolean
  /** The same as `justOne`. */
  justOnce?: boolean
}

/** For `addedBefore` and `movedBefore`, `before` is the document that follows, or null at the end of the list. */
export interface ObserveCallbacks<T> {
  added?: (item: T) => void
  addedBefore?: (item: T, before: T) => void
  changed?: (item: T) => void
  changedField?: <Field extends keyof T>(item: T, field: Field, oldValue: T[Field], newValue: T[Field]) => void
  movedBefore?: (item: T, before: T) => void
  removed?: (item: T) => void
}

/** Anything that acts as an array of documents. A plain array will do. */
export interface MemoryAdapter<T = AnyItem> {
  /** Adds a document at the end. */
  push(item: T): void
  /** Removes the last document, and returns it. */
  pop(): T | undefined
  /** Replaces or removes documents from a position on. */
  splice(start: number, deleteCount?: number, ...items: T[]): T[]
  /** What a callback makes of each document. */
  map<U>(callback: (value: T, index: number, array: T[]) => U): U[]
  /** The first document that passes a test. */
  find(predicate: (value: T, index: number, array: T[]) => boolean): T | undefined
  /** All documents that pass a test. */
  filter(predicate: (value: T, index: number, array: T[]) => unknown): T[]
  /** The position of the first document that passes a test, or -1. */
  findIndex(predicate: (value: T, index: number, array: T[]) => boolean): number
}

/** An index that is rebuilt whole after writes. `defineIndexType` is the incremental way. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- SignalDB's has this parameter
export interface IndexProvider<T extends AnyItem = BaseItem, I = any> {
  /** The positions of the items that may match, among those of the last `rebuild`. */
  query(selector: FlatSelector<T>): IndexResult
  /** Gets all documents, before the first query after a write. */
  rebuild(items: T[]): void
}

/** The part of a Standard Schema (Zod, Valibot, ArkType and others) that a collection uses. */
export interface Schema<T = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>
    readonly types?: { readonly input: T } | undefined
  }
}

/** A schema that makes a `T` of an `N`. */
export interface AppliedSchema<N, T> {
  readonly '~standard': Schema<N>['~standard'] & { readonly types?: { readonly output: T } | undefined }
}

export interface SchemaResult {
  readonly value?: unknown
  readonly issues?:
    | readonly {
        readonly message: string
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
      }[]
    | undefined
}

export interface CollectionOptions<
  T extends AnyItem,
  I = any,
  E extends AnyItem = T,
  U = E,
  K extends string = 'id' | '_id',
> {
  /** What errors call the collection. By default the name of its adapter. */
  name?: string | undefined
  /** The field that holds the id. `'id'` by default. */
  primaryKey?: K | undefined
  /** Gives the id of an item that is inserted without one. By default 16 random letters and digits. */
  primaryKeyGenerator?: ((item: Omit<T, 'id'>) => I) | undefined
  /** Indexes to keep from the start, each made by `createIndex`. */
  indices?: readonly (IndexDefinition<NoInfer<T>> | IndexProvider<NoInfer<T>, NoInfer<I>>)[] | undefined
  /** Whether fields that keep being scanned get an index by themselves. True by default. */
  autoIndex?: boolean | undefined
  /** Checked on each write. Without `applySchema`, documents are stored as they were given. */
  schema?: Schema<T> | AppliedSchema<unknown, NoInfer<T>> | undefined
  /** Stores what the schema returns, with its defaults and coercions, for local writes and for pulled documents. */
  applySchema?: boolean | undefined
  /** Loads the collection from a store, and saves each commit there. */
  persistence?: PersistenceAdapter<T, I> | undefined
  /** The version of the documents' shape, 1 by default. Stored data of an older one goes through `migrations`. */
  version?: number | undefined
  /** For each version, the function that brings one document up to it. */
  migrations?: Migrations | undefined
  /** Lets a framework's own effects follow reads. `watch` and `useLiveQuery` need none. */
  reactivity?: ReactivityAdapter | undefined
  /** Reruns a reader only for the fields that it has read. False by default. */
  fieldTracking?: boolean | undefined
  /** Makes what a read gives of each document, such as an instance of a model class. */
  transform?: Transform<E, U>
  /** Gets all the results of a read at once, before `transform`, for instance to add related rows. */
  transformAll?: TransformAll<T, E>
  /** Hands out copies in place of frozen documents. */
  mutableResults?: boolean | undefined
  /** Supplies the first documents, and is then kept as a mirror of the collection. */
  memory?: MemoryAdapter | undefined
  /** Also emits each call as a `_debug.*` event, with its call stack. */
  enableDebugMode?: boolean | undefined
}

/** Options whose schema alone decides the type of the documents. */
export interface SchemaOptions<T extends AnyItem, I, E extends AnyItem, U, K extends string, S> extends Omit<
  CollectionOptions<T, I, E, U, K>,
  'schema' | 'persistence'
> {
  /** Checked on each write. Without `applySchema`, documents are stored as they were given. */
  schema: S
  /** Loads the collection from a store, and saves each commit there. */
  persistence?: PersistenceAdapter<NoInfer<T>, I> | PersistenceAdapter<BaseItem, I> | undefined
}

type KeyField<T, K extends string> = K | ('id' extends keyof T ? never : '_id')

type WithOptionalKey<T, K extends string> = T extends unknown
  ? { [P in keyof T as P extends KeyField<T, K> ? never : P]: T[P] } & Partial<Pick<T, KeyField<T, K> & keyof T>>
  : never

/** A document as a write takes it: its id is optional. The second form is SignalDB's, which generic code spells out. */
export type NewItem<T extends AnyItem, K extends string = 'id'> =
  WithOptionalKey<T, K> | (Omit<T, 'id'> & Partial<Pick<T, 'id'>>)
