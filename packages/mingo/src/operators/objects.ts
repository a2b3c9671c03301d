import { type Evaluate, type ExpressionContext, getField, isPlainObject, setField } from '@eddydb/core/extend'
import { asArray, asObject, type Doc, fieldsOf, need } from '../operands'
import { literalOf, named, namedArguments, type Operator, type Operators, positional, unary } from '../operator'

function asFieldName(value: unknown): string {
  need(typeof value === 'string' && !value.includes('\0'), 'the name of a field', value)
  return value
}

function fromPair(pair: unknown): [string, unknown] {
  need(Array.isArray(pair) && pair.length === 2, 'every element to be a pair [name, value]', pair)
  return [asFieldName(pair[0]), pair[1] ?? null]
}

function fromEntry(entry: unknown): [string, unknown] {
  const isEntry = isPlainObject(entry) && fieldsOf(entry).length === 2 && entry.v !== undefined
  need(isEntry, 'every element to be { k, v }', entry)
  return [asFieldName(entry.k), entry.v]
}

function arrayToObject(value: unknown): Doc {
  const elements = asArray(value)
  return Object.fromEntries(elements.map(Array.isArray(elements[0]) ? fromPair : fromEntry))
}

function mergeObjects(values: unknown[]): Doc {
  const objects: unknown[] = values.length === 1 && Array.isArray(values[0]) ? values[0] : values
  return Object.fromEntries(objects.flatMap((object) => (object == null ? [] : fieldsOf(asObject(object)))))
}

const readField = (): Operator =>
  named('field input', ({ field, input }) => {
    const name = asFieldName(field)
    if (input === null) return null
    return isPlainObject(input) ? getField(input, name) : undefined
  })

const $getField: Operator = (operand, context) => {
  const isNamed = isPlainObject(operand) && !Object.keys(operand)[0]?.startsWith('$')
  return readField()({ input: '$$CURRENT', ...(isNamed ? operand : { field: operand }) }, context)
}

function compileWrite(sources: Doc, context: ExpressionContext): Evaluate {
  if (literalOf(sources.field) !== undefined) asFieldName(literalOf(sources.field))
  const field = context.compile(sources.field)
  const [input, value] = [context.compile(sources.input), context.compile(sources.value)]
  return (document, variables) => {
    const name = asFieldName(field(document, variables))
    const object = input(document, variables)
    if (object == null) return null
    const copy = { ...asObject(object) }
    const written = value(document, variables)
    if (written === undefined) delete copy[name]
    else setField(copy, name, written)
    return copy
  }
}

export function objectOperators(): Operators {
  return {
    $arrayToObject: unary(arrayToObject),
    $objectToArray: unary((object) => fieldsOf(asObject(object)).map(([k, v]) => ({ k, v }))),
    $mergeObjects: positional(0, Infinity, mergeObjects),
    $getField,
    $setField: (operand, context) => compileWrite(namedArguments(operand, 'field input value'), context),
    $unsetField: (operand, context) =>
      compileWrite({ ...namedArguments(operand, 'field input'), value: '$$REMOVE' }, context),
  }
}
