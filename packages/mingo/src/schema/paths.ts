import { getField, isPlainObject } from '@eddydb/core/extend'
import { type Doc, isNumeric } from '../operands'
import type { Test } from './keywords'

/** What a name with dots leads to, where it passes through an array. */
class Several {
  constructor(readonly values: unknown[]) {}
}

function follow(value: unknown, parts: readonly string[]): unknown[] {
  const [part, ...rest] = parts
  if (part === undefined) return value === undefined ? [] : [value]
  if (isPlainObject(value)) return follow(getField(value, part), rest)
  if (!Array.isArray(value)) return []
  const byPosition = /^\d+$/.test(part) ? follow(value[Number(part)], rest) : []
  return [...byPosition, ...value.filter(isPlainObject).flatMap((element) => follow(element, parts))]
}

/** Reads what a schema names, or `undefined`. A name with dots is a path, as in a selector. */
export function readerOf(name: string): (object: Doc) => unknown {
  if (!name.includes('.')) return (object) => getField(object, name)
  const parts = name.split('.')
  return (object) => {
    const values = follow(object, parts)
    return values.length > 1 ? new Several(values) : values[0]
  }
}

const CONCERNS: [keywords: RegExp, isConcerned: Test][] = [
  [/^(minimum|maximum|multipleOf)$/, isNumeric],
  [/Length$|^pattern$/, (value) => typeof value === 'string'],
  [/items$/i, Array.isArray],
  [/properties$|^required$|^dependencies$/i, isPlainObject],
]

/** Several values meet a keyword if one of those that it concerns does, or if it concerns none. */
export function overSeveral(keyword: string, test: Test): Test {
  // These pass the values on to the keywords inside them.
  if (/^(allOf|anyOf|oneOf|not)$/.test(keyword)) return test
  const isConcerned = CONCERNS.find(([keywords]) => keywords.test(keyword))?.[1]
  return (value) => {
    if (!(value instanceof Several)) return test(value)
    const concerned = isConcerned ? value.values.filter(isConcerned) : value.values
    return concerned.length === 0 || concerned.some(test)
  }
}
