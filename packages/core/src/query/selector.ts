import { type Doc, isPlainObject, isThenable } from '../values/document'
import { pathOf } from '../values/path'
import { allOf, anyOf, type Condition, not, type OperatorCompiler, type Supplier } from './condition'
import { compileExpression } from './expression'
import { isTruthy } from './expression-functions'
import { extensions, unknownOperator } from './extensions'
import { compileField } from './field-conditions'
import { assertArgument } from './operand'

/** What a collection's indexes add to the query language. */
export interface Dialect {
  /** Finds an operator among those that the indexes on a path supply. */
  indexOperator?: (operator: string, path: string) => OperatorCompiler | undefined
  /** The indexes that supply an operator, for its use at the top of a selector. */
  indexesWith?: (operator: string) => Supplier[]
  /** Changes whenever the two answers above may have. */
  revision?: () => unknown
  /** Lets index providers answer for a selector. Returns their conditions and the part that is left. */
  provide?: ((selector: Doc) => [answered: Condition[], rest: Doc]) | undefined
}

/** Wraps a user's function, which sees the document as its argument and as `this`. */
export function predicateCondition(predicate: (document: Doc) => unknown): Condition {
  const test = (document: Doc): boolean => {
    const verdict = predicate.call(document, document)
    // A promise is truthy, so `removeMany` would take every document.
    assertArgument(!isThenable(verdict), 'A predicate', 'to answer at once, without a promise', verdict)
    return Boolean(verdict)
  }
  return { kind: 'document', label: 'a function', isOpaque: true, test }
}

/** Compiles a selector, once, into closures. The caller has copied it, which bounds its depth. */
export function compileSelector(source: Doc, dialect: Dialect = {}, collator?: Intl.Collator): Condition {
  // A provider knows nothing of collation.
  const [conditions, selector] = (!collator && dialect.provide?.(source)) || [[], source]
  const nested = (inner: Doc): Condition => compileSelector(inner, {}, collator)
  const field = (path: string, operand: unknown): Condition =>
    compileField({ path: pathOf(path), collator, nested, indexOperator: dialect.indexOperator }, operand)

  for (const key of Object.keys(selector)) {
    const operand = selector[key]
    if (!key.startsWith('$')) conditions.push(field(key, operand))
    else if (key === '$and' || key === '$or' || key === '$nor') {
      assertArgument(
        Array.isArray(operand) && operand.every(isPlainObject),
        key,
        'an array of selector objects',
        operand,
      )
      const branches = operand.map((branch) => compileSelector(branch, dialect, collator))
      conditions.push(key === '$and' ? allOf(branches) : key === '$or' ? anyOf(branches) : not(anyOf(branches)))
    } else if (key === '$where') {
      assertArgument(typeof operand === 'function', key, 'a function (text is never run as code)', operand)
      conditions.push(predicateCondition(operand as (document: Doc) => unknown))
    } else if (key === '$expr') {
      const evaluate = compileExpression(operand, collator)
      conditions.push({ kind: 'document', label: key, test: (document) => isTruthy(evaluate(document, {})) })
    } else if (extensions().selector[key]) {
      const test = extensions().selector[key]!(operand)
      conditions.push({ kind: 'document', label: key, test: (document) => Boolean(test(document)) })
    } else if (key !== '$comment') {
      const indexes = dialect.indexesWith?.(key) ?? []
      if (indexes.length === 0) throw unknownOperator(key)
      const parts = indexes.map(({ paths }) => field(paths[0]!.text, { [key]: operand }))
      indexes[0]!.joinFields!(indexes, parts)
      conditions.push(anyOf(parts))
    }
  }
  return allOf(conditions)
}
