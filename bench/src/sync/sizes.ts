import { runInChild } from '../harness/child'
import { compare, type Figure, type Options, type Report, type ReportRow } from '../harness/suite'
import type { OneChangeJob } from './one-change'

export const SUBJECT = 'eddydb'
export const TITLES: Record<string, string> = { push: 'Sync one local edit', pull: 'Sync one remote change' }
/** Seconds after which an engine counts as hung. */
const PATIENCE = 300

export const count = (value: number): string => Math.round(value).toLocaleString('en')

const runJob = (job: OneChangeJob): Promise<Record<string, Figure>> =>
  runInChild(new URL('./one-change.ts', import.meta.url), job, PATIENCE)

/**
 * Each case also runs on a tenth and a hundredth of the documents. That shows whether its cost depends on their
 * number, and leaves a comparison when a peer cannot finish at the full size. Such a peer gets a note and no figure.
 */
export async function measureOneChange(
  options: Options,
  report: Report,
  progress: (message: string) => void,
  run = runJob,
): Promise<void> {
  const cases = options.cases.filter((name) => name in TITLES)
  const smaller = [10, 100].map((share) => Math.max(200, Math.round(options.size / share)))
  for (const size of cases.length > 0 ? new Set([options.size, ...smaller]) : []) {
    const rows = cases.map((name): ReportRow => ({
      name: `${name}-${size}`,
      title: `${TITLES[name]} among ${count(size)}`,
      unit: 'ms',
      figures: {},
      ...([options.size, smaller[0]].includes(size) && { targets: { Target: { ratio: 100, over: 'signaldb' } } }),
    }))
    for (const engine of options.engines) {
      progress(`Measuring ${engine} with ${count(size)} documents`)
      try {
        const figures = await run({ engine, size, options })
        for (const [i, name] of cases.entries()) rows[i]!.figures[engine] = figures[name]!
      } catch (error) {
        const { message } = error as Error
        if (engine !== SUBJECT && message.startsWith('gave no result within')) {
          report.notes.push(`With ${count(size)} documents, ${engine} ${message}, its first full sync included.`)
        } else report.failures.push(`${engine}: ${message}`)
      }
    }
    report.rows.push(...rows.map((row) => ({ ...row, comparison: compare(row.figures, SUBJECT) })))
  }
}
