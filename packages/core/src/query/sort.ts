import { compareAsWritten } from '../values/compare'
import { type Doc, isPlainObject } from '../values/document'
import { type Path, pathOf } from '../values/path'
import { type Condition, conjunctsOf, type FieldCondition } from './condition'
import { assertArgument } from './operand'

export interface SortKey {
  path: Path
  direction: 1 | -1
  collator: Intl.Collator | undefined
  /** The value by which a document sorts. */
  read(document: Doc): unknown
  /** Set when that value is the score of this condition. */
  scored?: FieldCondition
  /** In place of `compareBy`'s own order. It may differ only in having null and missing lowest, and for arrays. */
  order?: (a: unknown, b: unknown) => number
}

/** Orders two values of a sort key. Null and missing come last in both directions. */
export function compareBy({ direction, collator, order }: SortKey, a: unknown, b: unknown): number {
  if (order) return order(a, b)
  if (a == null || b == null) return Number(a == null) - Number(b == null)
  return direction * compareAsWritten(a, b, collator)
}

export function compareDocuments(keys: readonly SortKey[], a: Doc, b: Doc): number {
  for (const key of keys) {
    const order = compareBy(key, key.read(a), key.read(b))
    if (order !== 0) return order
  }
  return 0
}

/** Whether a key is `$natural`. No document has that field, so all tie. */
export function isNatural(key: SortKey | undefined): boolean {
  return key?.path.text === '$natural'
}

/** Ties come by slot: rising, except under `{ $natural: -1 }`. */
export function tieDirection([key]: readonly SortKey[]): number {
  return isNatural(key) ? key!.direction : 1
}

export function sortKey(path: Path, direction: 1 | -1, collator?: Intl.Collator): SortKey {
  const key: SortKey = {
    path,
    direction,
    collator,
    read(document) {
      const value = path.read(document)
      if (!Array.isArray(value)) return value
      // An array sorts by the element that would come first.
      return value.reduce((first, element) => (compareBy(key, element, first) < 0 ? element : first), undefined)
    },
  }
  return key
}

export function compileSort(sort: unknown, collator?: Intl.Collator): SortKey[] {
  if (sort == null) return []
  assertArgument(isPlainObject(sort), 'sort', 'an object such as { name: 1 }', sort)
  const keys: SortKey[] = []
  for (const field of Object.keys(sort)) {
    const direction = sort[field]
    if (direction === undefined) continue
    assertArgument(direction === 1 || direction === -1, 'sort', '1 or -1', direction, field)
    keys.push(sortKey(pathOf(field), direction, collator))
  }
  assertArgument(keys.length < 2 || !keys.some(isNatural), 'sort', '$natural to stand alone', sort)
  return keys
}

/** The order that an operator such as `$near` gives to a query without a sort. */
export function scoreKeys(condition: Condition): SortKey[] {
  for (const scored of conjunctsOf(condition)) {
    if (scored.kind !== 'field' || !scored.search?.compiled.score) continue
    const { path, search } = scored
    const read = (document: Doc): unknown => search.compiled.score?.(path.read(document))
    return [{ path, direction: 1, collator: undefined, read, scored }]
  }
  return []
}
