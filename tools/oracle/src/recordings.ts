import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib'
import type { Answer, Case } from './question'
import { decode, encode } from './text'

// MongoDB's answers on disk: a cache for reruns, and the sample that the tests replay.

const CACHE = join(tmpdir(), 'eddydb-oracle')

/** The sample holds the first batches of the seed 0. */
export const SAMPLE_BATCHES = 10

/** The cache is keyed by the questions themselves, so a changed generator never meets a stale answer. */
export async function cached(batch: Case[], ask: () => Promise<Answer[]>): Promise<Answer[]> {
  const file = join(CACHE, createHash('sha1').update(encode(batch)).digest('hex'))
  if (existsSync(file)) return decode(readFileSync(file, 'utf8'))
  const text = encode(await ask())
  mkdirSync(CACHE, { recursive: true })
  writeFileSync(`${file}.${process.pid}`, text)
  renameSync(`${file}.${process.pid}`, file)
  return decode(text)
}

/** The questions are kept too, so that a sample outlives changes to the generators. */
export type Sample = (Case & { theirs: Answer })[]

const SAMPLES = new URL('../sample/', import.meta.url)
const sampleFile = (kind: string): URL => new URL(`${kind}.json.br`, SAMPLES)

export function sampledKinds(): string[] {
  return readdirSync(SAMPLES).map((file) => file.replace('.json.br', ''))
}

export function writeSample(kind: string, sample: Sample): void {
  writeFileSync(sampleFile(kind), brotliCompressSync(encode(sample)))
}

export function readSample(kind: string): Sample {
  return decode(brotliDecompressSync(readFileSync(sampleFile(kind))).toString())
}
