import type { Schema, SchemaResult } from '../types/options'
import { isEqual } from '../values/compare'
import { type Doc, getField, isObject, isPlainObject, setField, valueAt } from '../values/document'
import { show, ValidationError } from '../values/errors'

/** What a schema makes of a document. Throws a `ValidationError` for the first thing that it finds wrong. */
export function checkSchema(schema: Schema, document: Doc, id: unknown): Doc {
  const result = schema['~standard'].validate(document)
  if ('then' in result) {
    // The write is refused here, so whatever the promise comes to is of no further interest.
    result.then(undefined, () => {})
    throw new ValidationError('The schema validates asynchronously, but writes are synchronous.')
  }
  const { issues, value: output }: SchemaResult = result
  if (!issues) return output as Doc
  const parts = issues[0]?.path?.map((step) => String(isObject(step) ? step.key : step)) ?? []
  const path = parts.join('.')
  const value = valueAt(document, parts)
  const message = `Document ${show(id)} breaks the schema${path && ` at "${path}"`}: ${issues[0]?.message}`
  throw new ValidationError(message, { path, value, cause: issues })
}

/** Puts back the fields that a schema has dropped from `given`, if `stored` has them too. */
function withUnknown(output: unknown, given: unknown, stored: unknown): unknown {
  const areLists = Array.isArray(output) && Array.isArray(given) && output.length === given.length
  if (!isObject(stored) || !(areLists || (isPlainObject(output) && isPlainObject(given)))) return output
  const result = (areLists ? [...output] : { ...output }) as Doc
  for (const [field, value] of Object.entries(given as Doc)) {
    const was = getField(stored, field)
    if (Object.hasOwn(result, field)) setField(result, field, withUnknown(result[field], value, was))
    else if (was !== undefined) setField(result, field, value)
  }
  return result
}

/**
 * The fields that `applySchema` stores for a document. The schema may know less than the app that wrote the `stored`
 * version, so it removes none of that one's fields, and never the id.
 */
export function applySchema(schema: Schema, document: Doc, stored: Doc | undefined, primaryKey: string): Doc {
  const id = document[primaryKey]
  const output = checkSchema(schema, document, id)
  if (isEqual(output, document)) return document
  // Each update and each pull applies it again, so a transform that adds up would spoil the data.
  const again = schema['~standard'].validate(output) as SchemaResult
  if (!isPlainObject(output) || !isEqual(again.value, output)) {
    throw new ValidationError('With applySchema, the schema must return a document that it then leaves as it is.')
  }
  return { [primaryKey]: id, ...(withUnknown(output, document, stored) as Doc) }
}
