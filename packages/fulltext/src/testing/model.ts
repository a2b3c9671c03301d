import fc from 'fast-check'

export interface ModelSearch {
  $search: string
  $prefix: boolean
  $fuzzy: number
}

/** A small alphabet makes prefixes and near misses common. */
const spellings = fc
  .string({ unit: fc.constantFrom('a', 'b', 's'), minLength: 1, maxLength: 4 })
  .chain((word) => fc.constantFrom(word, word.toUpperCase(), word.replace('a', 'á')))

const texts = (maxLength: number): fc.Arbitrary<string> =>
  fc
    .array(fc.tuple(spellings, fc.constantFrom(' ', ', ', '-')), { maxLength })
    .map((words) => words.flat().slice(0, -1).join(''))

export const values: fc.Arbitrary<unknown> = fc.oneof(
  { arbitrary: texts(5), weight: 6 },
  fc.array(texts(2), { maxLength: 2 }),
  fc.constantFrom(null, undefined),
)

export const searches: fc.Arbitrary<ModelSearch> = fc.record({
  $search: texts(3),
  $prefix: fc.boolean(),
  $fuzzy: fc.constantFrom(0, 0, 1, 2),
})

function compoundsOf(value: unknown): string[][] {
  const text = [value].flat(2).join(' ').toLowerCase().replaceAll('á', 'a')
  return (text.match(/[\w-]+/g) ?? []).map((compound) => compound.split('-'))
}

/** Each run of up to three parts, and the whole. */
function runsOf(parts: string[]): string[][] {
  return [parts, ...parts.flatMap((_, from) => [1, 2, 3].map((count) => parts.slice(from, from + count)))]
}

function edits(a: string, b: string, limit: number): number {
  if (!a || !b) return a.length + b.length
  if (a[0] === b[0]) return edits(a.slice(1), b.slice(1), limit)
  if (limit === 0) return Infinity
  const [restOfA, restOfB] = [a.slice(1), b.slice(1)]
  return 1 + Math.min(edits(restOfA, b, limit - 1), edits(a, restOfB, limit - 1), edits(restOfA, restOfB, limit - 1))
}

/** What `$text` means, by brute force: each word of the search is in the value, alone or joined to its neighbours. */
export function hasWords(search: ModelSearch, value: unknown, stem?: (word: string) => string): boolean {
  const { $search, $prefix, $fuzzy } = search
  const terms = compoundsOf(value).flatMap((parts) => runsOf(parts).map((run) => run.join('')))
  const has = (word: string): boolean =>
    terms.some(
      (term) =>
        edits(word, term, $fuzzy) <= $fuzzy ||
        ($prefix && term.startsWith(word)) ||
        (stem && stem(word) === stem(term)),
    )
  const sought = compoundsOf($search)
  const found = sought.flatMap(runsOf).filter((run) => has(run.join('')))
  return sought.length > 0 && sought.flat().every((word) => found.some((run) => run.includes(word)))
}
