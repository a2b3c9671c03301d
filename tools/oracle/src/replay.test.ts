import { describe, expect, it } from 'vitest'
import { readSample, sampledKinds } from './recordings'
import { showDifference } from './report'
import { judge } from './verdict'

it.each(sampledKinds())(
  "gives MongoDB's recorded answers to the kind %s",
  (kind) => {
    const verdicts = readSample(kind).map(({ question, theirs }) => judge(question, theirs))
    expect(verdicts.filter((verdict) => verdict.is === 'different').map(showDifference)).toEqual([])
    expect(verdicts.filter((verdict) => verdict.is === 'same').length).toBeGreaterThan(verdicts.length / 2)
  },
  60_000,
)

describe('the judge', () => {
  const documents = [{ _id: 0, n: 2 }, { _id: 1, n: 1 }, { _id: 2 }]
  const sorted = { type: 'find', documents, selector: {}, options: { sort: { n: 1 } } } as const
  const inOrder = (...ids: number[]) => ({ rows: ids.map((id) => documents[id]!) })

  it('finds another answer, and an answer in place of a refusal', () => {
    expect(judge(sorted, inOrder(1, 0, 2)).is).toBe('same')
    expect(judge(sorted, inOrder(1, 0)).is).toBe('different')
    expect(judge(sorted, { refusal: 'No.' }).is).toBe('different')
  })

  it('excuses the place of a null, but not the order of the rest', () => {
    expect(judge(sorted, inOrder(2, 1, 0)).is).toBe('declared')
    expect(judge(sorted, inOrder(2, 0, 1)).is).toBe('different')
  })
})
