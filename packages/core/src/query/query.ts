import { keyOf } from '../values/compare'
import { selectorCopy } from '../values/copy'
import { type Doc, isPlainObject } from '../values/document'
import { QueryError, show } from '../values/errors'
import { pathOf } from '../values/path'
import { collatorFor } from './collation'
import { type Condition, leavesOf } from './condition'
import { assertArgument, isCount } from './operand'
import { compileSelector, type Dialect, predicateCondition } from './selector'
import { compileSort, scoreKeys, type SortKey } from './sort'

/** The method by which a filter from `where()` gives its selector. Registered, so that two copies of core agree. */
export const TO_SELECTOR: unique symbol = Symbol.for('eddydb.toSelector')

export interface QueryOptions {
  sort?: unknown
  skip?: unknown
  limit?: unknown
  collation?: unknown
}

function countOption(name: string, value: unknown): number {
  assertArgument(
    value == null || isCount(value) || value === Infinity,
    name,
    'a whole number that is not negative',
    value,
  )
  return (value as number | undefined) ?? 0
}

/** Checks that a value is a selector, and unwraps a filter. */
export function toSelector(value: unknown): Doc | ((document: Doc) => unknown) {
  const selector = (value as { [TO_SELECTOR]?: () => Doc } | undefined)?.[TO_SELECTOR]?.() ?? value
  if (typeof selector === 'function' || isPlainObject(selector)) return selector as Doc
  const message = `Invalid selector: expected an object, a where() filter or a function, but got ${show(value)}.`
  throw new QueryError(message, { value })
}

function countEqualities(selector: Doc): number {
  let count = 0
  for (const field in selector) {
    const type = typeof selector[field]
    if ((type !== 'string' && type !== 'number' && type !== 'boolean') || field[0] === '$') return 0
    if (!pathOf(field).isFlat) return 0
    count++
  }
  return count
}

/** A checked and compiled request for documents: which, in what order, and how many. */
export class Query {
  sort: readonly SortKey[]
  skip: number
  /** `Infinity` for no limit. */
  limit: number
  readonly collator: Intl.Collator | undefined
  /** The private copy of the selector. A predicate has none. */
  readonly selector: Doc | undefined
  /**
   * The number of fields in the selector, if it only holds each to a string, a number or a boolean, and otherwise 0.
   * Such a selector cannot be wrong, and one entry of an index may answer it, so it is compiled only if need be.
   */
  readonly equalities: number = 0
  private compiled: Condition | undefined
  private readonly collationKey: string
  private selectorKey: string | undefined
  /** The dialect's, when the condition was compiled. */
  private revision: unknown

  constructor(
    source: unknown,
    options: QueryOptions,
    private readonly dialect: Dialect,
  ) {
    const selector = toSelector(source)
    this.revision = dialect.revision?.()
    this.collator = collatorFor(options.collation)
    this.collationKey = this.collator ? keyOf(options.collation) : ''
    this.sort = compileSort(options.sort, this.collator)
    this.skip = countOption('skip', options.skip)
    this.limit = countOption('limit', options.limit) || Infinity
    if (typeof selector === 'function') this.compiled = predicateCondition(selector)
    else {
      if (!this.collator && !dialect.provide) this.equalities = countEqualities(selector)
      this.selector = this.equalities > 0 ? { ...selector } : selectorCopy(selector)
    }
    const scores = this.equalities > 0 ? [] : scoreKeys(this.condition)
    if (this.sort.length === 0) this.sort = scores
  }

  get condition(): Condition {
    return (this.compiled ??= compileSelector(this.selector!, this.dialect, this.collator))
  }

  get isWindow(): boolean {
    return this.skip > 0 || this.limit < Infinity
  }

  /** Equal for queries that match the same documents. There is none if a user's function takes part. */
  get filterKey(): string | undefined {
    const isOpaque = (leaf: Condition): unknown => leaf.kind === 'document' && leaf.isOpaque
    if (this.equalities === 0 && leavesOf(this.condition).some(isOpaque)) return undefined
    return (this.selectorKey ??= keyOf(this.selector, true) + this.collationKey)
  }

  /** Equal for queries that order and cut their matches alike. */
  get orderKey(): string {
    let text = `${this.skip},${this.limit}`
    for (const key of this.sort) text += key.scored ? ',score' : `,${key.direction}:${keyOf(key.path.text)}`
    return text
  }

  get usesIndexOperator(): boolean {
    return leavesOf(this.condition).some((leaf) => leaf.kind === 'field' && leaf.search)
  }

  /** The answers of index providers are part of the condition, and hold only until the next write. */
  askProviders(): void {
    if (this.dialect.provide && this.selector) this.recompile()
  }

  /** An operator at the top of a selector spans the indexes that there are. With none left, it keeps the last ones. */
  followIndexes(): void {
    const revision = this.dialect.revision?.()
    if (revision === this.revision) return
    this.revision = revision
    try {
      if (this.usesIndexOperator) this.recompile()
    } catch (error) {
      if (!(error instanceof QueryError)) throw error
    }
  }

  /** The same selector in another order or window. */
  with(changes: Partial<Pick<Query, 'sort' | 'skip' | 'limit'>>): Query {
    return Object.assign(Object.create(Query.prototype) as Query, this, changes)
  }

  private recompile(): void {
    this.compiled = compileSelector(this.selector!, this.dialect, this.collator)
    if (this.sort[0]?.scored) this.sort = scoreKeys(this.condition)
  }
}
