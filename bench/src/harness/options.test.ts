import { expect, it } from 'vitest'
import { suites } from '../suites'
import { parseCommand, UsageError } from './options'

it("keeps the suite's order of cases, whatever order they are named in", async () => {
  const { options } = await parseCommand(['--', '--cases', 'live,memory', '--size', '1e3'], suites)
  expect(options).toMatchObject({ cases: ['memory', 'live'], size: 1000, lists: 1000, data: 'tickets' })
})

it.each([
  ['--engines lokijs,sqlite', '--engines does not know "sqlite". Choose from: eddydb,'],
  ['--cases=', '--cases does not know ""'],
  ['--suite constructor', '--suite does not know "constructor"'],
  ['--data towns', 'Choose from: tickets, cities'],
  ['--size 1000.5', '--size must be a whole number'],
  ['--data cities --size 200000', 'to 135233'],
  ['--lists 0', '--lists must be a whole number'],
  ['--seconds soon', '--seconds must be above 0'],
  ['--sise 1000', '--sise'],
])('refuses %s', async (args, message) => {
  const command = parseCommand(args.split(' '), suites)
  await expect(command).rejects.toThrow(UsageError)
  await expect(command).rejects.toThrow(message)
})
