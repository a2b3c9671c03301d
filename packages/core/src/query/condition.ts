import type { Doc } from '../values/document'
import type { Path, Reached } from '../values/path'
import type { ValueRange } from '../values/range'

export type Test<T = unknown> = (value: T) => boolean

/** A parsed selector. Every node can test a document; the planner and the router also read its shape. */
export type Condition = Junction | Negation | FieldCondition | DocumentCondition

export interface Junction {
  kind: 'and' | 'or'
  children: readonly Condition[]
  test: Test<Doc>
}

export interface Negation {
  kind: 'not'
  child: Condition
  test: Test<Doc>
}

/** One operator on one path. */
export interface FieldCondition {
  kind: 'field'
  path: Path
  operator: string
  test: Test<Doc>
  /** The same test for a value that the path reached. */
  holds: Reached
  /** Set when the condition says exactly this: the path's value, or an element of it, is one of these. */
  values?: readonly unknown[] | undefined
  /** Set when the condition says exactly this: the path's value, or an element of it, lies in this range. */
  range?: ValueRange | undefined
  /** Conditions that follow from this one. An index on one of them narrows the search. */
  implies?: readonly FieldCondition[] | undefined
  /** Set for an operator that an index type supplies. */
  search?: Search | undefined
}

/** A test that may read any field. */
export interface DocumentCondition {
  kind: 'document'
  label: string
  test: Test<Doc>
  /** Set for a user's function, which may depend on more than the document. */
  isOpaque?: boolean
  /** The matching slots in rising order, where an index provider has named them. */
  slots?: number[]
}

/** One use of an index type's operator, as that type compiled it. */
export interface IndexOperator {
  /** Whether a document with this value in the indexed field matches. */
  test(value: unknown): boolean
  /** Orders the matches of an unsorted query, lowest first. It may depend only on the value. */
  score?(value: unknown): number
}

/** Compiles an operand. `siblings` holds all the operators given for the same field. */
export type OperatorCompiler<O extends IndexOperator = IndexOperator> = (
  operand: unknown,
  siblings: Readonly<Record<string, unknown>>,
) => O | undefined

/** A live query may outlast its index, so the planner compiles the operand again if it meets another. */
export interface Search {
  operand: unknown
  siblings: Doc
  compiler: OperatorCompiler
  compiled: IndexOperator
}

/** An index, as an operator at the top of a selector sees it. */
export interface Supplier {
  readonly paths: readonly Path[]
  /** Lets the conditions on several indexes, of which any must hold, match across their fields. It changes them. */
  joinFields?(indexes: readonly Supplier[], parts: readonly Condition[]): void
}

function junction(kind: 'and' | 'or', conditions: readonly Condition[]): Condition {
  if (conditions.length === 1) return conditions[0]!
  const children: Condition[] = []
  for (const condition of conditions) {
    if (condition.kind !== kind) children.push(condition)
    else for (const child of condition.children) children.push(child)
  }
  const decisive = kind === 'or'
  const test = (document: Doc): boolean => {
    for (const child of children) if (child.test(document) === decisive) return decisive
    return !decisive
  }
  return { kind, children, test }
}

export function allOf(conditions: readonly Condition[]): Condition {
  return junction('and', conditions)
}

export function anyOf(conditions: readonly Condition[]): Condition {
  return junction('or', conditions)
}

export function not(child: Condition): Condition {
  return child.kind === 'not' ? child.child : { kind: 'not', child, test: (document) => !child.test(document) }
}

/** The conditions that must all hold. */
export function conjunctsOf(condition: Condition): readonly Condition[] {
  return condition.kind === 'and' ? condition.children : [condition]
}

export function leavesOf(condition: Condition): (FieldCondition | DocumentCondition)[] {
  if (condition.kind === 'field' || condition.kind === 'document') return [condition]
  return condition.kind === 'not' ? leavesOf(condition.child) : condition.children.flatMap(leavesOf)
}

export function describe(condition: Condition): string {
  if (condition.kind === 'field') return `${condition.path.text} ${condition.operator}`
  if (condition.kind === 'document') return condition.label
  if (condition.kind === 'not') return `not ${describe(condition.child)}`
  return `(${condition.children.map(describe).join(` ${condition.kind} `)})`
}
