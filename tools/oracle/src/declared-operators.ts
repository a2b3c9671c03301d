import type { RULES } from './declared'
import { type Answer, type Doc, type Evaluate, isDoc, partsOf } from './question'

type Rule = (typeof RULES)[number]

/** The one operator that a question asks about. */
interface Call {
  name: string
  /** With the values in the place of fields and of `$literal`. */
  operand: unknown
  source: unknown
}

function resolved(source: unknown, document: Doc): unknown {
  if (typeof source === 'string' && source.startsWith('$')) return document[source.slice(1)]
  if (Array.isArray(source)) return source.map((element) => resolved(element, document))
  if (!isDoc(source)) return source
  if ('$literal' in source) return source.$literal
  return Object.fromEntries(Object.entries(source).map(([key, field]) => [key, resolved(field, document)]))
}

function callOf({ expression, document }: Evaluate): Call {
  const [name = '', source] = Object.entries(isDoc(expression) ? expression : {})[0] ?? []
  return { name, source, operand: resolved(source, document) }
}

function rule(name: string, explains: (call: Call, theirs: Answer, ours: Answer) => boolean): Rule {
  return {
    name,
    explains: (question, theirs, ours) => question.type === 'evaluate' && explains(callOf(question), theirs, ours),
  }
}

const valueIn = (answer: Answer): unknown => ('rows' in answer ? answer.rows[0]?.v : undefined)
const refusalIn = (answer: Answer): string => ('refusal' in answer ? answer.refusal : '')
const isInt = (value: unknown): boolean => typeof value === 'number' && (value | 0) === value

/** The input of a conversion to this type, by `$convert` or by the operator that is short for it. */
function converted({ name, operand }: Call, shorthand: string, ...types: unknown[]): unknown {
  if (name === shorthand) return [operand].flat()[0]
  return name === '$convert' && isDoc(operand) && types.includes(operand.to) ? operand.input : undefined
}

/** MongoDB's messages for forms of operands that the released package answers. Programs may rely on those answers. */
const LENIENT = [
  /unknown (argument|field)|[Uu]nrecognized (argument|parameter|option)|Unknown argument/,
  /percentile 'method'|method' is missing|requires 'input' to be specified|'field' to evaluate to a constant|field path reference/,
  /^Unknown type name: (number|boolean)$|invalid character for a user variable name/,
  /^\$jsonSchema keyword '(required|dependencies)' cannot be an empty|'dependencies' cannot be an empty|duplicate (value|element)/,
  /^Cannot specify both \$jsonSchema|must be a present if exclusive|'(title|description)' must be of type/,
]

/** What `@eddydb/mingo` cannot do as MongoDB does, since JavaScript's values are not BSON's. */
export const OPERATOR_RULES: readonly Rule[] = [
  {
    name: 'operators.md: some forms work though MongoDB refuses them',
    explains: (_, theirs, ours) => 'rows' in ours && LENIENT.some((message) => message.test(refusalIn(theirs))),
  },
  rule('operators.md: a whole number is an int, a long and a double at once', (call, theirs, ours) => {
    const input = converted(call, '$toDate', 'date', 9)
    if (isInt(input)) return valueIn(ours) instanceof Date && Number(valueIn(ours)) === input
    const isLong = (part: unknown): boolean => Number.isInteger(part) && !isInt(part)
    const spelt = converted(call, '', 'string', 2)
    if (isLong(spelt) && isDoc(call.operand) && call.operand.base) {
      return valueIn(ours) === (spelt as number).toString(Number(call.operand.base)).toUpperCase()
    }
    return call.name.startsWith('$bit') && 'refusal' in theirs && 'rows' in ours && partsOf(call.operand).some(isLong)
  }),
  rule('operators.md: a decimal is the nearest number', (call, theirs, ours) => {
    const input = converted(call, '$toDecimal', 'decimal', 19)
    return typeof input === 'string' && Number(input) === Infinity && valueIn(theirs) === Infinity && !('crash' in ours)
  }),
  rule('operators.md: a string cannot hold half a character', ({ name, operand }, theirs, ours) => {
    const [broken, whole] = [valueIn(theirs), valueIn(ours)]
    const isEmptyFind =
      name === '$replaceAll' && isDoc(operand) && (operand.find === '' || operand.find instanceof RegExp)
    return isEmptyFind && typeof broken === 'string' && broken.includes('\ufffd') && typeof whole === 'string'
  }),
  rule("operators.md: a zone's rules before 1970 are the runtime's", ({ operand }, theirs, ours) => {
    const [a, b] = [valueIn(theirs), valueIn(ours)]
    const isNamed = isDoc(operand) && String(operand.timezone).includes('/')
    const isEarly = (date: unknown): boolean => date instanceof Date && date.getUTCFullYear() < 1900
    return isNamed && isEarly(a) && isEarly(b) && Math.abs(Number(a) - Number(b)) < 3_600_000
  }),
  // No difference from MongoDB as it is run: its optimizer refuses these, but the oracle turns the optimizer off.
  rule('operators.md: a wrong unit or time zone is refused at once', ({ source }, theirs, ours) => {
    const isWritten = (field: string): boolean => isDoc(source) && resolved(source[field], {}) != null
    const refusal = refusalIn(ours)
    const isRefused =
      (isWritten('unit') && /as unit/.test(refusal)) || (isWritten('timezone') && /a time zone/.test(refusal))
    return valueIn(theirs) === null && isRefused
  }),
]
