import { shared } from './shared'

/** Runs `work` and collects its reads in a list. With no list, they are hidden from any tracked function around it. */
export function collectInto<R>(list: object | undefined, work: () => R): R {
  const outer = shared.readings
  shared.readings = list
  try {
    return work()
  } finally {
    shared.readings = outer
  }
}

export function countRead(): void {
  shared.readCount++
}

export function readsSoFar(): number {
  return shared.readCount
}
