import { type Doc, getField, isObject, isPlainObject } from '../values/document'
import { warnOfUnknownOptions } from '../values/options'
import { hasFields, pathOf } from '../values/path'
import { expressionFunction, expressionOrder, isTruthy } from './expression-functions'
import { type Evaluate, extensions, unknownOperator } from './extensions'
import { assertArgument } from './operand'
import { toRegExp } from './value-tests'

/** In an expression, a path through an array gives the array of what it finds in each element. */
function follow(value: unknown, parts: readonly string[], depth: number): unknown {
  if (depth === parts.length) return value
  if (!Array.isArray(value))
    return isObject(value) ? follow(getField(value, parts[depth]!), parts, depth + 1) : undefined
  return value
    .filter(hasFields)
    .map((element) => follow(element, parts, depth))
    .filter((found) => found !== undefined)
}

/** Compiles an expression of MongoDB's aggregation language. `bound` names the variables in scope. */
export function compileExpression(source: unknown, collator?: Intl.Collator, bound: readonly string[] = []): Evaluate {
  const compile = (inner: unknown, ...names: string[]): Evaluate =>
    compileExpression(inner, collator, [...bound, ...names])

  if (typeof source === 'string' && source.startsWith('$')) {
    const { parts, root } = pathOf(source.replace(/^\$\$?/, ''))
    assertArgument(!parts.includes(''), 'An expression', '$literal around text that starts with $', source)
    if (!source.startsWith('$$')) return (document) => follow(document, parts, 0)
    if (root === 'ROOT' || root === 'CURRENT') return (document) => follow(document, parts, 1)
    if (root === 'REMOVE') return () => undefined
    assertArgument(bound.includes(root), '$expr', 'a variable that is defined', source)
    return (_, variables) => follow(variables, parts, 0)
  }
  if (Array.isArray(source)) {
    const elements = source.map((element) => compile(element))
    return (document, variables) => elements.map((element) => element(document, variables) ?? null)
  }
  if (!isPlainObject(source)) return () => source

  const keys = Object.keys(source)
  const operator = keys.find((key) => key.startsWith('$'))
  if (!operator) {
    const fields = keys.map((key) => [key, compile(source[key])] as const)
    return (document, variables) =>
      Object.fromEntries(
        fields.map(([key, field]) => [key, field(document, variables)]).filter((f) => f[1] !== undefined),
      )
  }
  assertArgument(keys.length === 1, operator, 'an object of its own', source)
  return compileOperator(operator, source[operator], compile, collator)
}

const OPTIONAL: Record<string, string[]> = {
  $switch: ['default'],
  $map: ['as'],
  $filter: ['as', 'limit'],
  $regexMatch: ['options'],
}

function compileOperator(
  operator: string,
  operand: unknown,
  compile: (source: unknown, ...names: string[]) => Evaluate,
  collator: Intl.Collator | undefined,
): Evaluate {
  const list: unknown[] = Array.isArray(operand) ? operand : [operand]
  const compileAll = (): Evaluate[] => list.map((argument) => compile(argument))
  const named = (from: unknown, ...names: string[]): Doc => {
    assertArgument(isPlainObject(from) && names.every((name) => name in from), operator, names.join(', '), from)
    warnOfUnknownOptions(operator, from, [...names, ...(OPTIONAL[operator] ?? [])])
    return from
  }

  switch (operator) {
    case '$literal':
      return () => operand
    case '$and':
    case '$or': {
      const terms = compileAll()
      const method = operator === '$and' ? 'every' : 'some'
      return (document, variables) => terms[method]((term) => isTruthy(term(document, variables)))
    }
    case '$ifNull': {
      const choices = compileAll()
      return (document, variables) =>
        choices.reduce<unknown>((found, choice) => found ?? choice(document, variables), undefined)
    }
    case '$cond': {
      const parts =
        list.length === 3 ? { if: list[0], then: list[1], else: list[2] } : named(operand, 'if', 'then', 'else')
      return compile({ $switch: { branches: [{ case: parts.if, then: parts.then }], default: parts.else } })
    }
    case '$switch': {
      const { branches, default: otherwise = null } = named(operand, 'branches')
      const cases = [branches].flat().map((branch) => {
        const parts = named(branch, 'case', 'then')
        return [compile(parts.case), compile(parts.then)] as const
      })
      const fallback = compile(otherwise)
      return (document, variables) =>
        (cases.find(([when]) => isTruthy(when(document, variables)))?.[1] ?? fallback)(document, variables)
    }
    case '$map':
    case '$filter': {
      const body = operator === '$map' ? 'in' : 'cond'
      const parts = named(operand, 'input', body)
      const name = String(parts.as ?? 'this')
      const [input, each, limit] = [compile(parts.input), compile(parts[body], name), compile(parts.limit)]
      return (document, variables) => {
        const elements = input(document, variables)
        if (elements == null) return null
        assertArgument(Array.isArray(elements), operator, 'an array', elements)
        const apply = (element: unknown): unknown => each(document, { ...variables, [name]: element })
        if (operator === '$map') return elements.map((element) => apply(element) ?? null)
        return elements
          .filter((element) => isTruthy(apply(element)))
          .slice(0, Number(limit(document, variables) ?? Infinity))
      }
    }
    case '$regexMatch': {
      const parts = named(operand, 'input', 'regex')
      const [input, regex, options] = [compile(parts.input), compile(parts.regex), compile(parts.options)]
      return (document, variables) => {
        const text = input(document, variables)
        const pattern = regex(document, variables)
        if (pattern == null) return false
        const regExp = toRegExp(pattern, options(document, variables), '$expr')
        return typeof text === 'string' && regExp.test(text)
      }
    }
  }

  const apply = expressionFunction(operator, list.length, collator)
  if (apply) {
    const parameters = compileAll()
    return (document, variables) => apply(parameters.map((parameter) => parameter(document, variables)))
  }
  const extension = extensions().expression[operator]
  if (!extension) throw unknownOperator(operator)
  return extension(operand, { compile, compare: expressionOrder(collator) })
}
