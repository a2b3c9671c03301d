import { isPlainObject } from '@eddydb/core/extend'
import { type Doc, putField } from '../values/document'

/** An expression as a function of a row's index, once the columns have been read. */
export type ColumnReader = (columns: unknown[][], index: number) => unknown

/**
 * Compiles a constant, a top-level field or an object of these, and adds the fields that it needs to `fields`.
 * Dotted paths are left out: where one passes through an array of one element, a column holds that element and an
 * expression gives the array.
 */
export function columnReader(expression: unknown, fields: string[]): ColumnReader | undefined {
  if (typeof expression === 'string' && expression.startsWith('$')) {
    const field = expression.slice(1)
    if (/[.$]/.test(field)) return undefined
    const column = fields.includes(field) ? fields.indexOf(field) : fields.push(field) - 1
    return (columns, index) => columns[column]![index]
  }
  if (typeof expression !== 'object' || expression === null) return () => expression
  if (!isPlainObject(expression)) return undefined
  const parts = Object.entries(expression).map(([name, inner]) => [name, columnReader(inner, fields)] as const)
  if (parts.some(([name, read]) => name.startsWith('$') || !read)) return undefined
  return (columns, index) => {
    const value: Doc = {}
    for (const [name, read] of parts) putField(value, name, read!(columns, index))
    return value
  }
}
