import { vectorOn } from '../engine/selection'
import { compileExpression as compileInnerExpression } from '../query/expression'
import { Query } from '../query/query'
import { compareDocuments } from '../query/sort'
import type { AnyCursor } from '../read/live-view'
import { queryResultsOf } from '../read/query-results'
import { ODD_CELL } from '../structures/column'
import type { SortSpecifier } from '../types/options'
import type { AnyItem } from '../types/paths'
import type { Filter } from '../types/selector'
import { compareOperands, keyOf } from '../values/compare'
import { selectorCopy } from '../values/copy'

// The engine's parts as free functions, each with only the parameters that are meant to last.

/** Compiles a selector into a test of any object. The operators of index types are not available. */
export function compileSelector<T extends AnyItem = AnyItem>(selector: Filter<T>): (document: T) => boolean {
  return new Query(selector, {}, {}).condition.test
}

/** Compiles a `sort` option into a comparator. */
export function compileSort<T extends AnyItem = AnyItem>(sort: SortSpecifier<T>): (a: T, b: T) => number {
  const keys = new Query({}, { sort }, {}).sort
  return (a, b) => compareDocuments(keys, a, b)
}

/** Compiles an expression, as `$expr` takes it, into a function of a document. */
export function compileExpression(expression: unknown): (document: AnyItem) => unknown
/** Compiles an expression that may use these `$$` variables. They are named without the dollars. */
export function compileExpression(
  expression: unknown,
  variables: readonly string[],
): (document: AnyItem, values: AnyItem) => unknown
export function compileExpression(
  expression: unknown,
  variables?: readonly string[],
): (document: AnyItem, values: AnyItem) => unknown {
  // `expressions.map(compileExpression)` passes an index here.
  const bound = Array.isArray(variables) ? variables : undefined
  const evaluate = compileInnerExpression(selectorCopy({ expression }).expression, undefined, bound)
  return bound ? evaluate : (document) => evaluate(document, {})
}

/**
 * For each path, its values in the results of a cursor, read from vector indexes without touching a document.
 * Returns nothing if a path has no such index, or holds an array or an object in any document. It is not reactive.
 */
export function readColumns(cursor: AnyCursor, paths: readonly string[]): unknown[][] | undefined {
  const results = queryResultsOf(cursor)
  if (!results) return undefined
  const {
    query,
    registry: { store },
  } = results
  const columns = paths.map((path) => vectorOn(store.indexes.all, path)?.column)
  if (columns.some((column) => column?.census[ODD_CELL] !== 0)) return undefined
  const slots = store.select(query)
  return columns.map((column) => slots.map((slot) => column!.get(slot)))
}

/**
 * MongoDB's order of all values, with null and missing first. Values that a query finds equal tie, and other objects go
 * by their fields as written. So it is a total order only among objects whose fields come in one order.
 */
export function compareValues(a: unknown, b: unknown): number {
  return compareOperands(a, b)
}

/** A string that two values share exactly when a query finds them equal. It is for maps in memory, not for storage. */
export function valueKey(value: unknown): string {
  return keyOf(value)
}
