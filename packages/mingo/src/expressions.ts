import { EddyError, QueryError } from '@eddydb/core'
import { compileExpression, type OperatorDefinitions } from '@eddydb/core/extend'
import { Context, evalExpr } from 'mingo/core'
import { $stdDevPop, $stdDevSamp } from 'mingo/operators/accumulator'
import * as mingoOperators from 'mingo/operators/expression'
import type { AnyObject, Options } from 'mingo/types'
import { isObject } from 'mingo/util'

type Operator = (document: AnyObject, operand: unknown, options: Options) => unknown

/** `$function` runs code. The others give another answer each time, which would corrupt a live query. */
const REFUSED = ['$function', '$rand', '$sampleRate']

/** Core's operators that evaluate all of their arguments. They must mean the same inside one of mingo's. */
const CORE =
  '$eq $ne $gt $gte $lt $lte $cmp $not $add $subtract $multiply $divide $mod $pow $sqrt $abs $ceil $floor $round ' +
  '$trunc $sum $avg $min $max $concat $toLower $toUpper $toString $split $strLenCP $substrCP $size $in $isArray ' +
  '$arrayElemAt $first $last $concatArrays $slice'

/** Has mingo evaluate the arguments, since they may use its variables, and core the operator. */
function fromCore(name: string): Operator {
  const byLength: ReturnType<typeof compileExpression>[] = []
  return (document, operand, options) => {
    const values = (Array.isArray(operand) ? operand : [operand]).map((one) => evalExpr(document, one, options))
    return (byLength[values.length] ??= compileExpression({ [name]: values.map((_, i) => `$${i}`) }))({ ...values })
  }
}

/** mingo's would also read inherited fields, such as `constructor`. */
const $getField: Operator = (document, operand, options) => {
  const named = isObject(operand) && 'field' in operand ? operand : { field: operand }
  const field = evalExpr(document, named.field, options)
  const input = evalExpr(document, 'input' in named ? named.input : '$$ROOT', options)
  if (typeof field !== 'string') throw new Error('$getField needs the name of a field')
  if (input === null) return null
  return isObject(input) && Object.hasOwn(input, field) ? (input as AnyObject)[field] : undefined
}

/** mingo looks at an operand only when it meets a document. This refuses a bad one when the query is made. */
function check(expression: unknown, known: ReadonlySet<string>): void {
  const refuse = (what: string): never => {
    throw new QueryError(`${what} is not supported: a query must give one answer for one document, and runs no code.`)
  }
  if (typeof expression === 'string' && /^\$\$NOW(\.|$)/.test(expression)) refuse('$$NOW')
  if (!isObject(expression) && !Array.isArray(expression)) return
  for (const [key, operand] of Object.entries(expression as object)) {
    if (REFUSED.includes(key)) refuse(key)
    if (key.startsWith('$') && !known.has(key)) throw new QueryError(`Unknown operator ${key}.`, { value: key })
    // These two take a named zone's offset from today's date.
    const zone: unknown = /^\$dateFrom(Parts|String)$/.test(key) ? operand?.timezone : undefined
    if (zone !== undefined && !/^(UTC|GMT|[+-][\d:]+)$/.test(String(zone))) {
      refuse(`${key} with a timezone other than a fixed offset`)
    }
    if (key !== '$literal') check(operand, known)
  }
}

/** All of mingo's pure operators. Where core has one of the same name, core keeps its own. */
export function expressionOperators(): NonNullable<OperatorDefinitions['expression']> {
  const expression = Object.fromEntries([
    ...Object.entries(mingoOperators).filter(([name]) => name.startsWith('$') && !REFUSED.includes(name)),
    ...CORE.split(' ').map((name) => [name, fromCore(name)]),
    ['$getField', $getField],
  ]) as Record<`$${string}`, Operator>
  const accumulator = { $stdDevPop, $stdDevSamp }
  const context = Context.init({ expression, accumulator })
  const known = new Set(Object.keys({ ...expression, ...accumulator }))

  const define = (name: string) => (operand: unknown) => {
    const source = { [name]: operand }
    check(source, known)
    return (document: AnyObject, variables: AnyObject): unknown => {
      try {
        return evalExpr(document, source, { context, variables, scriptEnabled: false } as Options)
      } catch (cause) {
        if (cause instanceof EddyError) throw cause
        throw new QueryError(`${name} failed: ${(cause as Error).message}`, { value: operand, cause })
      }
    }
  }
  const refuse = (name: string) => (): never => check({ [name]: null }, known) as never
  return Object.fromEntries([
    ...[...known].map((name) => [name, define(name)]),
    ...REFUSED.map((name) => [name, refuse(name)]),
  ])
}
