import { compareAsWritten, compareOperands } from '../values/compare'
import { mutableCopy, selectorCopy } from '../values/copy'
import { type Doc, isPlainObject, valueAt } from '../values/document'
import { pathOf } from '../values/path'
import { distinct } from '../values/value-map'
import type { Test } from './condition'
import { rareOperators } from './extensions'
import { elementCondition, isOperatorObject } from './field-conditions'
import { assertArgument } from './operand'
import { compileSelector } from './selector'
import { compileSort, type SortKey } from './sort'
import { isOneOf } from './value-tests'

/** Returned by an edit to remove the field. */
export const REMOVE: unique symbol = Symbol()

/** Gives a field's new value for its current one, which it must not change. */
export type FieldUpdate = (current: unknown) => unknown

const isNumeric = (value: unknown): value is number | bigint => typeof value === 'number' || typeof value === 'bigint'

export const isWhole = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || Number.isInteger(value)

function arithmetic(operator: '$inc' | '$mul', operand: unknown, path: string): FieldUpdate {
  assertArgument(isNumeric(operand) && operand === operand, operator, 'a number', operand, path)
  return (current = typeof operand === 'bigint' ? 0n : 0) => {
    assertArgument(isNumeric(current), operator, 'a field that holds a number', current, path)
    // A BigInt stays one for as long as the other side is whole.
    const whole = isWhole(current) && isWhole(operand)
    const convert = whole && (typeof current === 'bigint' || typeof operand === 'bigint') ? BigInt : Number
    const [a, b] = [convert(current), convert(operand)] as [number, number]
    return operator === '$inc' ? a + b : a * b
  }
}

function onArray(operator: string, path: string, edit: (elements: unknown[]) => unknown[]): FieldUpdate {
  const creates = operator === '$push' || operator === '$addToSet'
  return (current) => {
    if (current === undefined) return creates ? edit([]) : undefined
    assertArgument(Array.isArray(current), operator, 'a field that holds an array', current, path)
    return edit(current)
  }
}

/** Reads the operand of `$push` or `$addToSet`: one value, or `$each` with the options that the operator allows. */
function additions(operator: string, operand: unknown, path: string, allowed: string[]): Doc & { $each: unknown[] } {
  if (!isOperatorObject(operand)) return { $each: [operand] }
  assertArgument(Array.isArray(operand.$each), operator, 'an array in $each', operand.$each, path)
  for (const key of Object.keys(operand)) assertArgument(allowed.includes(key), operator, allowed.join(', '), key, path)
  return { ...operand, $each: operand.$each }
}

function push(operand: unknown, path: string): FieldUpdate {
  const { $each, $position, $slice, $sort } = additions('$push', operand, path, [
    '$each',
    '$position',
    '$slice',
    '$sort',
  ])
  for (const option of [$position, $slice]) {
    assertArgument(
      option === undefined || Number.isInteger(option),
      '$push',
      'a whole $position and $slice',
      option,
      path,
    )
  }
  // Unlike a query's sort, this one has null and missing first, and takes an array as a whole.
  const keys = compileSort($sort === 1 || $sort === -1 ? { value: $sort } : $sort)
  const valueOf = (element: unknown, { path }: SortKey): unknown =>
    typeof $sort === 'number' ? element : valueAt(element as Doc, path.parts)
  const order = (a: unknown, b: unknown): number =>
    keys.reduce((found, key) => found || key.direction * compareAsWritten(valueOf(a, key), valueOf(b, key)), 0)
  return onArray('$push', path, (elements) => {
    const at = ($position as number | undefined) ?? elements.length
    const result = [...elements.slice(0, at), ...$each, ...elements.slice(at)]
    if ($sort) result.sort(order)
    return ($slice as number) < 0 ? result.slice($slice as number) : result.slice(0, $slice as number | undefined)
  })
}

function pullTest(operand: unknown, path: string): Test {
  const condition = operand instanceof RegExp ? { $regex: operand } : operand
  if (!isPlainObject(condition)) return isOneOf([operand])
  return elementCondition({ path: pathOf(path), nested: compileSelector }, selectorCopy(condition), false).test
}

/** Compiles one field of one update operator. `$rename` is not here, since it touches two. */
export function compileEdit(operator: string, operand: unknown, path: string): FieldUpdate {
  switch (operator) {
    case '$set':
    case '$setOnInsert':
      return () => operand
    case '$unset':
      return () => REMOVE
    case '$inc':
    case '$mul':
      return arithmetic(operator, operand, path)
    case '$min':
    case '$max': {
      const direction = operator === '$min' ? -1 : 1
      return (current) =>
        current === undefined || direction * compareOperands(operand, current) > 0 ? operand : current
    }
    case '$currentDate': {
      const type = isPlainObject(operand) ? operand.$type : operand === true && 'date'
      assertArgument(
        type === 'date' || type === 'timestamp',
        operator,
        'true or a $type of date or timestamp',
        operand,
        path,
      )
      const now = new Date()
      return () => (type === 'date' ? now : now.getTime())
    }
    case '$bit':
      return rareOperators(operator).compileBit(operand, path)
    case '$push':
      return push(operand, path)
    case '$addToSet': {
      const { $each } = additions(operator, operand, path, ['$each'])
      const values = distinct(mutableCopy($each))
      return onArray(operator, path, (elements) => {
        const isThere = isOneOf(elements)
        return [...elements, ...values.filter((value) => !isThere(value))]
      })
    }
    case '$pop':
      assertArgument(operand === 1 || operand === -1, operator, '1 or -1', operand, path)
      return onArray(operator, path, (elements) => (operand === 1 ? elements.slice(0, -1) : elements.slice(1)))
    default: {
      assertArgument(operator === '$pull' || Array.isArray(operand), operator, 'an array', operand, path)
      const test =
        operator === '$pull' ? pullTest(operand, path) : isOneOf(selectorCopy({ operand }).operand as unknown[])
      return onArray(operator, path, (elements) => elements.filter((element) => !test(element)))
    }
  }
}
