import { createRandom } from '../../data/random'
import type { Fields } from '../../data/shape'
import { collectGarbage, sample } from '../../harness/measure'
import { summarize } from '../answers'
import { speedUps, type Case } from '../case'
import { drawValue } from '../draw'
import type { Filter } from '../engine'
import { PlainArray, type Write } from '../plain-array'

const MAX_STEPS = 60_000

/** Each write gives a random document another status and another owner: none is a no-op that an engine could skip. */
function planWrites(plain: PlainArray): Write[] {
  const random = createRandom(4)
  const rows = [...plain.rows]
  function another(field: string, current: unknown): string {
    for (;;) {
      const value = drawValue<string>(plain, field, random)
      if (value !== current) return value
    }
  }
  return Array.from({ length: MAX_STEPS }, () => {
    const position = random.below(rows.length)
    const row = rows[position]!
    const { status, owner } = plain.fields
    const patch = { [status]: another(status, row[status]), [owner]: another(owner, row[owner]) }
    rows[position] = { ...row, ...patch }
    return { position, id: row.id, patch }
  })
}

/** Finds the last few written documents by their new values, which shows that the indexes followed the writes. */
function probes(done: Write[], { status, owner }: Fields): Filter[] {
  return done.slice(-3).map(({ patch }) => ({
    status: patch[status] as string,
    minLevel: 0,
    maxLevel: 9,
    owners: [patch[owner] as string],
  }))
}

export const update: Case = {
  lines: [{ name: 'update', title: 'Update two indexed fields', unit: 'ms', targets: speedUps(2, 5) }],
  expect(plain) {
    const writes = planWrites(plain)
    return (steps) => {
      const done = writes.slice(0, steps)
      const final = plain.after(done)
      const found = probes(done, plain.fields).flatMap((probe) => final.filter(probe))
      return summarize(found, Object.values(plain.fields), 'unordered')
    }
  },
  async measure(session) {
    const writes = planWrites(new PlainArray(session.rows(), session.fields))
    const database = await session.database()
    await collectGarbage()
    // Nothing settles between these writes: work that one puts off is part of the cost of the next.
    const { median, steps } = await sample({
      seconds: session.options.seconds,
      maxSteps: MAX_STEPS,
      run: (step) => database.update(writes[step]!.id, writes[step]!.patch),
    })
    const found = await Promise.all(
      probes(writes.slice(0, steps), session.fields).map((probe) => database.filter(probe)),
    )
    const answer = summarize(found.flat().map(database.toRow), Object.values(session.fields), 'unordered')
    return { figures: { update: median }, answers: new Map([[steps, answer]]) }
  },
}
