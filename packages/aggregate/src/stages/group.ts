import { isPlainObject } from '@eddydb/core/extend'
import { compileAccumulator } from '../accumulators/all'
import { check, parsePath } from '../checks'
import type { Computed, Scope } from '../scope'
import type { Order, Stage, Stream } from '../stage'
import type { Doc } from '../values/document'
import { compareStrictly } from '../values/strict-order'
import { columnReader } from './group-columns'
import { type Field, Groups } from './groups'

export function parseFields(definitions: Doc, scope: Scope): Field[] {
  return Object.entries(definitions).map(([name, definition]) => {
    check(parsePath(name, `"${name}"`).length === 1, `The field "${name}" must have no dot.`, name)
    const entries = isPlainObject(definition) ? Object.entries(definition) : []
    check(entries.length === 1, `"${name}" needs one accumulator, such as { $sum: 1 }.`, definition)
    const [operator, operand] = entries[0]!
    return { name, ...compileAccumulator(operator, operand, name, scope) }
  })
}

const byKey: Order = (a, b) => compareStrictly((a as Doc)._id, (b as Doc)._id)

/** Groups come in the order of their keys, which no write to another group can change. */
export function grouping(keyOf: Computed, fields: readonly Field[], input: Stream): Stage {
  return {
    output: { ...input, order: byKey, idField: '_id' },
    start: ({ view, variables }) => new Groups(keyOf, fields, { isLive: view.isLive, order: input.order, variables }),
  }
}

/**
 * MongoDB takes a missing key for null. So it does with the only field of a key such as `{ city: '$city' }`, though
 * not with one of several.
 */
function withMissingAsNull<A, B>(key: unknown, read: (a: A, b: B) => unknown): (a: A, b: B) => unknown {
  const [field, ...others] = isPlainObject(key) ? Object.keys(key) : []
  if (field === undefined || field.startsWith('$') || others.length > 0) return read
  return (a, b) => {
    const value = read(a, b) as Doc
    return Object.hasOwn(value, field) ? value : { [field]: null }
  }
}

export function group(specification: unknown, input: Stream): Stage {
  const { _id: key, ...definitions } = isPlainObject(specification) ? specification : ({} as Doc)
  check(key !== undefined, 'Expected an object with an _id, which may be null for one group of all.', specification)
  const keyOf = withMissingAsNull(key, input.scope.compile(key))
  const fields = parseFields(definitions, input.scope)
  const needed: string[] = []
  // Columns come in the order of the cursor, which `$text` and `$near` make other than that of insertion.
  const [keyReader, ...readers] = [key, ...fields.map((field) => field.columnExpression)].map((expression) =>
    expression === undefined ? undefined : columnReader(expression, needed),
  )

  return {
    ...grouping(keyOf, fields, input),
    fromColumns(read) {
      const columns = needed.length > 0 && keyReader && readers.every(Boolean) && read(needed)
      if (!columns) return undefined
      const readKey = withMissingAsNull(key, keyReader)
      const groups = new Groups(keyOf, fields, { isLive: false, order: input.order, variables: {} })
      for (let index = 0; index < columns[0]!.length; index++) {
        const group = groups.touch(readKey(columns, index))
        group.size++
        for (let i = 0; i < readers.length; i++) group.accumulators[i]!.add(readers[i]!(columns, index), index)
      }
      return groups.flush()
    },
  }
}

/** Whether an expression is a path or an operator, as `$sortByCount` and `$bucket` require. */
export function isPathOrOperator(expression: unknown): boolean {
  const start = isPlainObject(expression) ? Object.keys(expression)[0] : expression
  return typeof start === 'string' && start.startsWith('$')
}

/** The largest groups come first, and equal ones in the order of their keys. */
export function sortByCount(expression: unknown, input: Stream): Stage {
  check(isPathOrOperator(expression), 'Expected a path such as "$city", or an operator.', expression)
  const stage = group({ _id: expression, count: { $count: {} } }, input)
  const countOf = (rank: unknown): number => (rank as { count: number }).count
  return { ...stage, output: { ...stage.output, order: (a, b) => countOf(b) - countOf(a) || byKey(a, b) } }
}
