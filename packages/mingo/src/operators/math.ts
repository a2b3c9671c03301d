import { isPlainObject } from '@eddydb/core/extend'
import { asNumber, fromLong, need } from '../operands'
import { named, type Operator, type Operators, positional, unary } from '../operator'

type Domain = [description: string, has: (x: number) => boolean]

const ANY: Domain = ['a number', () => true]
const FINITE: Domain = ['a finite number', Number.isFinite]
const POSITIVE: Domain = ['a number above 0', (x) => x > 0]
const UNIT: Domain = ['a number from -1 to 1', (x) => Math.abs(x) <= 1]
const FROM_ONE: Domain = ['a number from 1', (x) => x >= 1]
const BASE: Domain = ['a base above 0 and other than 1', (x) => x > 0 && x !== 1]

/** NaN passes through every function, as in MongoDB. */
function within([description, has]: Domain, value: unknown): number {
  const number = asNumber(value)
  need(Number.isNaN(number) || has(number), description, value)
  return number
}

const real = (apply: (x: number) => number, domain = ANY): Operator => unary((value) => apply(within(domain, value)))

function asLong(value: unknown): bigint {
  const long = Number.isInteger(value) ? BigInt(value as number) : value
  need(typeof long === 'bigint' && BigInt.asIntN(64, long) === long, 'a whole number of up to 64 bits', value)
  return long
}

function bitwise(identity: bigint, combine: (a: bigint, b: bigint) => bigint): Operator {
  return positional(0, Infinity, (values) => {
    let result = identity
    for (const value of values) {
      if (value == null) return null
      result = combine(result, asLong(value))
    }
    return fromLong(result)
  })
}

const $sigmoid: Operator = (operand, context) => {
  const sigmoid = named('input onNull?', ({ input, onNull = null }) =>
    input == null ? onNull : 1 / (1 + Math.exp(-asNumber(input))),
  )
  return sigmoid(isPlainObject(operand) && 'input' in operand ? operand : { input: operand }, context)
}

export function mathOperators(): Operators {
  return {
    $exp: real(Math.exp),
    $ln: real(Math.log, POSITIVE),
    $log10: real(Math.log10, POSITIVE),
    $log: positional(2, 2, ([x, base]) =>
      x == null || base == null ? null : Math.log(within(POSITIVE, x)) / Math.log(within(BASE, base)),
    ),
    $sigmoid,

    $sin: real(Math.sin, FINITE),
    $cos: real(Math.cos, FINITE),
    $tan: real(Math.tan, FINITE),
    $asin: real(Math.asin, UNIT),
    $acos: real(Math.acos, UNIT),
    $atan: real(Math.atan),
    $atan2: positional(2, 2, ([y, x]) => {
      if (y == null) return null
      const rise = asNumber(y)
      return x == null ? null : Math.atan2(rise, asNumber(x))
    }),
    $sinh: real(Math.sinh),
    $cosh: real(Math.cosh),
    $tanh: real(Math.tanh),
    $asinh: real(Math.asinh),
    $acosh: real(Math.acosh, FROM_ONE),
    $atanh: real(Math.atanh, UNIT),
    $degreesToRadians: real((degrees) => degrees * (Math.PI / 180)),
    $radiansToDegrees: real((radians) => radians * (180 / Math.PI)),

    $bitAnd: bitwise(-1n, (a, b) => a & b),
    $bitOr: bitwise(0n, (a, b) => a | b),
    $bitXor: bitwise(0n, (a, b) => a ^ b),
    $bitNot: unary((value) => fromLong(~asLong(value))),
  }
}
