import { isPlainObject } from '@eddydb/core/extend'
import { asArray, asObject, asString, type Doc, fieldsOf } from '../operands'
import { toRegExp } from '../regexp'
import { asList, type Keyword, PASS, type Place, type Test } from './keywords'
import { readerOf } from './paths'

const onObjects =
  (test: (object: Doc) => boolean): Test =>
  (value) =>
    !isPlainObject(value) || test(value)

const onElements =
  (test: (element: unknown, position: number) => boolean): Test =>
  (value) =>
    !Array.isArray(value) || value.every((element, position) => test(element ?? null, position))

function required(operand: unknown): Test {
  const readers = asArray(operand).map((name) => readerOf(asString(name)))
  return onObjects((object) => readers.every((read) => read(object) !== undefined))
}

const properties: Keyword = (operand, { compile }) => {
  const fields = fieldsOf(asObject(operand)).map(([name, schema]) => ({
    read: readerOf(name),
    test: compile(schema, name),
  }))
  return onObjects((object) => fields.every(({ read, test }) => read(object) === undefined || test(read(object))))
}

const patternProperties: Keyword = (operand, { compile }) => {
  const patterns = fieldsOf(asObject(operand)).map(([key, schema]) => ({
    regExp: toRegExp(key),
    test: compile(schema, key),
  }))
  return onObjects((object) =>
    fieldsOf(object).every(([name, value]) => patterns.every(({ regExp, test }) => !regExp.test(name) || test(value))),
  )
}

const dependencies: Keyword = (operand, { compile }) => {
  const rules = fieldsOf(asObject(operand)).map(([name, needed]) => ({
    read: readerOf(name),
    test: Array.isArray(needed) ? required(needed) : compile(needed, name),
  }))
  return onObjects((object) => rules.every(({ read, test }) => read(object) === undefined || test(object)))
}

function flagOrSchema(operand: unknown, { compile }: Place): Test {
  return typeof operand === 'boolean' ? () => operand : compile(operand)
}

const additionalProperties: Keyword = (operand, place) => {
  const test = flagOrSchema(operand, place)
  const names = new Set(Object.keys(place.schema.properties ?? {}))
  const patterns = Object.keys(place.schema.patternProperties ?? {}).map((key) => toRegExp(key))
  const isListed = (name: string): boolean => names.has(name) || patterns.some((regExp) => regExp.test(name))
  return onObjects((object) => fieldsOf(object).every(([name, value]) => isListed(name) || test(value)))
}

const items: Keyword = (operand, { compile }) => {
  if (!Array.isArray(operand)) return onElements(compile(operand))
  const tests = operand.map((schema, i) => compile(schema, i))
  return onElements((element, position) => (tests[position] ?? PASS)(element))
}

const additionalItems: Keyword = (operand, place) => {
  const test = flagOrSchema(operand, place)
  const listed = place.schema.items
  return Array.isArray(listed) ? onElements((element, position) => position < listed.length || test(element)) : PASS
}

function combining(isMet: (tests: Test[], value: unknown) => boolean): Keyword {
  return (operand, { compile }) => {
    const tests = asList(operand).map((schema, i) => compile(schema, i))
    return (value) => isMet(tests, value)
  }
}

/** The keywords for the parts of objects and arrays, and those that combine schemas. */
export function nestingKeywords(): Record<string, Keyword> {
  return {
    required,
    properties,
    patternProperties,
    additionalProperties,
    dependencies,
    items,
    additionalItems,
    allOf: combining((tests, value) => tests.every((test) => test(value))),
    anyOf: combining((tests, value) => tests.some((test) => test(value))),
    oneOf: combining((tests, value) => tests.filter((test) => test(value)).length === 1),
    not: (operand, { compile }) => {
      const test = compile(operand)
      return (value) => !test(value)
    },
  }
}
