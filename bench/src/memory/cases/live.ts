import { createRandom } from '../../data/random'
import type { Fields, Row } from '../../data/shape'
import { collectGarbage, sample, type MaybePromise } from '../../harness/measure'
import { isChecked, summarize, type Answers } from '../answers'
import { speedUps, type Case } from '../case'
import { nextOrder } from '../draw'
import { PlainArray, type Write } from '../plain-array'

const MAX_STEPS = 20_000
const HEARING_SECONDS = 10

interface Plan {
  /** The group of each list. */
  groups: string[]
  /** How many lists, from the first, have documents to show. */
  filled: number
  steps: { write: Write; list: number }[]
}

/**
 * Lists watch the largest groups; if the data has too few, the rest watch empty ones. Each write makes the oldest
 * document of a watched group its newest, so it enters the top of one list and pushes the last row out.
 */
function plan(plain: PlainArray, lists: number): Plan {
  const { rows, fields } = plain
  const oldestFirst = [...rows.keys()].sort(
    (a, b) => (rows[a]![fields.order] as number) - (rows[b]![fields.order] as number),
  )
  const members = new Map<string, number[]>()
  for (const position of oldestFirst) {
    const group = rows[position]![fields.group] as string
    if (!members.has(group)) members.set(group, [])
    members.get(group)!.push(position)
  }
  const largest = [...members].sort(([, a], [, b]) => b.length - a.length).slice(0, lists)
  const random = createRandom(5)
  const watched = random.shuffled(largest)
  // In a group of one, the write would not move anything.
  const movable = [...watched.keys()].filter((list) => watched[list]![1].length > 1)
  const top = nextOrder(plain)
  return {
    groups: Array.from({ length: lists }, (_, list) => watched[list]?.[0] ?? `none${list}`),
    filled: watched.length,
    steps: Array.from({ length: MAX_STEPS }, (_, step) => {
      const list = random.pick(movable)
      const queue = watched[list]![1]
      const position = queue.shift()!
      queue.push(position)
      return { write: { position, id: rows[position]!.id, patch: { [fields.order]: top + step } }, list }
    }),
  }
}

/** Leaves out the fields that the update case may have changed. */
function describe(rows: Row[], { label, group, order }: Fields): string {
  return summarize(rows, [label, group, order], 'ordered')
}

/** Waits for one list to hear, without a promise if it already has by the time that the write returns. */
class Listener {
  private awaited = -1
  private wake: (() => void) | undefined

  expect(list: number): void {
    this.awaited = list
    this.wake = undefined
  }

  hear(list: number): void {
    if (list !== this.awaited) return
    this.awaited = -1
    this.wake?.()
  }

  heard(): MaybePromise<void> {
    if (this.awaited === -1) return
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error('A live list never heard its write.')), HEARING_SECONDS * 1000)
      this.wake = () => {
        clearTimeout(timer)
        resolve()
      }
    })
  }
}

export const live: Case = {
  lines: [
    { name: 'live', title: 'One write heard', unit: 'ms', targets: speedUps(20, 60) },
    { name: 'live-open', title: 'Open a live list', unit: 'ms', targets: { Tuned: { ratio: 0.5, over: 'lokijs' } } },
  ],
  expect(plain, options) {
    const { groups, steps } = plan(plain, options.lists)
    return (step) => {
      const written = plain.after(steps.slice(0, step + 1).map(({ write }) => write))
      return describe(written.list(groups[steps[step]!.list]!), plain.fields)
    }
  },
  async measure(session) {
    const { groups, filled, steps } = plan(new PlainArray(session.rows(), session.fields), session.options.lists)
    const database = await session.database()
    const listener = new Listener()
    const readers: (() => unknown[])[] = []
    const answers: Answers = new Map()
    const open = (list: number) => database.openList(groups[list]!, () => listener.hear(list))

    await collectGarbage()
    const opening = await sample({
      seconds: Infinity,
      maxSteps: filled,
      warm: filled < 10,
      run: open,
      after: (read) => readers.push(read),
    })
    for (let list = filled; list < groups.length; list++) await open(list)

    await collectGarbage()
    const writing = await sample({
      seconds: session.options.seconds,
      maxSteps: MAX_STEPS,
      async before(step) {
        await database.settle?.()
        listener.expect(steps[step]!.list)
      },
      run(step) {
        const { id, patch } = steps[step]!.write
        const written = database.update(id, patch)
        return written instanceof Promise ? written.then(() => listener.heard()) : listener.heard()
      },
      after(_, step) {
        if (isChecked(step))
          answers.set(step, describe(readers[steps[step]!.list]!().map(database.toRow), session.fields))
      },
    })
    return { figures: { live: writing.median, 'live-open': opening.median }, answers }
  },
}
