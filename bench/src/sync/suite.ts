import { runInChild } from '../harness/child'
import type { Options, Report, Suite } from '../harness/suite'
import type { MemoryJob } from './memory'
import { count, measureOneChange, SUBJECT, TITLES } from './sizes'

/** The load run lasts this many times `--seconds`. */
const LOAD_SPAN = 5
/** In mutations a second. */
const STEADY_RATE = 400

/** A failed `fetch` names its reason only in its cause. */
const explain = ({ message, cause }: Error): string =>
  cause instanceof Error ? `${message} (${explain(cause)})` : message

async function measureLoad(options: Options, report: Report, rate: number): Promise<void> {
  const { CLIENTS, TEAM, runLoad } = await import('./load')
  const { mutations, seconds, delays } = await runLoad(LOAD_SPAN * options.seconds, CLIENTS, rate)
  const pace = rate < Infinity ? `at ${rate} a second` : 'as fast as they are confirmed'
  for (const percentile of [50, 99]) {
    const value = delays[Math.ceil((delays.length * percentile) / 100) - 1]!
    const title = `${CLIENTS} clients, ${rate < Infinity ? pace : 'flat out'}: until another shows an edit, ${percentile}th percentile`
    report.rows.push({
      name: `${rate < Infinity ? 'steady' : 'load'}-p${percentile}`,
      title,
      unit: 'ms',
      figures: { [SUBJECT]: { value, samples: delays.length } },
    })
  }
  report.notes.push(
    `${CLIENTS} clients in teams of ${TEAM}, editing ${pace}: ${count(mutations / seconds)} mutations a second. All ${count(mutations)} arrived, each once.`,
  )
}

async function measureMemory(options: Options, report: Report): Promise<void> {
  const run = (job: MemoryJob): Promise<number> => runInChild(new URL('./memory.ts', import.meta.url), job, 300)
  for (const isStored of [false, true]) {
    const off = await run({ isSynced: false, isStored, options })
    const on = await run({ isSynced: true, isStored, options })
    const [place, ratio] = [isStored ? 'in files' : 'without storage', (on / off).toFixed(2)]
    report.notes.push(`Memory ${place}: ${count(on / 1000)} KB with sync on, ${ratio} times that with it off.`)
  }
}

export const suite: Suite = {
  engines: [SUBJECT, 'signaldb'],
  cases: [...Object.keys(TITLES), 'memory', 'load', 'scale'],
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
    if (options.cases.includes('memory') && options.engines.includes(SUBJECT)) {
      progress('Measuring memory')
      await measureMemory(options, report).catch((error: Error) =>
        report.failures.push(`${SUBJECT}, memory: ${explain(error)}`),
      )
    }
    if (options.cases.includes('load') && options.engines.includes(SUBJECT)) {
      progress('Running the server under load')
      for (const rate of [Infinity, STEADY_RATE])
        await measureLoad(options, report, rate).catch((error: Error) =>
          report.failures.push(`${SUBJECT}, load: ${explain(error)}`),
        )
    }
    if (options.cases.includes('scale') && options.engines.includes(SUBJECT)) {
      progress('Timing the server with more partitions and more documents')
      const { measureScale } = await import('./scale')
      await measureScale(report, options.size).catch((error: Error) =>
        report.failures.push(`${SUBJECT}, scale: ${explain(error)}`),
      )
    }
    return report
  },
}
