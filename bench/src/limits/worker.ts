import { serveJob } from '../harness/child'
import type { Job } from '../harness/side-by-side'
import { measureCommits, measureRanges, measureReaders } from './live'
import { measureQueries } from './queries'
import { measureSummaries } from './summaries'
import { Workbench } from './workbench'
import { measureWrites } from './writes'

const ownCases = {
  writes: measureWrites,
  readers: measureReaders,
  queries: measureQueries,
  ranges: measureRanges,
  commits: measureCommits,
}

serveJob(async ({ engine, name, options }: Job) => {
  const bench = new Workbench(options)
  if (name === 'summaries') await measureSummaries(bench, engine === 'loop')
  else if (engine !== 'loop') await ownCases[name as keyof typeof ownCases](bench)
  return bench.lines
})
