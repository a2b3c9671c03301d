import { editList } from './list-edit'
import type { Doc, Edit } from './mutation'
import { accumulate, type Operation, operationsOf, overlap, overwrites } from './operations'

/**
 * A document that apps of different versions have written. A backend without their migrations cannot bring the writes
 * to one shape, so it keeps them apart, and each client does that. A version is `null` if the app named none.
 */
export interface DocumentHistory {
  /** The document before the first write of another version. */
  readonly document: Doc
  readonly version: number | null
  /** The writes since, oldest first, in runs of one version. */
  readonly runs: readonly { readonly version: number | null; readonly operations: readonly Operation[] }[]
}

/** Takes excluded members out of earlier list operations. One that adds stays even if empty: it creates the list. */
function withoutMembers(run: Operation[], [, path, members]: Operation): Operation[] {
  let isCreated = false
  return run.flatMap((operation): Operation[] => {
    const [action, other, values] = operation
    const isSameList = Array.isArray(values) && action !== 'set' && JSON.stringify(other) === JSON.stringify(path)
    if (!isSameList) return [operation]
    const rest = editList(values, 'exclude', members as unknown[])
    const creates = action !== 'exclude' && !isCreated
    isCreated ||= creates
    return rest.length > 0 || creates ? [[action, other, rest]] : []
  })
}

/** Keeps a run about as long as the fields that it touches, however often they are written. */
function extendRun(earlier: Operation[], operation: Operation): Operation[] {
  const kept = earlier.filter((other) => !overwrites(operation, other))
  const run = operation[0] === 'exclude' ? withoutMembers(kept, operation) : kept
  const at = run.findLastIndex((other) => overlap(other, operation))
  const sum = at >= 0 && accumulate(run[at]!, operation)
  return sum ? run.with(at, sum) : [...run, operation]
}

/** The history after an insert or an update by an app of `version`. A removal ends a history. */
export function extendHistory(
  history: DocumentHistory,
  edit: Exclude<Edit<Doc, unknown>, { type: 'remove' }>,
  version: number | null,
): DocumentHistory {
  const added =
    edit.type === 'update'
      ? operationsOf(edit)
      : Object.entries(edit.document).map(([field, value]): Operation => ['set', [field], value])
  const last = history.runs.at(-1)
  const continues = last?.version === version
  const earlier = continues ? [...last.operations] : []
  // Each operation is compared with the whole run, which a huge edit must not make quadratic.
  const operations = added.length > 100 ? [...earlier, ...added] : added.reduce(extendRun, earlier)
  return { ...history, runs: [...history.runs.slice(0, continues ? -1 : undefined), { version, operations }] }
}
