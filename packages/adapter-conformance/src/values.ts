import { samples, type ValueType } from './samples'
import { type Cases, same, type Session } from './session'

/** Blobs are equal only to themselves, so their contents are compared. */
function comparable(values: unknown): unknown {
  const read = async (value: unknown): Promise<unknown> =>
    value instanceof Blob ? [value.type, await value.text()] : value
  return Array.isArray(values) ? Promise.all(values.map(read)) : values
}

/** Sends the values through an insert and through an update, which an adapter may store in different ways. */
async function roundTrip(session: Session, values: unknown[], mayRefuse = false): Promise<void> {
  const notes = await session.open()
  try {
    notes.insert({ id: 1, inserted: values })
  } catch (error) {
    if (!mayRefuse) throw error
    notes.insert({ id: 2 })
    await notes.flush()
    return same(await session.stored(), [{ id: 2 }], 'After a refusal')
  }
  await notes.flush()
  notes.updateOne({ id: 1 }, { $set: { updated: values } })
  await notes.flush()
  const [stored] = await session.stored()
  same(await comparable(stored?.inserted), await comparable(values), 'Inserted values')
  same(await comparable(stored?.updated), await comparable(values), 'Updated values')
}

export function valueCases(kept: readonly ValueType[] | 'all'): Cases {
  const cases: Cases = {
    'keeps JSON values and any text': (session) =>
      roundTrip(session, [null, true, 0.1, 1e300, '', '\0\r\n"\\\u2028é😀\ud800', [[], {}]]),
    'keeps data that looks like an encoded value': (session) =>
      roundTrip(session, [
        '2001-09-09T01:46:40.000Z',
        { $date: 0 },
        { $eddy: 'undefined' },
        { $eddy: 'Date', value: '2001-09-09T01:46:40.000Z' },
        { $eddy: 'Object', value: { $eddy: 1 } },
      ]),
    'keeps fields named __proto__, constructor and toJSON': (session) =>
      roundTrip(session, [JSON.parse('{"__proto__":{"a":1},"constructor":2,"toJSON":3}')]),
  }
  for (const type of Object.keys(samples) as ValueType[]) {
    const mayRefuse = kept !== 'all' && !kept.includes(type)
    cases[`keeps ${mayRefuse ? 'or refuses ' : ''}${type} values`] = (session) =>
      roundTrip(session, samples[type](), mayRefuse)
  }
  return cases
}
