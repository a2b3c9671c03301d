import { writeFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { drawChart } from './harness/chart'
import { describeMachine } from './harness/machine'
import { helpText, parseCommand, UsageError } from './harness/options'
import { formatReport } from './harness/table'
import { suites } from './suites'

async function main(args: string[]): Promise<number> {
  const { name, suite, options, json, chart, help } = await parseCommand(args, suites)
  if (help) {
    console.log(helpText(Object.keys(suites), name, suite))
    return 0
  }
  const report = await suite.run(options, (message) => console.error(message))
  const machine = describeMachine()
  console.log(
    json
      ? JSON.stringify({ suite: name, options, machine, ...report }, null, 2)
      : `\n${formatReport(report)}\n${machine}`,
  )
  // A package script runs in its package's folder, not in the one where the command was typed.
  if (chart) await writeFile(resolve(process.env.INIT_CWD ?? '', chart), drawChart(report))
  for (const failure of report.failures) console.error(`FAILED ${failure}`)
  return report.failures.length > 0 ? 1 : 0
}

try {
  process.exitCode = await main(process.argv.slice(2))
} catch (error) {
  if (!(error instanceof UsageError)) throw error
  console.error(`${error.message}\nSee --help.`)
  process.exitCode = 2
}
