/** Where an error arose. */
export interface ErrorDetails {
  collection?: string | undefined
  path?: string | undefined
  value?: unknown
  cause?: unknown
}

/** Marks our errors, also those of another copy of core and those that must be of a built-in class. */
const IS_OURS = Symbol.for('eddydb.error')

/** The base of every error that EddyDB raises. Match on the class or on `code`; messages may improve. */
export class EddyError extends Error {
  /** The name of its class, which survives minifying. */
  override name = 'EddyError'
  /** The kind of error, such as `UNIQUE_CONSTRAINT`. It does not change between releases. */
  readonly code: string
  /** The name of the collection that it concerns, if any. */
  collection: string | undefined
  /** The field that it concerns, if any. */
  readonly path: string | undefined
  /** What was refused, where that helps to find the cause. */
  readonly value: unknown

  constructor(code: string, message: string, details: ErrorDetails = {}) {
    super(details.collection ? `${details.collection}: ${message}` : message, details)
    this.code = code
    this.collection = details.collection
    this.path = details.path
    this.value = details.value
    Object.defineProperty(this, IS_OURS, {})
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === EddyError ? IS_OURS in Object(value) : super[Symbol.hasInstance](value)
  }
}

/** An error for a bad argument that is both an `EddyError`, with the code `ARGUMENT`, and of a built-in class. */
export function argumentError(Kind: ErrorConstructor, message: string): EddyError {
  const error = Object.assign(new EddyError('ARGUMENT', message), { name: Kind.name })
  return Object.setPrototypeOf(error, Kind.prototype) as EddyError
}

/** An id is not a string or a finite number, or a write would leave a document without one. */
export class InvalidIdError extends EddyError {
  /** `'InvalidIdError'`. Its `code` is `'INVALID_ID'`. */
  override name = 'InvalidIdError'
  constructor(message: string, details?: ErrorDetails) {
    super('INVALID_ID', message, details)
  }
}

/** A document without an id was given to a method that finds it by its id. */
export class NotIdentifiableError extends EddyError {
  /** `'NotIdentifiableError'`. Its `code` is `'NOT_IDENTIFIABLE'`. */
  override name = 'NotIdentifiableError'
  constructor(message: string, details?: ErrorDetails) {
    super('NOT_IDENTIFIABLE', message, details)
  }
}

/** Two documents would share an id, or a value of a unique index. */
export class UniqueConstraintError extends EddyError {
  /** `'UniqueConstraintError'`. Its `code` is `'UNIQUE_CONSTRAINT'`. */
  override name = 'UniqueConstraintError'
  constructor(message: string, details?: ErrorDetails) {
    super('UNIQUE_CONSTRAINT', message, details)
  }
}

/** An index cannot be created or found, or cannot hold a value. */
export class IndexingError extends EddyError {
  /** `'IndexingError'`. Its `code` is `'INDEXING'`. */
  override name = 'IndexingError'
  constructor(message: string, details?: ErrorDetails) {
    super('INDEXING', message, details)
  }
}

/** A selector, a modifier or a query option is malformed, or does not fit a document. */
export class QueryError extends EddyError {
  /** `'QueryError'`. Its `code` is `'QUERY'`. */
  override name = 'QueryError'
  constructor(message: string, details?: ErrorDetails) {
    super('QUERY', message, details)
  }
}

/** A document cannot be stored: it has a cycle, nests too deep or breaks the schema. */
export class ValidationError extends EddyError {
  /** `'ValidationError'`. Its `code` is `'VALIDATION'`. */
  override name = 'ValidationError'
  constructor(message: string, details?: ErrorDetails) {
    super('VALIDATION', message, details)
  }
}

/** Data could not be loaded or stored. `cause` holds the platform's own error, where there is one. */
export class StorageError extends EddyError {
  /** `'StorageError'`. Its `code` is `'STORAGE'`. */
  override name = 'StorageError'
  constructor(message: string, details?: ErrorDetails) {
    super('STORAGE', message, details)
  }
}

/** A pull or a push failed, or its reply was malformed. */
export class SyncError extends EddyError {
  /** `'SyncError'`. Its `code` is `'SYNC'`. */
  override name = 'SyncError'
  constructor(message: string, details?: ErrorDetails) {
    super('SYNC', message, details)
  }
}

/** Names the collection in an error from the layers below it, which do not know the name. */
export function blame(error: unknown, collection: string): unknown {
  if (error instanceof EddyError && error.collection === undefined) {
    const message = `${collection}: ${error.message}`
    error.stack = error.stack?.replace(error.message, () => message)
    error.message = message
    error.collection = collection
  }
  return error
}

/** A short rendering of any value for a message. It never throws and never looks inside a container. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value)
  if (value instanceof Date) return value.toJSON() ?? 'an invalid date'
  return Array.isArray(value) ? 'an array' : 'an object'
}
