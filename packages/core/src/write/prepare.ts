import type { Store } from '../engine/store'
import type { Change, Table, Versions } from '../engine/table'
import { toSelector } from '../query/query'
import { frozenCopy } from '../values/copy'
import { type Doc, isObject, isPlainObject, isThenable, tagOf } from '../values/document'
import { show, ValidationError } from '../values/errors'
import { isId } from '../values/id'
import type { Provisional } from './provisional'

// The first step of a write: from its arguments to its changes, with new, frozen documents. Nothing is changed yet.

export function assertItem(item: unknown): asserts item is Doc {
  // These keep their content elsewhere than in fields, and would be stored as empty documents.
  const hidesContent = (): boolean => isThenable(item) || /^(Date|Map|Set|RegExp|.*Array(Buffer)?)$/.test(tagOf(item))
  if (isPlainObject(item) || (isObject(item) && !hidesContent())) return
  throw new ValidationError(`Invalid item: expected an object, but got ${show(item)}.`, { value: item })
}

/** The fields of an item with its id among them. An id that is added comes first. */
function withId(item: Doc, primaryKey: string, generateId: (item: Doc) => unknown): Doc {
  const given = item[primaryKey]
  // An id may be a getter of the item's class, which the copy would not see.
  if (given !== undefined && Object.hasOwn(item, primaryKey)) return item
  const id = given === undefined ? generateId(item) : given
  const fields = { [primaryKey]: id, ...item }
  fields[primaryKey] = id
  return fields
}

export function insertions(
  table: Table,
  items: readonly unknown[],
  generateId: (item: Doc) => unknown,
  conform: (document: Doc) => Doc,
): Change[] {
  // Spreading turns holes into `undefined`, which is refused. `map` alone would pass over them.
  return [...items].map((item, i) => {
    assertItem(item)
    const after = conform(frozenCopy(withId(item, table.primaryKey, generateId)))
    return { slot: table.documents.length + i, before: undefined, after }
  })
}

/** The slots of up to `limit` matches. */
export function matchingSlots(store: Store, source: unknown, limit: number): number[] {
  const selector = toSelector(source)
  const id = typeof selector === 'function' ? undefined : selector[store.table.primaryKey]
  if (!isId(id) || Object.keys(selector).length > 1) return store.select(store.compile(selector), limit)
  // Most writes name one document, and need no query.
  const slot = store.table.slotOf(id)
  return slot === undefined ? [] : [slot]
}

/** With `reorders`, documents that the table has already are moved to their place among the others. */
export function arrivals(table: Table, versions: Versions, provisional: Provisional, reorders: boolean): Change[] {
  const changes: Change[] = []
  let nextSlot = table.documents.length
  for (const [id, fields] of versions) {
    const slot = table.slotOf(id)
    const before = slot === undefined ? undefined : table.documents[slot]
    // A provisional document is replaced even by its equal, which confirms it.
    const after = fields && frozenCopy(fields, provisional.real(before))
    if (slot !== undefined && !reorders) {
      if (before !== after) changes.push({ slot, before, after })
      continue
    }
    if (slot !== undefined) changes.push({ slot, before, after: undefined })
    if (after) changes.push({ slot: nextSlot++, before: undefined, after })
  }
  return changes
}
