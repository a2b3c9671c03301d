import type { BaseItem, Commit } from '@eddydb/core'
import { applyPatch, createPatch, isPlainObject, setPath, unsetPath } from '@eddydb/core/extend'
import { editList, LIST_ACTIONS, type ListAction, listValues } from './list-edit'

export type Doc = Record<string, unknown>
export type Id = string | number

/** Field names from the top of a document down. No path leads into an array. */
export type Path = readonly string[]

export interface Update {
  readonly type: 'update'
  readonly inc: readonly (readonly [path: Path, amount: number | bigint])[]
  /** At most one for each path. */
  readonly lists?: readonly (readonly [path: Path, action: ListAction, values: readonly unknown[]])[]
  readonly unset: readonly Path[]
  readonly set: readonly (readonly [path: Path, value: unknown])[]
}

/** What one write did to one document. It is plain data: applying it evaluates no selector and no operator. */
export type Edit<T = Doc, I = Id> = { readonly id: I } & (
  { readonly type: 'insert'; readonly document: T } | Update | { readonly type: 'remove' }
)

/** An edit with its identity, which a retry keeps. Numbers rise for each `clientId`, perhaps with gaps. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the same default as a collection's ids
export type Mutation<T = BaseItem, I = any> = Edit<T, I> & {
  readonly clientId: string
  readonly number: number
  /** Present if it was made in a `transaction`. All mutations of that one have the same, in every collection. */
  readonly transaction?: string
}

/** Whether objects lie inside each other more than `levels` deep, as they do in a cycle. */
export function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (levels === 0) return true
  if (Array.isArray(value)) return value.some((part) => nestsDeeper(part, levels - 1))
  if (value instanceof Map || value instanceof Set) return nestsDeeper([...value], levels)
  if (isPlainObject(value)) for (const field in value) if (nestsDeeper(value[field], levels - 1)) return true
  return false
}

export function valueAt(document: unknown, path: Path): unknown {
  return path.reduce((at, field) => (isPlainObject(at) && Object.hasOwn(at, field) ? at[field] : undefined), document)
}

function add(value: unknown, amount: number | bigint): number | bigint {
  if (typeof value !== 'number' && typeof value !== 'bigint') return amount
  if (typeof value === 'number' && typeof amount === 'number') return value + amount
  const areWhole = [value, amount].every((term) => typeof term === 'bigint' || Number.isInteger(term))
  return areWhole ? BigInt(value) + BigInt(amount) : Number(value) + Number(amount)
}

/**
 * The conflict rule: the document after a mutation, or `undefined` for none. An update of a document that is gone
 * does nothing, an insert over one that exists merges their fields, and an increment takes a non-number for zero.
 */
export function applyMutation<T extends object>(document: T | undefined, mutation: Edit<T, unknown>): T | undefined {
  const { id } = mutation
  if (mutation.type === 'insert') return applyPatch(document, { id, insert: mutation.document })
  if (mutation.type === 'remove') return undefined
  if (!document) return undefined

  // Each object is copied once, however many paths lead through it, so the cost is linear in the size of the edit.
  const result = { ...document } as Doc
  const copies = new Set<unknown>()
  for (const [path, amount] of mutation.inc) setPath(result, path, add(valueAt(result, path), amount), copies)
  for (const [path, action, values] of mutation.lists ?? []) {
    const list = valueAt(result, path)
    if (action !== 'exclude' || Array.isArray(list)) setPath(result, path, editList(list, action, values), copies)
  }
  for (const path of mutation.unset) unsetPath(result, path, copies)
  for (const [path, value] of mutation.set) setPath(result, path, value, copies)
  return result as T
}

/** The `$inc`s of a modifier whose paths cross no array. */
function incrementsOf(modifier: unknown, after: Doc): Update['inc'] {
  const amounts = valueAt(modifier, ['$inc'])
  return Object.entries(isPlainObject(amounts) ? amounts : {})
    .map(([path, amount]) => [path.split('.'), amount as number | bigint] as const)
    .filter(([path]) => ['number', 'bigint'].includes(typeof valueAt(after, path)))
}

/** The `$push`es, `$addToSet`s and `$pull`s of a modifier whose paths cross no array. */
function listEditsOf(modifier: unknown, before: Doc, after: Doc): NonNullable<Update['lists']> {
  const edits = Object.entries(LIST_ACTIONS).flatMap(([operator, action]) => {
    const fields = valueAt(modifier, [operator])
    return Object.keys(isPlainObject(fields) ? fields : {}).flatMap((field) => {
      const path = field.split('.')
      const values = listValues(action, valueAt(before, path), valueAt(after, path))
      return values.length > 0 ? [[field, [path, action, values] as const] as const] : []
    })
  })
  return [...new Map(edits).values()]
}

/** A new object is set leaf by leaf, so that two clients who both create it keep each other's fields. */
function leavesOf(path: Path, value: unknown): Update['set'] {
  const fields = isPlainObject(value) ? Object.entries(value) : []
  return fields.length === 0 ? [[path, value]] : fields.flatMap(([field, inner]) => leavesOf([...path, field], inner))
}

/** The edit that leads from one version of a document to another. */
export function describeEdit(id: Id, before: Doc | undefined, after: Doc | undefined, modifier?: unknown): Edit {
  if (!after) return { type: 'remove', id }
  if (!before) return { type: 'insert', id, document: after }
  const lists = listEditsOf(modifier, before, after)
  const relative = {
    type: 'update' as const,
    id,
    inc: incrementsOf(modifier, after),
    ...(lists.length > 0 && { lists }),
  }
  const counted = applyMutation(before, { ...relative, set: [], unset: [] })
  const { set, unset } = createPatch(id, counted, after) as Pick<Update, 'set' | 'unset'>
  const leaves = set.flatMap((entry) => (valueAt(counted, entry[0]) === undefined ? leavesOf(...entry) : [entry]))
  return { ...relative, unset, set: leaves }
}

/** The edits of a commit in order, each with the modifier that made it and the number of its transaction. */
export function editsOf(
  { steps, changes }: Commit<Doc, Id>,
  primaryKey: string,
): { edit: Edit; modifier?: unknown; transaction: number | undefined }[] {
  // Documents can swap ids in one write, which only the net changes describe correctly.
  if (steps.some(({ before, after }) => before && after && before[primaryKey] !== after[primaryKey])) {
    const { transaction } = steps.find((step) => step.transaction) ?? {}
    return changes.map(({ id, before, after }) => ({ edit: describeEdit(id, before, after), transaction }))
  }
  return steps.map(({ before, after, modifier, transaction }) => ({
    edit: describeEdit((after ?? before)![primaryKey] as Id, before, after, modifier),
    modifier,
    transaction,
  }))
}
