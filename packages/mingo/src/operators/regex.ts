import { asString, type Doc, need } from '../operands'
import { compileArguments, literalOf, namedArguments, type Operator, type Operators } from '../operator'
import { toRegExp } from '../regexp'

interface Found {
  match: string
  idx: number
  captures: (string | null)[]
}

function regExpOf(regex: unknown, options: unknown): RegExp | null {
  need(regex == null || typeof regex === 'string' || regex instanceof RegExp, 'a string or a RegExp as regex', regex)
  const given = options == null ? '' : asString(options)
  if (regex == null) return null
  need(/^[imsxu]*$/.test(given), 'options among i, m, s, x and u', options)
  if (typeof regex === 'string') return toRegExp(regex, given, true)
  need(options == null || !/[ims]/.test(regex.flags), 'its options either in the RegExp or beside it', options)
  return toRegExp(regex.source, regex.flags + given, true)
}

function* matchesOf(text: string, regExp: RegExp): Generator<Found, undefined> {
  // `idx` counts code points, up to the code unit `counted`.
  let [counted, idx] = [0, 0]
  for (const found of text.matchAll(regExp)) {
    const [match, ...groups] = found
    idx += [...text.slice(counted, found.index)].length
    counted = found.index
    yield { match, idx, captures: groups.map((group) => group ?? null) }
    // MongoDB goes on after the match, or a character after an empty one, but never from the end of the text.
    const passed = match || ([...text.slice(counted, counted + 2)][0] ?? '')
    if (counted + passed.length >= text.length) return
  }
}

function finding(collect: (matches: Iterable<Found>) => unknown): Operator {
  return (operand, context) => {
    const sources = namedArguments(operand, 'input regex options?')
    const values = compileArguments(sources, context)
    const isFixed = [sources.regex, sources.options ?? ''].every((source) => literalOf(source) !== undefined)
    const fixed = isFixed ? regExpOf(literalOf(sources.regex), literalOf(sources.options)) : undefined
    return (document, variables) => {
      const { input, regex, options }: Doc = values(document, variables)
      const regExp = fixed ?? regExpOf(regex, options)
      const text = input == null ? null : asString(input)
      return collect(text === null || regExp === null ? [] : matchesOf(text, regExp))
    }
  }
}

export function regexOperators(): Operators {
  return {
    $regexFind: finding(([first]) => first ?? null),
    $regexFindAll: finding((matches) => [...matches]),
  }
}
