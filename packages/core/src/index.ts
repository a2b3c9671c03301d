export { Collection } from './collection/collection'
export { AutoFetchCollection, type AutoFetchCollectionOptions } from './collection/auto-fetch-collection'
export { Cursor } from './collection/cursor'
export { BaseEntity } from './collection/base-entity'
export { EventEmitter } from './collection/event-emitter'
export { createMemoryAdapter } from './collection/mirror'
export { modify } from './collection/updates'
export { where, type WhereField, type WhereFilter } from './collection/where'
export type { WriteResult } from './collection/write-result'
export { isEqual } from './values/compare'
export { randomId } from './values/id'

// Reactivity
export { type Fetched, track, type Tracked, watch } from './collection/watch'
export type { Commit, CommitChange, CommitStep, Origin } from './live/commit-log'
export { createReactivityAdapter, type Dependency, type ReactivityAdapter } from './live/dependency'
export { batch, transaction } from './live/scheduler'

// Storage
export {
  type Changeset,
  createPersistenceAdapter,
  type LoadResponse,
  type PersistenceAdapter,
  type StorageContext,
} from './persistence/adapter'
export { combinePersistenceAdapters } from './persistence/combine'
export type { Migrations } from './persistence/migrations'
export { applyPatch, createPatch, type Patch } from './persistence/patch'
export type { CollectionStatus } from './persistence/persistence'

// Indexes
export { createIndex, createIndexProvider } from './collection/toolkit'
export type { Explanation } from './engine/explanation'
export type { IndexDescription } from './engine/index-set'
export type { IndexResult } from './engine/providers'
export type { IndexDefinition, IndexFields, IndexOptions } from './indexes/definition'

// For packages that extend the engine
export { createLiveView, type LiveView, type LiveViewDefinition, type ViewChange } from './collection/live-view'
export {
  compareValues,
  compileExpression,
  compileSelector,
  compileSort,
  readColumns,
  valueKey,
} from './collection/toolkit'
export {
  type Candidates,
  type CustomIndex,
  defineIndexType,
  type IndexContext,
  type IndexType,
  type IndexTypeDefinition,
  type Lookup,
} from './indexes/index-type'
export type { IndexOperator } from './query/condition'
export { ChurnMap } from './structures/churn-map'
export { ExactSum } from './structures/exact-sum'
export { defineOperators, type OperatorDefinitions } from './query/extensions'

export {
  EddyError,
  type ErrorDetails,
  IndexingError,
  InvalidIdError,
  NotIdentifiableError,
  QueryError,
  StorageError,
  SyncError,
  UniqueConstraintError,
  ValidationError,
} from './values/errors'

export type { CollectionEvents } from './types/events'
export type { Modifier } from './types/modifier'
export type {
  CollectionOptions,
  CursorOptions,
  FieldSpecifier,
  FindOptions,
  IndexProvider,
  MemoryAdapter,
  NewItem,
  ObserveCallbacks,
  Schema,
  SortSpecifier,
  Transform,
  TransformAll,
  UpdateOptions,
} from './types/options'
export type { BaseItem, FieldPath, ValueAt } from './types/paths'
export type {
  FieldExpression,
  Filter,
  FlatSelector,
  IndexOperators,
  Selector,
  SelectorOperators,
} from './types/selector'
