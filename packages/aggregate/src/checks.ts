import { QueryError } from '@eddydb/core'
import { compileExpression, isCollection, isPlainObject } from '@eddydb/core/extend'
import type { AnyCollection } from './stage'
import type { Doc } from './values/document'

/** The compiler adds the stage's name and place to the message. */
export function check(isMet: unknown, message: string, value: unknown): asserts isMet {
  if (!isMet) throw new QueryError(message, { value })
}

export function checkOptions(options: unknown, known: readonly string[]): asserts options is Doc {
  if (!isPlainObject(options)) check(false, `Expected an object with ${known.join(', ')}.`, options)
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown !== undefined) check(false, `Unknown option "${unknown}". The options are ${known.join(', ')}.`, unknown)
}

export function checkCollection(value: unknown, option: string): asserts value is AnyCollection {
  check(isCollection(value), `${option} must be the collection itself, not its name.`, value)
}

export function parsePath(path: unknown, subject: string): string[] {
  const fields = typeof path === 'string' ? path.split('.') : ['']
  const isValid = fields.length <= 100 && fields.every((field) => field !== '' && !field.startsWith('$'))
  check(isValid, `${subject} must be a field or a dotted path, with no leading $.`, path)
  return fields
}

/** A whole number or a BigInt as a number, and anything else as `undefined`. */
export function wholeNumber(value: unknown): number | undefined {
  return typeof value === 'bigint' || Number.isInteger(value) ? Number(value) : undefined
}

/** Whether an expression has a path or a variable in it. */
function refersToRow(expression: unknown): boolean {
  if (Array.isArray(expression)) return expression.some(refersToRow)
  if (isPlainObject(expression)) return !('$literal' in expression) && Object.values(expression).some(refersToRow)
  return typeof expression === 'string' && expression.startsWith('$')
}

/** The value of an expression that must be the same for all rows. */
export function parseConstant(expression: unknown, subject: string): unknown {
  check(!refersToRow(expression), `${subject} must be a constant. Put text that starts with $ in $literal.`, expression)
  return compileExpression(expression)({}) ?? null
}
