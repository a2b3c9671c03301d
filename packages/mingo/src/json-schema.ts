import { type Schema, Validator } from '@cfworker/json-schema'
import { QueryError } from '@eddydb/core'
import { valueKey } from '@eddydb/core/extend'
import { isObject } from 'mingo/util'
import { box, TYPE_NAMES } from './box'

const JSON_TYPES = ['object', 'array', 'number', 'boolean', 'string', 'null']

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string')

function isPattern(value: unknown): boolean {
  try {
    return typeof value === 'string' && !!new RegExp(value, 'u')
  } catch {
    return false
  }
}

const onJson = (json: Schema): Schema => ({ properties: { json } })

/** Turns a schema of MongoDB's dialect, which is draft 4 with `bsonType`, into a standard one over boxes. */
function translate(schema: unknown, path: string): Schema {
  if (!isObject(schema)) throw new QueryError(`${path} needs a schema object.`, { path, value: schema })
  const json: Record<string, unknown> = {}
  const allOf = [onJson(json)]

  for (const [keyword, value] of Object.entries(schema)) {
    if (value === undefined) continue
    const place = `${path}.${keyword}`
    const checked = <T>(isMet: unknown, needs: string): T => {
      if (!isMet) throw new QueryError(`${place} needs ${needs}.`, { path: place, value })
      return value as T
    }
    const list = (): unknown[] => checked(Array.isArray(value) && value.length > 0, 'an array that is not empty')
    const entries = (): [string, unknown][] => Object.entries(checked<object>(isObject(value), 'an object'))
    const schemas = (): Schema[] => list().map((one, i) => translate(one, `${place}.${i}`))

    switch (keyword) {
      case 'type':
      case 'bsonType': {
        const known = keyword === 'type' ? JSON_TYPES : [...TYPE_NAMES, 'array']
        const names = [value].flat() as string[]
        checked(names.length > 0 && names.every((name) => known.includes(name)), `some of ${known.join(', ')}`)
        allOf.push({ properties: { types: { contains: { enum: names } } } })
        break
      }
      case 'enum':
        allOf.push({ properties: { key: { enum: list().map((member) => valueKey(member)) } } })
        break
      case 'allOf':
      case 'anyOf':
      case 'oneOf':
        allOf.push({ [keyword]: schemas() })
        break
      case 'not':
        allOf.push({ not: translate(value, place) })
        break
      case 'dependencies':
        for (const [field, needed] of entries()) {
          const then = translate(isNames(needed) ? { required: needed } : needed, `${place}.${field}`)
          allOf.push({ anyOf: [{ not: onJson({ type: 'object', required: [field] }) }, then] })
        }
        break
      case 'properties':
      case 'patternProperties':
        checked(keyword === 'properties' || entries().every(([key]) => isPattern(key)), 'regular expressions as keys')
        json[keyword] = Object.fromEntries(entries().map(([key, one]) => [key, translate(one, `${place}.${key}`)]))
        break
      case 'items':
        json.items = Array.isArray(value) ? schemas() : translate(value, place)
        break
      case 'additionalItems':
      case 'additionalProperties':
        json[keyword] = typeof value === 'boolean' ? value : translate(value, place)
        break
      case 'required':
        json.required = checked(isNames(value), 'an array of field names')
        break
      case 'pattern':
        json.pattern = checked(isPattern(value), 'a regular expression, as a string')
        break
      case 'minimum':
      case 'maximum':
        json[keyword] = checked(typeof value === 'number' && !Number.isNaN(value), 'a number')
        break
      case 'multipleOf':
        json.multipleOf = checked(typeof value === 'number' && value > 0, 'a number above 0')
        break
      case 'exclusiveMinimum':
      case 'exclusiveMaximum':
      case 'uniqueItems':
        json[keyword] = checked(typeof value === 'boolean', 'true or false')
        break
      case 'title':
      case 'description':
        break
      default:
        if (!/^(min|max)(Length|Items|Properties)$/.test(keyword)) {
          throw new QueryError(`${path} does not support the keyword "${keyword}".`, { path: place, value })
        }
        json[keyword] = checked(Number.isInteger(value) && (value as number) >= 0, 'a whole number from 0')
    }
  }
  return { allOf }
}

export function compileJsonSchema(schema: unknown): (document: object) => boolean {
  const validator = new Validator(translate(schema, '$jsonSchema'), '4')
  return (document) => validator.validate(box(document)).valid
}
