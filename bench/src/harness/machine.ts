import { availableParallelism, cpus } from 'node:os'

export function describeMachine(): string {
  const processor = cpus()[0]?.model ?? 'unknown processor'
  return `Node ${process.version}, ${process.platform} ${process.arch}, ${availableParallelism()} cores (${processor})`
}
