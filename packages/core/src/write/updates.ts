import type { Store } from '../engine/store'
import type { Condition } from '../query/condition'
import { compilePipeline } from '../query/extensions'
import { assertFields, compileModifier, hasOperators, type Update } from '../query/modifier'
import { toSelector } from '../query/query'
import { upsertSeed } from '../query/upsert'
import type { Modifier } from '../types/modifier'
import type { UpdateOptions } from '../types/options'
import type { AnyItem } from '../types/paths'
import { frozenCopy, mutableCopy } from '../values/copy'
import { type Doc, getField, isObject, setField } from '../values/document'
import { InvalidIdError, NotIdentifiableError, show } from '../values/errors'
import { isId } from '../values/id'
import { assertItem } from './prepare'

// How the arguments of the updating methods become one function from a document to its new fields.

export const isReplacement = (modifier: unknown): boolean => !Array.isArray(modifier) && !hasOperators(modifier)

/** Replaces all fields. The id stays unless the replacement names another. */
export function replacing(replacement: Doc, primaryKey: string): Update {
  assertItem(replacement)
  return (document) => {
    const fields = { [primaryKey]: undefined, ...replacement }
    if (fields[primaryKey] === undefined) fields[primaryKey] = document[primaryKey]
    return fields
  }
}

/** A modifier without operators is a replacement, as in SignalDB. */
export function modifying(store: Store, selector: unknown, modifier: Doc, options: UpdateOptions | undefined): Update {
  const { primaryKey } = store.table
  if (Array.isArray(modifier) && modifier.length > 0) {
    const run = compilePipeline('An update by pipeline', modifier, primaryKey)
    return (document) => replacing(run(document), primaryKey)(document)
  }
  if (!hasOperators(modifier)) return replacing(modifier, primaryKey)
  let compiled: Condition | undefined
  const condition = (): Condition => (compiled ??= store.condition(selector))
  return compileModifier(modifier, { condition, arrayFilters: options?.arrayFilters })
}

/** Each operand is copied by itself, since it may be nested as deep as a document. */
export function copyOfModifier(modifier: Doc): Doc {
  if (Array.isArray(modifier)) return mutableCopy(modifier)
  return Object.fromEntries(Object.entries(modifier).map(([key, operand]) => [key, mutableCopy(operand)]))
}

/** The paths at which a modifier or a replacement may be writing back a value that was changed in place. */
export function writtenBack(modifier: Doc): string[][] {
  if (Array.isArray(modifier) || isReplacement(modifier)) return [[]]
  const fields = (modifier.$set ?? {}) as Doc
  const paths = Object.keys(fields).filter((path) => isObject(fields[path]))
  return paths.map((path) => path.split('.'))
}

export function seedOf(source: unknown, only?: string): Doc {
  const selector = toSelector(source)
  return typeof selector === 'function' ? {} : upsertSeed(selector, only)
}

/** The modifier for `update`: plain fields are set, except the id, which only a new document takes. */
export function merging(selector: unknown, changes: Doc, primaryKey: string): Doc {
  hasOperators(changes)
  assertItem(changes)
  const modifier: Doc = {}
  const plain: Doc = {}
  for (const key of Object.keys(changes)) {
    if (key !== primaryKey) setField(key.startsWith('$') ? modifier : plain, key, changes[key])
  }
  for (const operator of ['$set', '$setOnInsert']) assertFields(operator, modifier[operator] ?? {})
  modifier.$set = { ...plain, ...(modifier.$set as Doc) }
  const id = getField(changes, primaryKey)
  if (id !== undefined && seedOf(selector, primaryKey)[primaryKey] === undefined) {
    modifier.$setOnInsert = { [primaryKey]: id, ...(modifier.$setOnInsert as Doc) }
  }
  return modifier
}

/** The selector for a document's own id. */
export function identify(document: unknown, primaryKey: string): Doc {
  assertItem(document)
  const id = document[primaryKey]
  const details = { path: primaryKey, value: id }
  if (id == null) throw new NotIdentifiableError(`The document has no ${primaryKey} to find it by.`, details)
  if (!isId(id)) throw new InvalidIdError(`${show(id)} is not a string or a finite number, as an id must be.`, details)
  return { [primaryKey]: id }
}

/** Returns a copy of an item with a modifier applied. The item is left as it is. */
export function modify<T extends AnyItem>(item: T, modifier: Modifier): T {
  const source = frozenCopy(item)
  return mutableCopy(hasOperators(modifier) ? compileModifier(modifier as Doc)(source) : modifier) as T
}
