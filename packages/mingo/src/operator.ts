import { QueryError } from '@eddydb/core'
import { type Evaluate, type ExpressionContext, isPlainObject, warnOfUnknownOptions } from '@eddydb/core/extend'
import { type Doc, fieldsOf, Misfit, need } from './operands'

/** Checks the form of its operand once, when the query is made, and returns the function for each document. */
export type Operator = (operand: unknown, context: ExpressionContext) => Evaluate

export type Operators = Record<`$${string}`, Operator>

/** Has the operator's errors say its name. Those of the operators inside it have theirs already. */
export function withName(name: string, operator: Operator): Operator {
  const explained = (error: unknown): unknown =>
    error instanceof Misfit
      ? new QueryError(`${name} ${error.message}`, { value: error.value, cause: error.cause })
      : error
  return (operand, context) => {
    try {
      const evaluate = operator(operand, context)
      return (document, variables) => {
        try {
          return evaluate(document, variables)
        } catch (error) {
          throw explained(error)
        }
      }
    } catch (error) {
      throw explained(error)
    }
  }
}

/** An operator that takes a list of arguments. A single one may stand without the list. */
export function positional(
  least: number,
  most: number,
  apply: (values: unknown[], context: ExpressionContext) => unknown,
): Operator {
  return (operand, context) => {
    const sources: unknown[] = Array.isArray(operand) ? operand : [operand]
    const count = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`
    need(sources.length >= least && sources.length <= most, `${count} argument${most === 1 ? '' : 's'}`, sources.length)
    const parameters = sources.map((source) => context.compile(source))
    return (document, variables) =>
      apply(
        parameters.map((parameter) => parameter(document, variables)),
        context,
      )
  }
}

/** An operator of one argument, which gives null for null or missing. */
export function unary(apply: (value: unknown) => unknown): Operator {
  return positional(1, 1, ([value]) => (value == null ? null : apply(value)))
}

/** Checks an operand that names its arguments. In the signature, `?` follows those that may be left out. */
export function namedArguments(operand: unknown, signature: string): Doc {
  const names = signature.split(' ')
  const form = `{ ${names.join(', ')} }`
  need(isPlainObject(operand), form, operand)
  for (const name of names) need(name.endsWith('?') || operand[name] !== undefined, `"${name}" in ${form}`, undefined)
  const known = names.map((name) => name.replace('?', ''))
  warnOfUnknownOptions(`The operand ${form}`, operand, known)
  return Object.fromEntries(fieldsOf(operand).filter(([name]) => known.includes(name)))
}

/** The values of named arguments. One that was left out has no key, unlike one that evaluates to missing. */
export function compileArguments(sources: Doc, context: ExpressionContext): (document: Doc, variables: Doc) => Doc {
  const parameters = Object.entries(sources).map(([name, source]) => [name, context.compile(source)] as const)
  return (document, variables) => {
    const values: Doc = {}
    for (const [name, parameter] of parameters) values[name] = parameter(document, variables)
    return values
  }
}

/** An operator that names its arguments, and evaluates them all. */
export function named(signature: string, apply: (values: Doc, context: ExpressionContext) => unknown): Operator {
  return (operand, context) => {
    const values = compileArguments(namedArguments(operand, signature), context)
    return (document, variables) => apply(values(document, variables), context)
  }
}

/** The value of an expression that is written out as a literal, or else `undefined`. */
export function literalOf(source: unknown): unknown {
  if (isPlainObject(source)) return source.$literal
  const isComputed = Array.isArray(source) || (typeof source === 'string' && source.startsWith('$'))
  return isComputed ? undefined : source
}
