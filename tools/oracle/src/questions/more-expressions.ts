import type { Doc } from '../question'
import { regexOperands } from './core-expressions'
import type { Operands, Signatures } from './operands'
import { wild } from './values'

const positions = (o: Operands): unknown[] => o.random.list(0, 2, () => o.int(-1, 6))
const convertible = (o: Operands): unknown => o.random.oneOf(o.any, o.decimal, o.numeral, o.date)

function pairs(o: Operands): unknown {
  const { random } = o
  const isList = random.chance(0.5)
  const pair = (): unknown => {
    if (random.chance(0.05)) return random.pick([['a'], [1, 2], { k: 'a' }, { k: 'a', v: 1, w: 2 }, null, ['a', 1]])
    const [k, v] = [random.pick(['a', 'b', 'a.b', '']), wild(random, 1)]
    return isList ? [k, v] : { k, v }
  }
  return o.mostly(random.list(0, 3, pair))
}

function conversion(o: Operands): Doc {
  const encoded = (): unknown =>
    o.choice(['AQL7', 'Afs', 'Afs=', '-_8', '01fB', 'é', '', Uint8Array.of(1, 251), Uint8Array.of(97, 98, 99, 63)])
  const request = o.random.oneOf<Doc>(
    () => ({ input: convertible(o), to: o.choice(['bool', 'int', 'long', 'double', 'string', 1, 2, 8, 16, 18]) }),
    () => ({ input: convertible(o), to: o.choice(['date', 'decimal', 9, 19, 'regex', 'number', 99, { type: 'int' }]) }),
    () => ({
      input: encoded(),
      to: o.choice(['string', 'binData']),
      ...(o.random.chance(0.9) && { format: o.choice(['base64', 'base64url', 'hex', 'utf8', 'auto']) }),
    }),
    () => ({
      input: o.random.oneOf(encoded, o.number),
      to: o.choice(['int', 'long', 'double', 'binData']),
      ...o.optional('byteOrder', () => o.choice(['big', 'little'])),
    }),
    () => ({
      input: o.random.oneOf(o.numeral, o.number, () => o.choice(['ff', '-101', '777'])),
      to: o.choice(['int', 'long', 'double', 'decimal', 'string']),
      base: o.choice([2, 8, 10, 16, 3]),
    }),
    () => ({ input: o.choice(['[1, "a"]', '{"a": [null]}', '{a: 1}', '1', [1]]), to: o.choice(['array', 'object']) }),
  )
  return { ...request, ...o.optional('onError', o.any), ...o.optional('onNull', o.any) }
}

/** The operators of `@eddydb/mingo`, apart from those for dates. */
export const MORE_EXPRESSIONS: Signatures = {
  '$exp $sigmoid $ln $log10 $sin $cos $tan $asin $acos $atan $sinh $cosh $tanh $asinh $acosh $atanh': (o) => o.number(),
  '$degreesToRadians $radiansToDegrees': (o) => o.decimal(),
  '$log $atan2': (o) => [o.number(), o.number()],
  '$bitAnd $bitOr $bitXor': (o) =>
    o.random.list(0, 3, () => o.choice([0, 1, 6, -3, 255, 2n ** 40n + 5n, 2n ** 62n + 1n, 2 ** 40, 1.5])),
  $bitNot: (o) => o.choice([0, 1, -3, 2n ** 40n, 1.5]),
  '$stdDevPop $stdDevSamp': (o) => (o.random.chance(0.6) ? o.numbers() : o.random.list(0, 3, o.number)),
  $median: (o) => ({ input: o.numbers(), method: o.random.chance(0.9) ? 'approximate' : 'exact' }),
  $percentile: (o) => ({
    input: o.random.chance(0.7) ? o.numbers() : o.random.list(1, 3, o.number),
    p: o.random.list(0, 3, () => o.random.pick([0, 0.1, 0.25, 0.5, 0.75, 0.9, 1, 1, 2])),
    method: 'approximate',
  }),

  $arrayToObject: pairs,
  $objectToArray: (o) => o.object(),
  '$firstN $lastN $minN $maxN': (o) => ({ input: o.list(), n: o.int(0, 4) }),
  $indexOfArray: (o) => [o.list(), o.int(0, 3), ...positions(o)],
  $range: (o) => o.random.list(2, 3, () => o.choice([-3, -1, 0, 1, 2, 5, 9, 1.5, 2n])),
  $reverseArray: (o) => o.list(),
  $sortArray: (o) =>
    o.random.chance(0.5)
      ? { input: o.list(), sortBy: o.random.pick([1, -1]) }
      : { input: o.objects(), sortBy: o.random.pick([{ a: 1 }, { b: -1, a: 1 }, { 'a.b': 1 }, {}, 2]) },
  $zip: (o) => ({
    inputs: o.random.list(0, 3, o.list),
    ...o.random.pick<Doc>([
      {},
      {},
      { useLongestLength: true },
      { useLongestLength: true, defaults: [7, '$none'] },
      { defaults: [1] },
    ]),
  }),
  $reduce: (o) => ({
    input: o.list(),
    initialValue: o.any(),
    in: o.random.pick([['$$value', '$$this'], ['$$IDX'], '$$this.a', { $cond: ['$$this', '$$this', '$$value'] }]),
  }),
  $let: (o) => ({
    vars: { x: o.any(), y: o.list() },
    in: o.random.pick([
      ...[
        '$$x',
        '$$x.a',
        '$$z',
        '$$ROOT',
        { v: '$$x', w: ['$$x'] },
        { $let: { vars: { x: '$$y', y: '$$x' }, in: '$$y' } },
      ],
      { $let: { vars: { CURRENT: { f0: '$$y' } }, in: ['$f0', '$$CURRENT', '$$ROOT.f0'] } },
      { $let: { vars: { [o.random.pick(['X', '_x', 'é', 'a.b', 'x_1'])]: 1 }, in: 1 } },
      { $map: { input: [1, 2], as: 'x', in: { $let: { vars: { z: '$$x' }, in: ['$$x', '$$y', '$$z', '$f0'] } } } },
    ]),
  }),
  '$allElementsTrue $anyElementTrue': (o) => [o.list()],
  '$setDifference $setIsSubset': (o) => [o.list(), o.list()],
  '$setEquals $setIntersection $setUnion': (o) => o.random.list(0, 3, o.list),

  $mergeObjects: (o) => (o.random.chance(0.3) ? o.objects() : o.random.list(0, 3, o.object)),
  $getField: (o) =>
    o.random.chance(0.2) ? (o.any(), 'f0') : { field: o.choice(['a', 'b', 'a.b']), input: o.object() },
  $setField: (o) => ({
    field: o.random.pick(['a', 'b', 'a.b', { $literal: '$c' }, '$f0', 1]),
    input: o.object(),
    value: o.random.chance(0.2) ? '$$REMOVE' : o.any(),
  }),
  $unsetField: (o) => ({ field: o.random.pick(['a', 'b', 'a.b', null]), input: o.object() }),

  '$indexOfBytes $indexOfCP': (o) => [o.text(), o.letter(), ...positions(o)],
  '$trim $ltrim $rtrim': (o) => ({ input: o.text(), ...o.optional('chars', o.letter) }),
  '$regexFind $regexFindAll': regexOperands,
  '$replaceOne $replaceAll': (o) => ({
    input: o.text(),
    find: o.random.chance(0.2) ? o.choice([/a/, /B/i, /\s+/, /x*/]) : o.letter(),
    replacement: o.text(),
  }),
  $strcasecmp: (o) => [o.text(), o.text()],
  $strLenBytes: (o) => o.text(),
  '$substr $substrBytes': (o) => [o.text(), o.int(-1), o.int(-1)],

  '$isNumber $type': (o) => [o.any()],
  '$toBool $toInt $toLong $toDouble $toDecimal': convertible,
  '$convert $convert $convert': conversion,
  $toHashedIndexKey: (o) => [o.any()],
}
