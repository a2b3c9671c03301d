import type { Doc } from '../question'
import type { Random } from '../random'

export const WORDS = ['', 'a', 'A', 'ab', 'b', 'B', 'abc', 'b a', 'é', 'Éa', '10', '9', 'a\nb']

const ODD_NUMBERS = [0.5, -1.5, 2.5, 2.675, 0.1, 1234.5678, -7, 255, 2 ** 31, -(2 ** 40), 2n, NaN, Infinity, -Infinity]

/** Ends of months and years, a leap day, changes of the clocks in Europe and America, and times before 1970. */
const MOMENTS = [
  ...['2024-01-31T10:00Z', '2024-02-29T23:30Z', '2024-03-10T23:30Z', '2023-12-31T23:59:59.999Z', '2021-01-03T00:00Z'],
  ...['2024-03-31T00:30Z', '2024-03-30T01:30Z', '2024-10-27T00:30Z', '2024-10-27T01:30Z', '2024-10-26T00:30Z'],
  ...['2024-03-10T07:00Z', '2024-11-03T05:30Z', '2024-11-03T06:30Z', '1970-01-01T00:00Z', '1969-07-20T20:17:40.5Z'],
]

export function number(random: Random): unknown {
  return random.chance(0.8) ? random.int(-1, 4) : random.pick(ODD_NUMBERS)
}

export function date(random: Random): Date {
  return new Date(random.chance(0.7) ? random.pick(MOMENTS) : random.int(0.8e12, 1.9e12))
}

export function scalar(random: Random): unknown {
  if (random.chance(0.01)) return random.pick([Uint8Array.of(5), Uint8Array.of(1, 2)])
  return random.oneOf(
    () => random.int(0, 2),
    () => number(random),
    () => number(random),
    () => random.pick(['a', 'b']),
    () => random.pick(WORDS),
    () => null,
    () =>
      random.oneOf(
        () => random.chance(0.5),
        () => date(random),
      ),
  )
}

/** The fields always come in one order, which is not the alphabet's. */
export function wildObject(random: Random, depth = 2): Doc {
  const field = (): unknown => wild(random, depth - 1)
  return { ...random.some({ 0: field() }, 0.1), ...random.some({ b: field(), a: field() }, 0.65) }
}

/** Any value, with arrays in arrays and mixed types. */
export function wild(random: Random, depth = 2): unknown {
  if (depth <= 0 || random.chance(0.4)) return scalar(random)
  return random.oneOf(
    () => wildObject(random, depth),
    () => random.list(0, 3, () => wild(random, depth - 1)),
    () => random.list(0, 3, () => (random.chance(0.6) ? wildObject(random, depth - 1) : wild(random, depth - 1))),
  )
}
