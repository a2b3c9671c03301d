import { isEqual } from '@eddydb/core'
import { isPlainObject, mutableCopy } from '@eddydb/core/extend'
import type { ListAction } from '../edits/list-edit'
import { type Doc, type Id, valueAt } from '../edits/mutation'
import { type Entry, groupEntries, replay } from '../ledger/records'
import type { PushParameters, RawChange } from '../types'

/** Dotted paths, which lead into arrays too, as SignalDB's do. */
function modifiedFields(before: Doc, after: Doc): string[] {
  return Object.keys({ ...before, ...after }).flatMap((field) => {
    const [was, is] = [before, after].map((one) => (Object.hasOwn(one, field) ? one[field] : undefined))
    if (isEqual(was, is)) return []
    const areAlike = (isPlainObject(was) && isPlainObject(is)) || (Array.isArray(was) && Array.isArray(is))
    const inner = areAlike ? modifiedFields(was as Doc, is as Doc) : []
    return inner.length > 0 ? inner.map((path) => `${field}.${path}`) : [field]
  })
}

function rawChange({ mutation, modifier, time }: Entry): RawChange<Doc, Id> {
  if (mutation.type === 'insert') return { time, type: 'insert', data: mutation.document }
  if (mutation.type === 'remove') return { time, type: 'remove', data: mutation.id }
  const lists = (action: ListAction, wrap = (values: unknown): unknown => ({ $each: values })) =>
    (mutation.lists ?? []).filter((edit) => edit[1] === action).map(([path, , values]) => [path, wrap(values)] as const)
  const operators = {
    $inc: mutation.inc,
    $push: lists('append'),
    $addToSet: lists('include'),
    $pullAll: lists('exclude', (values) => values),
    $set: mutation.set,
    $unset: mutation.unset.map((path) => [path, true] as const),
  }
  modifier ??= Object.fromEntries(
    Object.entries(operators)
      .filter(([, fields]) => fields.length > 0)
      .map(([name, fields]) => [name, Object.fromEntries(fields.map(([path, value]) => [path.join('.'), value]))]),
  )
  return { time, type: 'update', data: { id: mutation.id, modifier: modifier as never } }
}

/**
 * The same entries in the three forms that `push` gets. `baseOf` gives a document as it was before them. All are
 * copies, since a `push` may change what it is given, for instance to delete a temporary id.
 */
export function pushParameters(
  entries: readonly Entry[],
  baseOf: (id: Id) => Doc | undefined,
): PushParameters<Doc, Id> {
  const changes: PushParameters<Doc, Id>['changes'] = {
    added: [],
    modified: [],
    modifiedFields: new Map(),
    removed: [],
  }
  for (const [id, group] of groupEntries(entries, 'id')) {
    const before = baseOf(id)
    const after = replay(before, group)
    if (isEqual(before, after)) continue
    changes[!before ? 'added' : after ? 'modified' : 'removed'].push(mutableCopy((after ?? before)!))
    if (before && after) changes.modifiedFields.set(id, modifiedFields(before, after))
  }
  return {
    changes,
    rawChanges: entries.map((entry) => mutableCopy(rawChange(entry))),
    mutations: entries.map(({ mutation }) => mutableCopy(mutation)),
  }
}

/**
 * The entries that increment or append, fixed to the results that are about to be sent. If the reply is lost and the
 * next pull already has a result, replaying the entry on it would count twice.
 */
export function pinResults(entries: readonly Entry[], baseOf: (id: Id) => Doc | undefined): Entry[] {
  return [...groupEntries(entries, 'id')].flatMap(([id, group]) => {
    let document = baseOf(id)
    return group.flatMap((entry): Entry[] => {
      const { mutation } = entry
      document = replay(document, [entry])
      if (entry.pinned || !document || mutation.type !== 'update') return []
      const { inc, lists = [], set } = mutation
      const unrepeatable = [...inc, ...lists.filter(([, action]) => action === 'append')]
      if (unrepeatable.length === 0) return []
      const results = unrepeatable.map(([path]) => [path, valueAt(document, path)] as const)
      const others = lists.filter(([, action]) => action !== 'append')
      return [{ ...entry, pinned: { ...mutation, inc: [], lists: others, set: [...set, ...results] } }]
    })
  })
}
