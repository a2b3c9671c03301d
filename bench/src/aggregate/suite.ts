import { runInChild } from '../harness/child'
import { compare, type Figure, type ReportRow, type Suite } from '../harness/suite'
import type { Job } from './worker'

const SUBJECT = 'eddydb'
const targets = { Target: { ratio: 3, over: 'tanstack' } }

type Heading = Pick<ReportRow, 'name' | 'title' | 'unit' | 'targets'>

const opening = (subject: string): Heading[] => [
  { name: 'first', title: `${subject}: first computation`, unit: 'ms' },
  { name: 'memory', title: `${subject}: memory a document`, unit: 'bytes' },
]

const headings: Record<Job['query'], Heading[]> = {
  group: [{ name: 'write', title: 'Group-by: one write heard', unit: 'ms', targets }, ...opening('Group-by')],
  join: [
    { name: 'write', title: 'Join: one write heard', unit: 'ms', targets },
    { name: 'foreign', title: 'Join: one write to the joined side heard, in all its rows', unit: 'ms' },
    ...opening('Join'),
  ],
}

export const suite: Suite = {
  engines: [SUBJECT, 'tanstack'],
  cases: Object.keys(headings),
  async run(options, progress) {
    const rows: ReportRow[] = []
    const failures: string[] = []
    const patience = 300 * Math.max(1, options.size / 100_000) + 2 * options.seconds
    for (const query of options.cases as Job['query'][]) {
      const results: [engine: string, figures: Record<string, Figure>][] = []
      for (const engine of options.engines) {
        progress(`Measuring ${engine}, ${query}`)
        const job: Job = { engine: new URL(`./engines/${engine}.ts`, import.meta.url).href, query, options }
        await runInChild<Record<string, Figure>>(new URL('./worker.ts', import.meta.url), job, patience).then(
          (figures) => results.push([engine, figures]),
          (error: Error) => failures.push(`${engine}, ${query}: ${error.message}`),
        )
      }
      for (const heading of headings[query]) {
        const figures = Object.fromEntries(results.map(([engine, own]) => [engine, own[heading.name]!]))
        rows.push({ ...heading, name: `${query}-${heading.name}`, figures, comparison: compare(figures, SUBJECT) })
      }
    }
    return {
      title: `Live aggregation: ${options.size.toLocaleString('en')} ${options.data}`,
      subject: SUBJECT,
      engines: options.engines,
      rows,
      notes: ['Writes are medians. Memory is what the open result adds, divided by the number of documents.'],
      failures,
    }
  },
}
