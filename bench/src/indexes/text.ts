import { fullText } from '@eddydb/fulltext'
import MiniSearch, { type Query } from 'minisearch'
// The tokenizer is not public, and the comparison is fair only if both sides use it.
import { Analyzer, type Term } from '../../../packages/fulltext/src/analyzer'
import type { Options } from '../harness/suite'
import { collect, type Place, places } from './places'
import { type Line, timeOnce, timeQuery } from '../harness/side-by-side'

interface Search {
  text: string
  prefix: boolean
  fuzzy: number
}

interface Searcher {
  build(): void
  write(): void
  search(search: Search): Place[]
}

/** `Saint-Denis` is found as `saint` and `denis`, or as `saintdenis`. */
function anyFormOfEach(terms: Term[], length: number): Query {
  const queries = Array.from({ length }, (_, position): Query => {
    const forms = terms.filter(({ start, end }) => start <= position && position < end)
    return { combineWith: 'OR', queries: forms.map(({ word }) => word) }
  })
  return { combineWith: 'AND', queries }
}

function bare(rows: Place[]): Searcher {
  const analyzer = new Analyzer({ language: 'en' })
  const index = new MiniSearch<Place>({
    fields: ['name'],
    tokenize: (text) => analyzer.ofValue(text).terms.map(({ word }) => word),
    processTerm: (term) => term,
  })
  const extra = { ...rows[0]!, id: -1 }
  return {
    build: () => index.addAll(rows),
    write() {
      index.add(extra)
      index.remove(extra)
    },
    search({ text, prefix, fuzzy }) {
      const { terms, length } = analyzer.ofSearch(text, prefix)
      // A tree costs MiniSearch more than a list of words, so it gets one only where a word has several forms.
      const hits =
        terms.length === length
          ? index.search(text, { combineWith: 'AND', prefix, fuzzy, tokenize: () => terms.map(({ word }) => word) })
          : index.search(anyFormOfEach(terms, length), { prefix, fuzzy, tokenize: (word) => [word] })
      return hits.map(({ id }) => rows[id]!)
    },
  }
}

function eddydb(rows: Place[]): Searcher {
  const { collection, write } = collect(rows)
  return {
    build: () => collection.createIndex('name', { type: fullText() }),
    write,
    search: ({ text, prefix, fuzzy }) =>
      collection.find({ name: { $text: { $search: text, $prefix: prefix, $fuzzy: fuzzy } } }).fetch(),
  }
}

const searches: Record<string, { title: string; from(name: string): Search }> = {
  name: { title: 'Search a whole name', from: (text) => ({ text, prefix: false, fuzzy: 0 }) },
  prefix: {
    title: 'Search three letters as a prefix',
    from: (name) => ({ text: name.slice(0, 3), prefix: true, fuzzy: 0 }),
  },
  fuzzy: {
    title: 'Search a name with a typing mistake',
    from: (name) => ({ text: `${name.slice(0, -1)}x`, prefix: false, fuzzy: 1 }),
  },
}

export async function measureText(isBare: boolean, { size, seconds }: Options): Promise<Line[]> {
  const rows = places(size)
  const { build, write, search } = (isBare ? bare : eddydb)(rows)
  const lines: Line[] = [{ name: 'text-build', title: 'Build a text index', unit: 'ms', figure: timeOnce(build) }]
  for (const [name, { title, from }] of Object.entries(searches)) {
    const cycle = rows.slice(0, 200).map((row) => from(row.name))
    const timing = await timeQuery(
      {
        write,
        cycle: cycle.length,
        run: (step) => search(cycle[step % cycle.length]!),
        // The two rank differently, so only the matches are compared.
        describe: (found) =>
          found
            .map((row) => row.id)
            .sort()
            .join(),
      },
      seconds,
    )
    lines.push({ name: `text-${name}`, title, unit: 'ms', targets: { Target: { ratio: 0.667 } }, ...timing })
  }
  return lines
}
