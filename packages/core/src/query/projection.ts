import { type Doc, isPlainObject, setField } from '../values/document'
import { pathOf } from '../values/path'
import { rareOperators } from './extensions'
import { assertArgument } from './operand'
import type { Query } from './query'

/** The named paths as a tree. `true` stands for a whole field. */
type Fields = Map<string, Fields | true>

function addPath(fields: Fields, [part, ...rest]: readonly string[]): void {
  const known = fields.get(part!) ?? (new Map() as Fields)
  fields.set(part!, rest.length === 0 || known)
  if (rest.length > 0 && known !== true) addPath(known, rest)
}

function project(value: unknown, fields: Fields, includes: boolean): unknown {
  if (Array.isArray(value)) {
    const elements = value.map((element) => project(element, fields, includes))
    return Object.freeze(includes ? elements.filter((element) => element !== undefined) : elements)
  }
  if (!isPlainObject(value)) return includes ? undefined : value
  return projectObject(value, fields, includes)
}

function projectObject(source: Doc, fields: Fields, includes: boolean): Doc {
  const result: Doc = {}
  for (const field of Object.keys(source)) {
    const named = fields.get(field)
    if (named instanceof Map) {
      const part = project(source[field], named, includes)
      if (part !== undefined) setField(result, field, part)
    } else if ((named === true) === includes) setField(result, field, source[field])
  }
  return Object.freeze(result)
}

export type Projection = (document: Doc) => Doc

export const isFlag = (rule: unknown): boolean => typeof rule === 'number' || typeof rule === 'boolean'

/**
 * Compiles a `fields` option. The id is included unless it is excluded by name. `query` has the condition that `$`
 * refers to.
 */
export function compileProjection(specifier: unknown, primaryKey: string, query?: Query): Projection | undefined {
  if (specifier == null) return undefined
  assertArgument(isPlainObject(specifier), 'fields', 'an object such as { name: 1 }', specifier)
  const named = Object.entries(specifier).filter(([, flag]) => flag !== undefined)
  if (named.length === 0) return undefined
  if (named.some(([path, rule]) => !isFlag(rule) || path.endsWith('.$'))) {
    return rareOperators('fields with more than 1 or 0').compileProjection(specifier, primaryKey, query?.condition)
  }
  const includes = Boolean((named.find(([path]) => path !== primaryKey) ?? named[0]!)[1])
  const fields: Fields = new Map(includes ? [[primaryKey, true]] : [])
  for (const [path, flag] of named) {
    if (Boolean(flag) === includes) addPath(fields, pathOf(path).parts)
    else {
      assertArgument(path === primaryKey, 'fields', 'either fields to include or fields to exclude', flag, path)
      fields.delete(path)
    }
  }
  return (document) => projectObject(document, fields, includes)
}
