import { createRandom, type Random } from '../../data/random'
import type { Row } from '../../data/shape'
import { collectGarbage, sample, type MaybePromise } from '../../harness/measure'
import { isChecked, summarize, type Answers } from '../answers'
import { speedUps, type Case, type Line } from '../case'
import { drawFilter, drawValue, nextOrder } from '../draw'
import { PAGE_LENGTH, type Count, type Database, type Filter, type Patch } from '../engine'
import { PlainArray, type Write } from '../plain-array'

const MAX_STEPS = 10_000

interface QueryKind<Query> {
  line: Line
  /** A further line, for the first run alone. */
  coldLine?: Line
  order?: 'ordered'
  draw(plain: PlainArray, random: Random): Query
  /** Gives a function for the patch that puts any document into a query's answer. */
  entering(plain: PlainArray): (query: Query) => Patch
  ask(source: Database | PlainArray, query: Query): MaybePromise<unknown[] | number>
}

/**
 * An even step writes a document into the answer of its query, so a stale answer is a wrong one. The odd step after it
 * puts the document back, so that every pair starts from the generated rows.
 */
function planSteps<Query>(kind: QueryKind<Query>, plain: PlainArray): { write: Write; query: Query }[] {
  const random = createRandom(3)
  const patchFor = kind.entering(plain)
  return Array.from({ length: MAX_STEPS / 2 }).flatMap(() => {
    const query = kind.draw(plain, random)
    const patch = patchFor(query)
    const position = random.below(plain.rows.length)
    const row = plain.rows[position]!
    // The label makes it a real change even if the document was in the answer already.
    patch[plain.fields.label] = 'Edited'
    const undo = Object.fromEntries(Object.keys(patch).map((field) => [field, row[field]!]))
    return [
      { write: { position, id: row.id, patch }, query },
      { write: { position, id: row.id, patch: undo }, query: kind.draw(plain, random) },
    ]
  })
}

function queryCase<Query>(kind: QueryKind<Query>): Case {
  const describe = (answer: Row[] | number, fields: string[]): string =>
    typeof answer === 'number' ? `a count of ${answer}` : summarize(answer, fields, kind.order ?? 'unordered')

  return {
    lines: kind.coldLine ? [kind.line, kind.coldLine] : [kind.line],
    expect(plain) {
      const steps = planSteps(kind, plain)
      return (step) => {
        const { write, query } = steps[step]!
        return describe(kind.ask(plain.after([write]), query) as Row[] | number, Object.values(plain.fields))
      }
    },
    async measure(session) {
      const steps = planSteps(kind, new PlainArray(session.rows(), session.fields))
      const database = await session.database()
      const answers: Answers = new Map()
      async function write(step: number): Promise<void> {
        const { id, patch } = steps[step]!.write
        await database.update(id, patch)
        await database.settle?.()
      }
      await collectGarbage()
      const timing = await sample({
        seconds: session.options.seconds,
        maxSteps: MAX_STEPS,
        before: write,
        run: (step) => kind.ask(database, steps[step]!.query),
        after(answer, step) {
          if (!isChecked(step)) return
          const plainAnswer = typeof answer === 'number' ? answer : answer.map(database.toRow)
          answers.set(step, describe(plainAnswer, Object.values(session.fields)))
        },
      })
      if (timing.steps % 2 === 1) await write(timing.steps)
      const cold = kind.coldLine && { [kind.coldLine.name]: timing.first }
      return { figures: { [kind.line.name]: timing.median, ...cold }, answers }
    },
  }
}

export const filter: Case = queryCase<Filter>({
  line: { name: 'filter', title: 'Filter on three fields', unit: 'ms', targets: speedUps(5, 12) },
  draw: drawFilter,
  entering:
    ({ fields }) =>
    (query) => ({
      [fields.status]: query.status,
      [fields.level]: query.minLevel + 1,
      [fields.owner]: query.owners[0]!,
    }),
  ask: (source, query) => source.filter(query),
})

export const count: Case = queryCase<Count>({
  line: { name: 'count', title: 'Count on two fields', unit: 'ms', targets: speedUps(2, 4) },
  draw: (plain, random) => ({
    status: drawValue(plain, plain.fields.status, random),
    level: drawValue(plain, plain.fields.level, random),
  }),
  entering:
    ({ fields }) =>
    (query) => ({ [fields.status]: query.status, [fields.level]: query.level }),
  ask: (source, query) => source.count(query),
})

export const newest: Case = queryCase<string>({
  line: { name: 'newest', title: `Newest ${PAGE_LENGTH} of one status`, unit: 'ms', targets: speedUps(3, 10) },
  order: 'ordered',
  draw: (plain, random) => drawValue(plain, plain.fields.status, random),
  entering(plain) {
    const top = nextOrder(plain)
    return (status) => ({ [plain.fields.status]: status, [plain.fields.order]: top })
  },
  ask: (source, status) => source.newest(status),
})

export const unindexed: Case = queryCase<number>({
  line: { name: 'unindexed', title: 'Equality without an index', unit: 'ms', targets: speedUps(0.5, 4) },
  coldLine: { name: 'unindexed-cold', title: 'The same, first run', unit: 'ms' },
  draw: (plain, random) => drawValue(plain, plain.fields.unindexed, random),
  entering:
    ({ fields }) =>
    (value) => ({ [fields.unindexed]: value }),
  ask: (source, value) => source.unindexed(value),
})
