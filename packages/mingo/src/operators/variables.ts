import { isPlainObject } from '@eddydb/core/extend'
import { asArray, asObject, type Doc, need } from '../operands'
import { compileArguments, namedArguments, type Operator, type Operators } from '../operator'

/** Holds the document while `CURRENT` is something else. */
const OUTER_ROOT = 'OUTER_ROOT'

const RESERVED = ['ROOT', 'CURRENT', 'REMOVE', 'NOW', OUTER_ROOT]

function asVariableName(name: unknown): string {
  const isValid = typeof name === 'string' && /^[^.$]+$/.test(name) && !RESERVED.includes(name)
  need(isValid, 'a variable name without a dot that is not reserved', name)
  return name
}

function withOuterRoot(source: unknown): unknown {
  if (typeof source === 'string') return source.replace(/^\$\$ROOT(?=\.|$)/, () => `$$${OUTER_ROOT}`)
  if (Array.isArray(source)) return source.map(withOuterRoot)
  if (!isPlainObject(source) || '$literal' in source) return source
  return Object.fromEntries(Object.entries(source).map(([key, inner]) => [key, withOuterRoot(inner)]))
}

const $let: Operator = (operand, context) => {
  const sources = namedArguments(operand, 'vars in')
  const { CURRENT, ...vars } = asObject(sources.vars)
  const names = Object.keys(vars).map(asVariableName)
  const values = compileArguments(vars, context)
  if (CURRENT === undefined) {
    const body = context.compile(sources.in, ...names)
    return (document, variables) => body(document, { ...variables, ...values(document, variables) })
  }
  // Paths start from `CURRENT`, so it takes the place of the document.
  const current = context.compile(CURRENT)
  const body = context.compile(withOuterRoot(sources.in), OUTER_ROOT, ...names)
  return (document, variables) =>
    body(current(document, variables) as Doc, { [OUTER_ROOT]: document, ...variables, ...values(document, variables) })
}

const $reduce: Operator = (operand, context) => {
  const sources = namedArguments(operand, 'input initialValue in as? valueAs? arrayIndexAs?')
  const nameOf = (given: unknown, usual: string): string => (given === undefined ? usual : asVariableName(given))
  const names = [
    nameOf(sources.as, 'this'),
    nameOf(sources.valueAs, 'value'),
    nameOf(sources.arrayIndexAs, 'IDX'),
  ] as const
  need(new Set(names).size === names.length, 'a different name for each variable', names.join())
  const [input, initial] = [context.compile(sources.input), context.compile(sources.initialValue)]
  const step = context.compile(sources.in, ...names)
  const [elementName, valueName, indexName] = names
  return (document, variables) => {
    const elements = input(document, variables)
    if (elements == null) return null
    return asArray(elements).reduce(
      (value, element, i) =>
        step(document, { ...variables, [elementName]: element, [valueName]: value, [indexName]: i }),
      initial(document, variables),
    )
  }
}

export function variableOperators(): Operators {
  return { $let, $reduce }
}
