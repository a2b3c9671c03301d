import type { Schema, SchemaResult } from '../types/options'
import { type Doc, getField, isObject } from '../values/document'
import { show, ValidationError } from '../values/errors'

/** Throws a `ValidationError` for the first thing that a schema finds wrong with a document. */
export function checkSchema(schema: Schema, document: Doc, id: unknown): void {
  const result = schema['~standard'].validate(document)
  if ('then' in result) {
    // The write is refused here, so whatever the promise comes to is of no further interest.
    result.then(undefined, () => {})
    throw new ValidationError('The schema validates asynchronously, but writes are synchronous.')
  }
  const { issues }: SchemaResult = result
  if (!issues) return
  const parts = issues[0]?.path?.map((step) => String(isObject(step) ? step.key : step)) ?? []
  const path = parts.join('.')
  const value = parts.reduce<unknown>(
    (parent, part) => (isObject(parent) ? getField(parent, part) : undefined),
    document,
  )
  const message = `Document ${show(id)} breaks the schema${path && ` at "${path}"`}: ${issues[0]?.message}`
  throw new ValidationError(message, { path, value, cause: issues })
}
