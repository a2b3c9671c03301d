import { parseArgs } from 'node:util'
import { dataSets, type DataName } from '../data/data-sets'
import type { Options, Suite } from './suite'

/** A mistake on the command line: shown without a stack. */
export class UsageError extends Error {}

export interface Command {
  name: string
  suite: Suite
  options: Options
  json: boolean
  /** The file to draw the chart in. */
  chart: string | undefined
  help: boolean
}

const flags = {
  suite: { type: 'string', default: 'memory' },
  engines: { type: 'string' },
  cases: { type: 'string' },
  size: { type: 'string', default: '100000' },
  lists: { type: 'string', default: '1000' },
  data: { type: 'string', default: 'tickets' },
  seconds: { type: 'string', default: '2' },
  json: { type: 'boolean', default: false },
  chart: { type: 'string' },
  help: { type: 'boolean', default: false },
} as const

/** Below this a data set may lack the variety that the workloads draw on. */
const MIN_SIZE = 200
const MAX_LISTS = 100_000
const MAX_SECONDS = 600

export async function parseCommand(
  args: string[],
  suites: Record<string, () => Promise<{ suite: Suite }>>,
): Promise<Command> {
  const values = readFlags(args)
  const name = oneOf('suite', values.suite, Object.keys(suites))
  const { suite } = await suites[name]!()
  const data = oneOf('data', values.data, Object.keys(dataSets) as DataName[])
  const seconds = Number(values.seconds)
  if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
    throw new UsageError(`--seconds must be above 0 and at most ${MAX_SECONDS}, not "${values.seconds}".`)
  }
  const options = {
    engines: someOf('engines', values.engines, suite.engines),
    cases: someOf('cases', values.cases, suite.cases),
    size: wholeNumber('size', values.size, MIN_SIZE, dataSets[data].maxSize),
    lists: wholeNumber('lists', values.lists, 1, MAX_LISTS),
    data,
    seconds,
  }
  return { name, suite, options, json: values.json, chart: values.chart, help: values.help }
}

export function helpText(suiteNames: string[], name: string, suite: Suite): string {
  return `Measures EddyDB beside its peers.

Usage: npm run bench -- [flags]

  --suite <name>    ${suiteNames.join(', ')} (default ${flags.suite.default})
  --engines <a,b>   in ${name}: ${suite.engines.join(', ')} (default all)
  --cases <a,b>     in ${name}: ${suite.cases.join(', ')} (default all)
  --data <name>     ${Object.keys(dataSets).join(', ')} (default ${flags.data.default})
  --size <n>        documents (default ${flags.size.default})
  --lists <n>       live lists held open (default ${flags.lists.default})
  --seconds <n>     sampling time for each case and engine (default ${flags.seconds.default})
  --json            print the report as JSON; progress goes to stderr
  --chart <file>    also draw the report as an SVG file
  --help            print this text

Exits with 1 if an engine crashes or answers wrongly, and with 2 on a bad flag.`
}

function readFlags(args: string[]) {
  try {
    // pnpm hands the separator on to the script.
    return parseArgs({ args: args.filter((arg) => arg !== '--'), options: flags }).values
  } catch (error) {
    throw new UsageError((error as Error).message, { cause: error })
  }
}

function oneOf<T extends string>(flag: string, text: string, known: T[]): T {
  const found = known.find((name) => name === text)
  if (found === undefined) throw new UsageError(`--${flag} does not know "${text}". Choose from: ${known.join(', ')}.`)
  return found
}

/** Keeps the suite's order, since a case may rely on running before another. */
function someOf(flag: string, text: string | undefined, known: string[]): string[] {
  const chosen = text?.split(',').map((name) => oneOf(flag, name.trim(), known)) ?? known
  return known.filter((name) => chosen.includes(name))
}

function wholeNumber(flag: string, text: string, min: number, max: number): number {
  const value = Number(text)
  if (Number.isInteger(value) && value >= min && value <= max) return value
  throw new UsageError(`--${flag} must be a whole number from ${min} to ${max}, not "${text}".`)
}
