import { runInChild } from '../harness/child'
import { compare, type Figure, type Options, type Report, type ReportRow, type Suite } from '../harness/suite'
import type { OneChangeJob } from './one-change'

const SUBJECT = 'eddydb'
const TITLES: Record<string, string> = { push: 'Sync one local edit', pull: 'Sync one remote change' }
/** Seconds after which an engine counts as hung. */
const PATIENCE = 600
/** The load run lasts this many times `--seconds`. */
const LOAD_SPAN = 5

const count = (value: number): string => Math.round(value).toLocaleString('en')

/** Each case also runs on a hundredth of the documents, to show whether its cost depends on their number. */
async function measureOneChange(options: Options, report: Report, progress: (message: string) => void): Promise<void> {
  const cases = options.cases.filter((name) => name in TITLES)
  const sizes = new Set([options.size, Math.max(200, Math.round(options.size / 100))])
  for (const size of cases.length > 0 ? sizes : []) {
    const rows = cases.map((name): ReportRow => ({
      name: `${name}-${size}`,
      title: `${TITLES[name]} among ${count(size)}`,
      unit: 'ms',
      figures: {},
      ...(size === options.size && { targets: { Target: { ratio: 100, over: 'signaldb' } } }),
    }))
    for (const engine of options.engines) {
      progress(`Measuring ${engine} with ${count(size)} documents`)
      try {
        const job: OneChangeJob = { engine, size, options }
        const figures = await runInChild<Record<string, Figure>>(
          new URL('./one-change.ts', import.meta.url),
          job,
          PATIENCE,
        )
        for (const [i, name] of cases.entries()) rows[i]!.figures[engine] = figures[name]!
      } catch (error) {
        report.failures.push(`${engine}: ${(error as Error).message}`)
      }
    }
    report.rows.push(...rows.map((row) => ({ ...row, comparison: compare(row.figures, SUBJECT) })))
  }
}

async function measureLoad(options: Options, report: Report): Promise<void> {
  const { CLIENTS, TEAM, runLoad } = await import('./load')
  const { mutations, seconds, delays } = await runLoad(LOAD_SPAN * options.seconds)
  for (const percentile of [50, 99]) {
    const value = delays[Math.ceil((delays.length * percentile) / 100) - 1]!
    const title = `${CLIENTS} clients: until another shows an edit, ${percentile}th percentile`
    report.rows.push({
      name: `load-p${percentile}`,
      title,
      unit: 'ms',
      figures: { [SUBJECT]: { value, samples: delays.length } },
    })
  }
  report.notes.push(
    `${CLIENTS} clients in teams of ${TEAM}, editing as fast as they are confirmed: ${count(mutations / seconds)} mutations a second. All ${count(mutations)} arrived, each once.`,
  )
}

export const suite: Suite = {
  engines: [SUBJECT, 'signaldb'],
  cases: [...Object.keys(TITLES), 'load'],
  async run(options, progress) {
    const report: Report = {
      title: `Sync: ${options.data}`,
      subject: SUBJECT,
      engines: options.engines,
      rows: [],
      notes: [],
      failures: [],
    }
    await measureOneChange(options, report, progress)
    if (options.cases.includes('load') && options.engines.includes(SUBJECT)) {
      progress('Running the server under load')
      await measureLoad(options, report).catch((error: Error) =>
        report.failures.push(`${SUBJECT}, load: ${error.message}`),
      )
    }
    return report
  },
}
