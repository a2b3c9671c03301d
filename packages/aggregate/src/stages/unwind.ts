import { getField, isPlainObject, valueKey } from '@eddydb/core/extend'
import { check, checkOptions, parsePath } from '../checks'
import { type Change, type Operator, replaceRows, type Row, type Stage, type Stream, withinParent } from '../stage'
import { type Doc, withField } from '../values/document'

export interface Unwinding {
  path: string[]
  indexPath: string[] | undefined
  keepsEmpty: boolean
}

export function parseUnwind(specification: unknown): Unwinding {
  const options = typeof specification === 'string' ? { path: specification } : specification
  checkOptions(options, ['path', 'includeArrayIndex', 'preserveNullAndEmptyArrays'])
  const { path, includeArrayIndex: index, preserveNullAndEmptyArrays: keepsEmpty = false } = options
  check(typeof path === 'string' && path.startsWith('$'), 'The path must start with $, as in "$tags".', path)
  check(typeof keepsEmpty === 'boolean', 'preserveNullAndEmptyArrays must be true or false.', keepsEmpty)
  return {
    path: parsePath(path.slice(1), 'What follows the $'),
    indexPath: index === undefined ? undefined : parsePath(index, 'includeArrayIndex'),
    keepsEmpty,
  }
}

/** A row for each element, known by its parent and its index. */
export function unwind(specification: unknown, input: Stream): Stage {
  const { path, indexPath, keepsEmpty } = parseUnwind(specification)

  const rowsOf = (row: Row | undefined): Row[] => {
    if (!row) return []
    const parent = valueKey(row.id)
    const child = (document: Doc, index: number | null): Row => ({
      id: `${parent} ${index ?? 0}`,
      rank: [row.rank, index ?? 0],
      document: indexPath ? withField(document, indexPath, index) : document,
    })
    const { document } = row
    const value = path.reduce<unknown>(
      (inner, field) => (isPlainObject(inner) ? getField(inner, field) : undefined),
      document,
    )
    if (!Array.isArray(value)) return value != null || keepsEmpty ? [child(document, null)] : []
    if (value.length === 0) return keepsEmpty ? [child(withField(document, path, undefined), null)] : []
    return value.map((element, index) => child(withField(document, path, element ?? null), index))
  }

  const operator: Operator = {
    apply(changes) {
      const output: Change[] = []
      for (const { before, after } of changes) replaceRows(output, rowsOf(before), rowsOf(after))
      return output
    },
  }
  return { output: { ...input, order: withinParent(input.order) }, start: () => operator }
}
