import { QueryError } from '@eddydb/core'
import { isPlainObject } from '@eddydb/core/extend'
import { fieldsOf, Misfit } from '../operands'
import { type Keyword, plainKeywords, type Test } from './keywords'
import { nestingKeywords } from './nesting-keywords'
import { overSeveral } from './paths'

function compileSchema(schema: unknown, path: string, keywords: Map<string, Keyword>): Test {
  if (!isPlainObject(schema)) throw new QueryError(`${path} needs a schema object.`, { path, value: schema })
  const tests = fieldsOf(schema).map(([name, operand]) => {
    const place = `${path}.${name}`
    const keyword = keywords.get(name)
    if (!keyword)
      throw new QueryError(`${path} does not support the keyword "${name}".`, { path: place, value: operand })
    const compile = (inner: unknown, key?: string | number): Test =>
      compileSchema(inner, key === undefined ? place : `${place}.${key}`, keywords)
    try {
      return overSeveral(name, keyword(operand, { schema, compile }))
    } catch (error) {
      if (!(error instanceof Misfit)) throw error
      throw new QueryError(`${place} ${error.message}`, { path: place, value: operand, cause: error.cause })
    }
  })
  return (value) => tests.every((test) => test(value))
}

/** Compiles a schema of MongoDB's dialect, which is draft 4 with `bsonType`. */
export function compileJsonSchema(schema: unknown): (document: object) => boolean {
  return compileSchema(schema, '$jsonSchema', new Map(Object.entries({ ...plainKeywords(), ...nestingKeywords() })))
}
