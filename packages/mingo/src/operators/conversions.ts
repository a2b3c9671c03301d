import { QueryError } from '@eddydb/core'
import type { Evaluate } from '@eddydb/core/extend'
import { binaryToText, FORMATS, numberToBinary, textToBinary } from '../conversions/binary'
import { isBase, type Notation, toDecimal, toDouble, toInteger, toNumeral } from '../conversions/numbers'
import { targetOf, typeOf } from '../conversions/types'
import { dateAt } from '../dates/calendar'
import { parseDate } from '../dates/parse'
import { asDate, asString, type Doc, isNumeric, isTruthy, Misfit, need } from '../operands'
import {
  compileArguments,
  literalOf,
  namedArguments,
  type Operator,
  type Operators,
  positional,
  unary,
} from '../operator'

interface Options extends Notation {
  format: string
  /** Core's `$toString` of the variable `input`. */
  text: Evaluate
}

function toDate(value: unknown): Date {
  if (typeof value === 'string') return parseDate(value)
  return isNumeric(value) ? dateAt(Math.trunc(Number(value))) : asDate(value)
}

function toText(input: unknown, { base, format, text }: Options): unknown {
  if (input instanceof Uint8Array) return binaryToText(input, format)
  return base && isNumeric(input) ? toNumeral(input, base) : text({}, { input })
}

function toBinary(value: unknown, { format, isBigEndian }: Options): Uint8Array {
  if (value instanceof Uint8Array) return value
  return isNumeric(value) ? numberToBinary(value, isBigEndian) : textToBinary(asString(value), format)
}

function fromJson(value: unknown, type: string): unknown {
  const text = asString(value)
  let parsed: unknown
  try {
    parsed = JSON.parse(text)
  } catch (cause) {
    throw new Misfit('valid JSON', text, { cause })
  }
  need(typeOf(parsed) === type, `the JSON of an ${type}`, text)
  return parsed
}

const CONVERSIONS: Record<string, (value: unknown, options: Options) => unknown> = {
  bool: isTruthy,
  int: (value, options) => toInteger(value, 32, options),
  long: (value, options) => toInteger(value, 64, options),
  double: toDouble,
  decimal: toDecimal,
  date: toDate,
  string: toText,
  binData: toBinary,
  array: (value) => fromJson(value, 'array'),
  object: (value) => fromJson(value, 'object'),
}

/** A wrong option is a fault of the query and not of the value, so `onError` does not cover it. */
function optionsOf({ input, base, format, byteOrder }: Doc, target: string, text: Evaluate): Options {
  need(base == null || isBase(base), '2, 8, 10 or 16 as base', base)
  need(byteOrder == null || byteOrder === 'big' || byteOrder === 'little', "'big' or 'little' as byteOrder", byteOrder)
  const needsFormat = [typeOf(input), target].sort().join() === 'binData,string'
  if (needsFormat || format != null) need(FORMATS.includes(format as string), `a format: ${FORMATS.join(', ')}`, format)
  return {
    base: base == null ? undefined : Number(base),
    isBigEndian: byteOrder === 'big',
    format: String(format),
    text,
  }
}

const $convert: Operator = (operand, context) => {
  const signature = 'input to onError? onNull? base? format? byteOrder?'
  const { onNull = null, onError, ...sources } = namedArguments(operand, signature)
  const [read, whenNull] = [compileArguments(sources, context), context.compile(onNull)]
  const whenWrong = onError === undefined ? undefined : context.compile(onError)
  const text = context.compile({ $toString: '$$input' }, 'input')
  if (literalOf(sources.to) != null) targetOf(literalOf(sources.to))
  return (document, variables) => {
    const values = read(document, variables)
    const target = values.to == null ? null : targetOf(values.to)
    if (values.input == null) return whenNull(document, variables)
    if (target === null) return null
    const options = optionsOf(values, target, text)
    try {
      const convert = CONVERSIONS[target]
      if (!convert) throw new Misfit(`one of ${Object.keys(CONVERSIONS).join(', ')} to convert to`, target)
      return convert(values.input, options)
    } catch (error) {
      if (!whenWrong || !(error instanceof Misfit || error instanceof QueryError)) throw error
      return whenWrong(document, variables)
    }
  }
}

export function conversionOperators(): Operators {
  return {
    $type: positional(1, 1, ([value]) => typeOf(value)),
    $isNumber: positional(1, 1, ([value]) => isNumeric(value)),
    $toBool: unary(isTruthy),
    $toInt: unary((value) => toInteger(value, 32)),
    $toLong: unary((value) => toInteger(value, 64)),
    $toDouble: unary(toDouble),
    $toDecimal: unary(toDecimal),
    $toDate: unary(toDate),
    $convert,
  }
}
