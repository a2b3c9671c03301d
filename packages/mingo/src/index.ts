import { defineOperators } from '@eddydb/core/extend'
import { expressionOperators } from './expressions'
import { compileJsonSchema } from './schema/json-schema'

/**
 * Adds `$jsonSchema` and MongoDB's rarer expression operators to all collections. A second call changes nothing.
 *
 * @example
 * addMingoOperators()
 * todos.find({ $jsonSchema: { required: ['due'] } }).fetch()
 * todos.find({ $expr: { $eq: [{ $trim: { input: '$title' } }, ''] } }).fetch()
 */
export function addMingoOperators(): void {
  defineOperators({ selector: { $jsonSchema: compileJsonSchema }, expression: expressionOperators() })
}
