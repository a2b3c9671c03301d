import { StorageError } from '@eddydb/core'
import { describeJsonLines } from './foreign-data'

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/.source

const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length

/** Engines word their errors differently, and some give no place. This finds the slips that people make. */
function explain(text: string, { message }: Error): string {
  const tokens = new RegExp(
    `${STRING}|-?\\d[\\d.eE+-]*|true|false|null|(,\\s*[\\]}])|([^ \\t\\r\\n[\\]{}:,].{0,19})`,
    'g',
  )
  for (const { 1: comma, 2: stray, index } of text.matchAll(tokens)) {
    if (comma) return `line ${lineAt(text, index)} has a trailing comma, which JSON does not allow.`
    if (stray) return `line ${lineAt(text, index)} is not valid JSON from ${JSON.stringify(stray)} on.`
  }
  const [, position] = /position (\d+)/.exec(message) ?? []
  return `${position ? `line ${lineAt(text, Number(position))}` : 'it'} is not valid JSON: ${message}`
}

/** `JSON.parse` with errors that name the line. It refuses to round long integers, which a save would make permanent. */
export function parseJson(text: string): unknown {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (cause) {
    throw new StorageError(describeJsonLines(text) ?? explain(text, cause as Error), { cause })
  }
  if (!/[:,[]\s*-?\d{16}/.test(text)) return json
  for (const [token] of text.matchAll(new RegExp(`${STRING}|\\d[\\d.eE+-]*`, 'g'))) {
    if (/^\d{16,}$/.test(token) && String(Number(token)) !== token && !token.endsWith('0'.repeat(token.length - 15))) {
      throw new StorageError(`the number ${token.slice(0, 40)} is too long for JavaScript. Put it in quotes.`)
    }
  }
  return json
}
