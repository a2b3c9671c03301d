import type { Doc } from '../question'
import type { Operands, Signatures } from './operands'

export function regexOperands(o: Operands): Doc {
  const regex = o.choice(['a', '^a', '(a)(x)?', 'b$', '', '\\s+', '[a-b]*', 'a.b', '.', /A/i, /(\w) (\w)/])
  return { input: o.text(), regex, ...(o.random.chance(0.3) && { options: o.choice(['i', 'm', 's', 'x', '']) }) }
}

const several = (o: Operands, make: () => unknown): unknown[] => o.random.list(0, 3, make)

/** The expression operators of core. */
export const CORE_EXPRESSIONS: Signatures = {
  '$eq $ne $gt $gte $lt $lte $cmp': (o) => [o.any(), o.any()],
  '$and $or $ifNull': (o) => several(o, o.any),
  '$not $isArray': (o) => [o.any()],
  $add: (o) => several(o, () => (o.random.chance(0.2) ? o.date() : o.number())),
  $subtract: (o) => o.random.list(2, 2, () => (o.random.chance(0.3) ? o.date() : o.number())),
  $multiply: (o) => several(o, o.number),
  '$divide $mod $pow': (o) => [o.number(), o.number()],
  '$sqrt $abs $ceil $floor': (o) => o.decimal(),
  '$round $trunc': (o) => [o.decimal(), ...o.random.list(0, 1, () => o.int(-2, 3))],
  '$sum $avg': (o) => (o.random.chance(0.5) ? o.numbers() : several(o, o.random.pick([o.number, o.numbers]))),
  '$min $max': (o) => (o.random.chance(0.5) ? o.list() : several(o, o.any)),
  $cond: (o) => (o.random.chance(0.5) ? [o.any(), o.any(), o.any()] : { if: o.any(), then: o.any(), else: o.any() }),
  $switch: (o) => ({ branches: several(o, () => ({ case: o.any(), then: o.any() })), ...o.optional('default', o.any) }),
  $literal: (o) => o.random.pick(['$a', { $add: [1] }, [1, '$a'], null]),
  $concat: (o) => several(o, o.text),
  '$toLower $toUpper $strLenCP': (o) => o.text(),
  $toString: (o) => o.random.oneOf(o.any, o.decimal, o.date),
  $split: (o) => [o.text(), o.letter()],
  $substrCP: (o) => [o.text(), o.int(-1), o.int(-1)],
  $regexMatch: regexOperands,
  '$size $first $last': (o) => o.list(),
  $in: (o) => [o.random.oneOf(o.any, o.int), o.list()],
  $arrayElemAt: (o) => [o.list(), o.int()],
  $concatArrays: (o) => several(o, o.list),
  $slice: (o) => [o.list(), ...o.random.list(1, 2, () => o.int(-5))],
  $filter: (o) => ({
    input: o.list(),
    ...o.random.pick([{ cond: '$$this' }, { as: 'e', cond: { $gt: ['$$e', 1] } }]),
    ...o.optional('limit', () => o.int(0, 3)),
  }),
  $map: (o) => ({
    input: o.random.oneOf(o.list, o.objects),
    ...o.random.pick([{ in: '$$this.a' }, { as: 'e', in: ['$$e', '$$e.a.b'] }, { in: { v: '$$this.b' } }]),
  }),
}
