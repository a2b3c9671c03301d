import { parseArgs } from 'node:util'
import type { Db } from 'mongodb'
import { BATCH_SIZE, batchOf, KINDS } from './questions/kinds'
import { cached, type Sample, SAMPLE_BATCHES, writeSample } from './recordings'
import { Report, showDifference } from './report'
import { shrink } from './shrink'
import { type Mongod, startMongod } from './sides/mongod'
import { askMongo } from './sides/theirs'
import { judge } from './verdict'

const HELP = `Compares EddyDB with a real MongoDB 8, taken from MONGOD or the PATH.

  --cases N     How many in all, shared among the kinds (10000)
  --seed S      Any text (1)
  --kind K,L    Only these kinds: ${Object.keys(KINDS).join(', ')}
  --label TEXT  Only the cases whose label holds this text, such as an operator
  --examples N  How many differences of each group to show (1)
  --shrink      Cut each of those down first
  --record      Write the sample that the tests replay`

const { values: flags } = parseArgs({
  args: process.argv.slice(2).filter((argument) => argument !== '--'),
  options: {
    cases: { type: 'string', default: '10000' },
    seed: { type: 'string', default: '1' },
    kind: { type: 'string', default: Object.keys(KINDS).join() },
    label: { type: 'string', default: '' },
    examples: { type: 'string', default: '1' },
    shrink: { type: 'boolean' },
    record: { type: 'boolean' },
    help: { type: 'boolean' },
  },
})

let mongod: Mongod | undefined

/** A run whose answers are all cached needs no server. */
async function database(): Promise<Db> {
  mongod ??= await startMongod()
  return mongod.db
}

async function answeredBatch(kind: string, seed: string, position: number): Promise<Sample> {
  const batch = batchOf(kind, seed, position)
  const questions = batch.map(({ question }) => question)
  const answers = await cached(batch, async () => askMongo(await database(), questions))
  return batch.map((one, i) => ({ ...one, theirs: answers[i]! }))
}

async function record(kind: string): Promise<void> {
  const sample: Sample = []
  for (let position = 0; position < SAMPLE_BATCHES; position++) {
    sample.push(...(await answeredBatch(kind, '0', position)))
  }
  writeSample(kind, sample)
}

async function compare(kind: string, batches: number): Promise<Report> {
  const report = new Report(Number(flags.examples))
  for (let position = 0; position < batches; position++) {
    for (const { label, question, theirs } of await answeredBatch(kind, flags.seed, position)) {
      if (label.includes(flags.label)) report.add(label, theirs, judge(question, theirs))
    }
  }
  return report
}

async function print(kind: string, report: Report): Promise<void> {
  console.log(`${kind}: ${report.different} of ${report.cases} differ (MongoDB refuses ${report.refused})`)
  for (const [rule, count] of report.declared) console.log(`  ${count} declared in ${rule}`)
  for (const [name, { count, examples }] of [...report.groups].sort(([, a], [, b]) => b.count - a.count)) {
    console.log(`  ${count} ${name}`)
    for (const example of examples) {
      console.log(showDifference(flags.shrink ? await shrink(await database(), example) : example))
    }
  }
}

async function compareAll(kinds: string[]): Promise<void> {
  let [cases, different] = [0, 0]
  for (const kind of kinds) {
    const report = await compare(kind, Math.ceil(Number(flags.cases) / kinds.length / BATCH_SIZE))
    await print(kind, report)
    cases += report.cases
    different += report.different
  }
  console.log(`In all, ${different} of ${cases} differ.`)
  if (different > 0 || cases === 0) process.exitCode = 1
}

const kinds = flags.kind.split(',')
const isValid = kinds.every((kind) => kind in KINDS) && [flags.cases, flags.examples].every((n) => /^\d+$/.test(n))
try {
  if (flags.help || !isValid) {
    console.log(HELP)
    if (!isValid) process.exitCode = 2
  } else if (flags.record) for (const kind of kinds) await record(kind)
  else await compareAll(kinds)
} finally {
  await mongod?.stop()
}
