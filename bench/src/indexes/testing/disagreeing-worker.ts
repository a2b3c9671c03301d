import { serveJob } from '../../harness/child'
import type { Job, Line } from '../../harness/side-by-side'

serveJob(async ({ engine, name }: Job): Promise<Line[]> => [
  { name, title: name, unit: 'ms', figure: { value: 1, samples: 1 }, answers: ['same', engine] },
])
