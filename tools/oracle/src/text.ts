import { isDoc } from './question'

/** A value as one line of JavaScript, for a report. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`
  if (value instanceof Uint8Array) return `Uint8Array.of(${value.join(', ')})`
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  if (!isDoc(value)) return String(value)
  const name = (key: string): string => (/^[\w$]+$/.test(key) ? key : JSON.stringify(key))
  const fields = Object.entries(value).map(([key, field]) => `${name(key)}: ${show(field)}`)
  return `{${fields.join(', ')}}`
}

function tagged(value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { '#number': String(value) }
  if (typeof value === 'bigint') return { '#bigint': String(value) }
  if (value instanceof Date) return { '#date': String(value.getTime()) }
  if (value instanceof Uint8Array) return { '#bytes': [...value] }
  if (value instanceof RegExp) return { '#regex': [value.source, value.flags] }
  if (Array.isArray(value)) return value.map(tagged)
  return isDoc(value) ? Object.fromEntries(Object.entries(value).map(([key, field]) => [key, tagged(field)])) : value
}

function untagged(_: string, value: unknown): unknown {
  if (!isDoc(value)) return value
  if ('#number' in value) return Number(value['#number'])
  if ('#bigint' in value) return BigInt(value['#bigint'] as string)
  if ('#date' in value) return new Date(Number(value['#date']))
  if ('#bytes' in value) return Uint8Array.from(value['#bytes'] as number[])
  if ('#regex' in value) return new RegExp(...(value['#regex'] as [string, string]))
  return value
}

/** JSON, with tags for the values that it lacks. */
export function encode(value: unknown): string {
  return JSON.stringify(tagged(value))
}

export function decode<T>(text: string): T {
  return JSON.parse(text, untagged) as T
}
