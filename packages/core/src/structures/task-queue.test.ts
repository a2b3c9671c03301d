import { expect, it } from 'vitest'
import { settle } from '../testing/storage'
import { TaskQueue } from './task-queue'

it('runs tasks one at a time, past one that fails', async () => {
  const queue = new TaskQueue()
  const log: string[] = []
  const task = (name: string) => async () => {
    log.push(`start ${name}`)
    await settle()
    log.push(`end ${name}`)
    if (name === 'a') throw new Error('no')
    return name
  }
  const results = Promise.allSettled([queue.run(task('a')), queue.run(task('b'))])
  expect([log, queue.size]).toEqual([[], 2])
  await queue.settled()
  expect([log, queue.size]).toEqual([['start a', 'end a', 'start b', 'end b'], 0])
  expect(await results).toMatchObject([{ status: 'rejected' }, { value: 'b' }])
})
