import { kindOf, OBJECT, OTHER } from '../values/compare'
import { type Doc, isPlainObject } from '../values/document'
import { QueryError } from '../values/errors'
import { hasFields, isArrayIndex, type Path, pathOf, type Reached } from '../values/path'
import { locator, type ValueRange } from '../values/range'
import {
  allOf,
  anyOf,
  type Condition,
  conjunctsOf,
  type FieldCondition,
  not,
  type OperatorCompiler,
  type Test,
} from './condition'
import { unknownOperator } from './extensions'
import { assertArgument, isCount } from './operand'
import { hasBits, hasRemainder, hasType, isIndexable, isOneOf, prefixRange, toRegExp } from './value-tests'

/** What the operators of one field are compiled against. */
export interface FieldScope {
  path: Path
  collator?: Intl.Collator | undefined
  /** Set inside `$elemMatch` and `$pull`: the conditions test an array's element itself, in place of a document. */
  onElement?: boolean
  /** Set if the conditions are on what the path's `read` gives, as sorts and indexes see it. */
  onRead?: boolean
  /** Compiles a selector for the objects in an array. */
  nested(selector: Doc): Condition
  /** Finds an operator among those that the indexes on a path supply. */
  indexOperator?: ((operator: string, path: string) => OperatorCompiler | undefined) | undefined
}

const isNull: Test = (value) => value == null

export function isOperatorObject(value: unknown): value is Doc {
  return isPlainObject(value) && Object.keys(value).some((key) => key.startsWith('$'))
}

function onValue({ path, onElement, onRead }: FieldScope, operator: string, holds: Reached): FieldCondition {
  const { root } = path
  let test: Test<Doc>
  if (onElement) test = holds
  else if (path.isFlat) test = (document) => holds(document[root])
  else if (onRead) test = (document) => holds(path.read(document))
  else test = (document) => path.some(document, holds)
  // Every field is named here, so that all conditions share one hidden class.
  return {
    kind: 'field',
    path,
    operator,
    test,
    holds,
    values: undefined,
    range: undefined,
    implies: undefined,
    search: undefined,
  }
}

/** Most operators hold for an array if they hold for it or for any of its elements. */
function onValueOrElements(scope: FieldScope, operator: string, accepts: Test): FieldCondition {
  const holds: Reached = (value, isWhole) => accepts(value) || (!isWhole && Array.isArray(value) && value.some(accepts))
  return onValue(scope, operator, scope.onElement ? accepts : holds)
}

/** Whether an index holds just what the selector sees at the path. If not, it can still narrow a search for a value. */
const isExact = ({ path, onRead }: FieldScope): boolean => onRead || !path.hasPosition

function oneOf(scope: FieldScope, operator: string, values: readonly unknown[]): FieldCondition {
  const condition = onValueOrElements(scope, operator, isOneOf(values, scope.collator))
  if (!values.every((value) => isIndexable(value, scope.collator))) return condition
  if (isExact(scope)) condition.values = values
  else if (!values.some(isNull)) condition.implies = [oneOf({ ...scope, onRead: true }, operator, values)]
  return condition
}

function within(scope: FieldScope, operator: string, range: ValueRange): FieldCondition {
  const locate = locator(range, scope.collator)
  const condition = onValueOrElements(scope, operator, (value) => locate(value) === 0)
  const bound = (range.lower ?? range.upper)!.value
  if (!isIndexable(bound, scope.collator) || kindOf(bound) === OBJECT) return condition
  if (isExact(scope)) condition.range = range
  else if (!isNull(bound)) condition.implies = [within({ ...scope, onRead: true }, operator, range)]
  return condition
}

function comparison(scope: FieldScope, operator: string, value: unknown): FieldCondition {
  // Such as a dayjs or a Decimal. It would be ordered by its inner fields, and only among its own class.
  const standsForAnother = kindOf(value) === OTHER && Object(value).valueOf !== Object.prototype.valueOf
  assertArgument(!standsForAnother || value instanceof Date, operator, 'a Date or a number', value, scope.path.text)
  const bound = { value, inclusive: operator.endsWith('e') }
  const isLower = operator.startsWith('$g')
  return within(scope, operator, { lower: isLower ? bound : undefined, upper: isLower ? undefined : bound })
}

function matching(scope: FieldScope, pattern: unknown, options?: unknown): FieldCondition {
  const regExp = toRegExp(pattern, options, scope.path.text)
  const condition = onValueOrElements(scope, '$regex', (value) => typeof value === 'string' && regExp.test(value))
  const range = prefixRange(regExp)
  if (range) condition.implies = [within({ ...scope, collator: undefined, onRead: true }, 'prefix', range)]
  return condition
}

/**
 * Compiles what `$elemMatch` and `$pull` ask of one element: operators on it, or a selector on its fields. With
 * `seesArrays`, the positions of an element that is an array count as its fields.
 */
export function elementCondition(
  scope: FieldScope,
  operand: Doc,
  seesArrays: boolean,
): { test: Test; implies: FieldCondition[] } {
  const onFields = !Object.keys(operand).some((key) => /^\$(?!(and|or|nor|where|expr)$)/.test(key))
  const condition = onFields
    ? scope.nested(operand)
    : compileField({ ...scope, onElement: true, indexOperator: undefined }, operand)
  const implies: FieldCondition[] = []
  for (const part of conjunctsOf(condition)) {
    if (part.kind !== 'field' || (onFields && isArrayIndex(part.path.root))) continue
    const path = onFields ? pathOf(`${scope.path.text}.${part.path.text}`) : scope.path
    const outer = { ...scope, path, onRead: true }
    // An array in the array lacks every field, but gives no null to an index.
    if (onFields && part.holds(undefined)) continue
    if (part.values) implies.push(oneOf(outer, part.operator, part.values))
    if (part.range) implies.push(within(outer, part.operator, part.range))
  }
  const test: Test = (element) => {
    if (onFields && Array.isArray(element)) return seesArrays && condition.test({ ...element } as unknown as Doc)
    return (!onFields || hasFields(element)) && condition.test(element as Doc)
  }
  return { test, implies }
}

function compileOperator(scope: FieldScope, operator: string, operand: unknown, siblings: Doc): Condition {
  const path = scope.path.text
  switch (operator) {
    case '$eq':
      return oneOf(scope, operator, [operand])
    case '$ne':
      return not(oneOf(scope, '$eq', [operand]))
    case '$gt':
    case '$gte':
    case '$lt':
    case '$lte':
      return comparison(scope, operator, operand)
    case '$in':
    case '$nin': {
      assertArgument(Array.isArray(operand), operator, 'an array', operand, path)
      const values = operand.filter((value) => !(value instanceof RegExp))
      const patterns = operand.filter((value) => value instanceof RegExp).map((value) => matching(scope, value))
      const condition = anyOf([oneOf(scope, '$in', values), ...patterns])
      return operator === '$in' ? condition : not(condition)
    }
    case '$all':
      assertArgument(Array.isArray(operand), operator, 'an array', operand, path)
      return operand.length > 0 ? allOf(operand.map((member) => compileField(scope, member))) : anyOf([])
    case '$not':
      assertArgument(
        isOperatorObject(operand) || operand instanceof RegExp,
        operator,
        'operators or a RegExp',
        operand,
        path,
      )
      return not(compileField(scope, operand))
    case '$exists': {
      const condition = onValue(scope, operator, (value) => value !== undefined)
      return operand ? condition : not(condition)
    }
    case '$size':
      assertArgument(isCount(operand), operator, 'a whole number', operand, path)
      return onValue(scope, operator, (value) => Array.isArray(value) && value.length === operand)
    case '$elemMatch': {
      assertArgument(isPlainObject(operand), operator, 'an object', operand, path)
      const { test, implies } = elementCondition(scope, operand, true)
      const condition = onValue(scope, operator, (value) => Array.isArray(value) && value.some(test))
      condition.implies = implies
      return condition
    }
    case '$regex':
      return matching(scope, operand, siblings.$options)
    case '$options':
      assertArgument('$regex' in siblings, operator, 'a $regex beside it', undefined, path)
      return allOf([])
    case '$type':
      return onValueOrElements(scope, operator, hasType(operand, path))
    case '$mod':
      return onValueOrElements(scope, operator, hasRemainder(operand, path))
    case '$bitsAllSet':
    case '$bitsAllClear':
    case '$bitsAnySet':
    case '$bitsAnyClear':
      return onValueOrElements(scope, operator, hasBits(operator, operand, path))
  }
  if (!operator.startsWith('$')) {
    throw new QueryError(`Invalid selector: "${path}" mixes operators with the field "${operator}".`, { path })
  }
  const compiler = scope.indexOperator?.(operator, path)
  if (!compiler) throw unknownOperator(operator, path)
  const compiled = compiler(operand, siblings)
  // An operator that only qualifies another, as `$maxDistance` does, tests nothing itself.
  if (!compiled) return allOf([])
  const search = { operand, siblings, compiler, compiled }
  const condition = onValue(scope, operator, (value) => search.compiled.test(value))
  condition.test = (document) => condition.holds(scope.path.read(document))
  condition.search = search
  return condition
}

/** Compiles what a selector says about one path: a value, a pattern or an object of operators. */
export function compileField(scope: FieldScope, operand: unknown): Condition {
  if (operand instanceof RegExp) return matching(scope, operand)
  if (!isOperatorObject(operand)) return oneOf(scope, '$eq', [operand])
  return allOf(Object.keys(operand).map((operator) => compileOperator(scope, operator, operand[operator], operand)))
}

/** The condition that a path holds a value that an order reaches no later than this one. */
export function upTo(path: Path, value: unknown, direction: 1 | -1): Condition {
  const bound = { value, inclusive: true }
  return within({ path, onRead: true } as FieldScope, 'up to', direction > 0 ? { upper: bound } : { lower: bound })
}

/** The condition that a path holds exactly this value. */
export function equals(path: Path, value: unknown): FieldCondition {
  return oneOf({ path, onRead: true } as FieldScope, '$eq', [value])
}
