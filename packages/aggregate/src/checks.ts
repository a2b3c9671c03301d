import { QueryError } from '@eddydb/core'
import { isPlainObject } from '@eddydb/core/extend'
import type { Doc } from './values/document'

/** The compiler adds the stage's name and place to the message. */
export function check(isMet: unknown, message: string, value: unknown): asserts isMet {
  if (!isMet) throw new QueryError(message, { value })
}

export function checkOptions(options: unknown, known: readonly string[]): asserts options is Doc {
  check(isPlainObject(options), `Expected an object with ${known.join(', ')}.`, options)
  for (const name of Object.keys(options)) {
    check(known.includes(name), `Unknown option "${name}". The options are ${known.join(', ')}.`, name)
  }
}

export function parsePath(path: unknown, subject: string): string[] {
  const fields = typeof path === 'string' ? path.split('.') : ['']
  const isValid = fields.length <= 100 && fields.every((field) => field !== '' && !field.startsWith('$'))
  check(isValid, `${subject} must be a field or a dotted path, with no leading $.`, path)
  return fields
}
