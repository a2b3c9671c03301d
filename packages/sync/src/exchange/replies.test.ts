import { expect, it } from 'vitest'
import type { Entry } from '../ledger/records'
import { Replies } from './replies'

it.each(['id', 'number'])('matches a long list of rejections by %s without a pass over the outbox for each', (by) => {
  const numbers = Array.from({ length: 1000 }, (_, i) => i + 1)
  let reads = 0
  const sent = numbers.map((number) => ({
    get mutation() {
      reads++
      return { type: 'remove', id: number, clientId: 'c', number }
    },
  })) as Entry[]
  const rejected = numbers.map((number) => ({ [by]: number, reason: `no ${number}` }))
  const verdict = new Replies('todos', 'id').verdict({ rejected }, sent)
  expect(sent.map((entry) => verdict.rejected.get(entry)?.reason)).toEqual(rejected.map(({ reason }) => reason))
  expect(reads).toBeLessThan(10 * sent.length)
})
