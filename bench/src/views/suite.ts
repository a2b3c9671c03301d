import { runInChild } from '../harness/child'
import { compare, type ReportRow, type Suite } from '../harness/suite'
import { countsFor, spreads } from './tables'
import { PAGE_LENGTH, views } from './views'
import type { Figures, Job } from './worker'

const SUBJECT = 'pipeline'
const VARIANTS = ['derive']
const ENGINES = [SUBJECT, ...VARIANTS, 'rindle', 'tanstack']

interface Heading extends Pick<ReportRow, 'title' | 'unit'> {
  name: string
  figure: string
}

const headings: Heading[] = [
  { name: 'start', figure: 'ready', title: 'Parse, load and open the short views', unit: 'ms' },
  { name: 'start', figure: 'memory', title: 'Memory a document, with those open', unit: 'bytes' },
  ...Object.entries({ first: 'First result', insert: 'Insert', update: 'Update' }).flatMap(([figure, label]) =>
    Object.entries(views).map(([name, { title }]): Heading => ({
      name,
      figure,
      title: `${label}: ${title}`,
      unit: 'ms',
    })),
  ),
]

export const suite: Suite = createSuite(
  Object.fromEntries(ENGINES.map((name) => [name, new URL(`./engines/${name}.ts`, import.meta.url)])),
)

/** Engines that all equal the plain loops equal each other. One that fails on a spread of data has no figure for it. */
export function createSuite(modules: Record<string, URL>): Suite {
  return {
    engines: Object.keys(modules),
    cases: ['start', ...Object.keys(views)],
    async run(options, progress) {
      const rows: ReportRow[] = []
      const failures: string[] = []
      const patience = 300 * Math.max(1, options.size / 100_000) + 10 * options.seconds
      for (const spread of spreads) {
        const results: [engine: string, figures: Figures][] = []
        for (const engine of options.engines) {
          progress(`Measuring ${engine} on ${spread} data`)
          const job: Job = { engine: modules[engine]!.href, spread, options }
          await runInChild<Figures>(new URL('./worker.ts', import.meta.url), job, patience).then(
            (figures) => results.push([engine, figures]),
            (error: Error) => failures.push(`${engine}, ${spread}: ${error.message}`),
          )
        }
        for (const { name, figure, title, unit } of headings.filter(({ name }) => options.cases.includes(name))) {
          const figures = Object.fromEntries(results.map(([engine, own]) => [engine, own[name]![figure]!]))
          const comparison = compare(figures, SUBJECT, VARIANTS)
          rows.push({ name: `${spread}-${name}-${figure}`, title: `${title} (${spread})`, unit, figures, comparison })
        }
      }
      const counts = Object.entries(countsFor(options.size)).map(([table, n]) => `${n.toLocaleString('en')} ${table}`)
      return {
        title: `Joined views: ${counts.join(', ')}`,
        subject: SUBJECT,
        variants: VARIANTS,
        engines: options.engines,
        rows,
        notes: [
          `"pipeline" and "derive" are EddyDB. A page is the newest ${PAGE_LENGTH} open issues, and a thread all comments with their authors.`,
          'Times are medians, except for the load and the slowest openings. A write is timed until the reader has the whole new array of rows.',
        ],
        failures,
      }
    },
  }
}
