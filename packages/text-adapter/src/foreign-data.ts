// Other tools' files are refused, since a save would rewrite them in our form. These say what a file is instead.

import { isRecord } from '@eddydb/core/extend'
import type { Doc } from './documents'

/** The first line, if it may be an object and the next line starts another. */
const FIRST_OF_LINES = /^\s*(\{[^\r\n]*\})[ \t]*[\r\n]\s*\{/

const MAX_NAMES = 5

const OID_ADVICE = 'Replace each { "$oid": "…" } with its string'

const quote = (name: string): string => JSON.stringify(name.slice(0, 40))

/** The field in which MongoDB's export has put a document's id, if any. */
function oidField(document: Doc, primaryKey: string): string | undefined {
  return [primaryKey, '_id'].find((field) => {
    const value = document[field]
    return isRecord(value) && '$oid' in value
  })
}

function firstOfLines(text: string): Doc | undefined {
  const [, line] = FIRST_OF_LINES.exec(text) ?? []
  try {
    return line === undefined ? undefined : (JSON.parse(line) as Doc)
  } catch {
    // Then it is no JSON Lines, and the caller reports the syntax error that it already has.
    return undefined
  }
}

/** For a text that is not JSON. Gives `undefined` unless it is JSON Lines. */
export function describeJsonLines(text: string): string | undefined {
  const first = firstOfLines(text)
  if (!first) return undefined
  const problem =
    'it is JSON Lines, with one document on each line. Make it one array, with [ ] around the lines and commas ' +
    'between them, or pass serialize and deserialize functions that write and read lines.'
  return oidField(first, 'id') ? `${problem} It also has MongoDB's $oid ids. ${OID_ADVICE}.` : problem
}

/** For a value that should have been an array of documents. */
export function describeNonArray(value: unknown, primaryKey: string): string {
  if (!isRecord(value)) return 'it holds no array of documents.'
  if (Object.hasOwn(value, primaryKey) || oidField(value, primaryKey)) {
    return 'it holds no array of documents, but a single document. Put [ ] around it.'
  }
  const lists = Object.keys(value).filter((name) => {
    const list = value[name]
    return Array.isArray(list) && list.every(isRecord)
  })
  if (lists.length === 0) return 'it holds no array of documents, but an object. Store them as [{ … }, { … }].'
  const names = lists.slice(0, MAX_NAMES).map(quote).join(', ') + (lists.length > MAX_NAMES ? ', …' : '')
  return (
    `it holds no array of documents, but an object of lists (${names}). ` +
    'Store each list by itself, as a bare array, and open one collection for each.'
  )
}

/** For a document without a valid id. `position` counts from 1. */
export function describeBadId(document: Doc, position: number, primaryKey: string): string {
  const problem = `document ${position} needs a string or a number as its "${primaryKey}".`
  const field = oidField(document, primaryKey)
  if (!field) return problem
  const keyAdvice = field === primaryKey ? '' : `, and give the collection primaryKey: '${field}'`
  return `${problem} Its "${field}" is an $oid, as MongoDB exports it. ${OID_ADVICE}${keyAdvice}.`
}
