import { getField, isUnchanged } from '@eddydb/core/extend'
import { check, checkOptions } from '../checks'
import type { Scope } from '../scope'
import type { Accumulation } from './accumulator'
import { BestSoFar } from './best'
import { RankedValues } from './by-rank'
import { DistinctValues } from './by-value'
import { Deviation } from './deviation'
import { Median } from './median'
import { MergedObjects } from './merged-objects'
import { Count, Sum } from './sums'
import { compileTop } from './top'

/** `subject` names the accumulator and its field, for errors. */
type Compile = (operand: unknown, scope: Scope, subject: string) => Accumulation

function inOrder(create: Accumulation['create']): Compile {
  return (operand, scope, subject) => {
    check(operand !== undefined && !Array.isArray(operand), `${subject} takes one expression.`, operand)
    return { read: scope.compile(operand), create }
  }
}

function inAnyOrder(create: Accumulation['create']): Compile {
  return (operand, scope, subject) => ({ ...inOrder(create)(operand, scope, subject), columnExpression: operand })
}

const count: Compile = (operand, _, subject) => {
  check(isUnchanged(operand, {}), `${subject} takes an empty object.`, operand)
  return { read: () => null, create: () => new Count(), columnExpression: null }
}

const median: Compile = (operand, scope, subject) => {
  checkOptions(operand, ['input', 'method'])
  check(operand.input !== undefined, `${subject} needs an input.`, operand)
  check(operand.method === 'approximate', `${subject} needs method: 'approximate', as in MongoDB.`, operand.method)
  return { read: scope.compile(operand.input), create: () => new Median(), columnExpression: operand.input }
}

const compilers: Record<string, Compile> = {
  $sum: /* @__PURE__ */ inAnyOrder(() => new Sum(false)),
  $avg: /* @__PURE__ */ inAnyOrder(() => new Sum(true)),
  $count: count,
  $min: /* @__PURE__ */ inAnyOrder(({ isLive }) => (isLive ? new DistinctValues('min') : new BestSoFar(1))),
  $max: /* @__PURE__ */ inAnyOrder(({ isLive }) => (isLive ? new DistinctValues('max') : new BestSoFar(-1))),
  $addToSet: /* @__PURE__ */ inAnyOrder(() => new DistinctValues('all')),
  $first: /* @__PURE__ */ inOrder(({ isLive, order }) =>
    isLive ? new RankedValues('first', order) : new BestSoFar(1, order),
  ),
  $last: /* @__PURE__ */ inOrder(({ isLive, order }) =>
    isLive ? new RankedValues('last', order) : new BestSoFar(-1, order),
  ),
  $push: /* @__PURE__ */ inOrder(({ order }) => new RankedValues('all', order)),
  $top: /* @__PURE__ */ compileTop('top', 'one'),
  $topN: /* @__PURE__ */ compileTop('top', 'several'),
  $bottom: /* @__PURE__ */ compileTop('bottom', 'one'),
  $bottomN: /* @__PURE__ */ compileTop('bottom', 'several'),
  $mergeObjects: /* @__PURE__ */ inOrder(({ order }) => new MergedObjects(order)),
  $stdDevPop: /* @__PURE__ */ inAnyOrder(() => new Deviation('population')),
  $stdDevSamp: /* @__PURE__ */ inAnyOrder(() => new Deviation('sample')),
  $median: median,
}

export const ACCUMULATORS: readonly string[] = /* @__PURE__ */ Object.keys(compilers)

export function compileAccumulator(operator: string, operand: unknown, field: string, scope: Scope): Accumulation {
  const compile = getField(compilers, operator) as Compile | undefined
  if (!compile) {
    const known = ACCUMULATORS.join(', ')
    check(false, `Unknown accumulator ${operator} for "${field}". The accumulators are ${known}.`, operator)
  }
  return compile(operand, scope, `${operator} for "${field}"`)
}
