import { createRandom } from '../../data/random'
import type { Row } from '../../data/shape'
import { collectGarbage, retainedBytes, sample } from '../../harness/measure'
import { summarize, type Answers } from '../answers'
import { speedUps, type Case, type Session } from '../case'
import { drawFilter } from '../draw'
import type { Filter } from '../engine'
import { PlainArray } from '../plain-array'

const firstQuery = (plain: PlainArray): Filter => drawFilter(plain, createRandom(2))

const firstQueryOf = (session: Session): Filter => firstQuery(new PlainArray(session.rows(), session.fields))

const expect: Case['expect'] = (plain) => () =>
  summarize(plain.filter(firstQuery(plain)), Object.values(plain.fields), 'unordered')

async function summarizeDocs(session: Session, docs: unknown[]): Promise<string> {
  const { toRow } = await session.database()
  return summarize(docs.map(toRow), Object.values(session.fields), 'unordered')
}

export const load: Case = {
  lines: [{ name: 'load', title: 'Load, index, answer once', unit: 'ms', targets: speedUps(1, 2) }],
  expect,
  async measure(session) {
    const query = firstQueryOf(session)
    const answers: Answers = new Map()
    let rows: Row[] = []
    // The warm-up: either this loads, or the memory case just has.
    await (await session.database()).filter(query)
    const timing = await sample({
      seconds: session.options.seconds,
      maxSteps: 15,
      warm: true,
      async before() {
        await session.unload()
        rows = session.rows()
        await collectGarbage()
      },
      run: async () => (await session.load(rows)).filter(query),
      after: async (docs, step) => answers.set(step, await summarizeDocs(session, docs)),
    })
    return { figures: { load: timing.median }, answers }
  },
}

export const memory: Case = {
  lines: [
    {
      name: 'memory',
      title: 'Memory a document',
      unit: 'bytes',
      targets: { 'First step': { atMost: 500 }, Tuned: { ratio: 1 } },
    },
  ],
  expect,
  async measure(session) {
    const query = firstQueryOf(session)
    const empty = await retainedBytes()
    const answer = await loadAndUse(session, query)
    const value = ((await retainedBytes()) - empty) / session.options.size
    return { figures: { memory: { value, samples: 1 } }, answers: new Map([[0, answer]]) }
  },
}

/**
 * Runs each indexed query, so that an index which is built on first use counts too. A function of its own, so that
 * the source array and the results are out of reach when it returns.
 */
async function loadAndUse(session: Session, query: Filter): Promise<string> {
  const database = await session.database()
  await database.count({ status: query.status, level: query.minLevel })
  await database.newest(query.status)
  return summarizeDocs(session, await database.filter(query))
}
