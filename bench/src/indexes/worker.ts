import { serveJob } from '../harness/child'
import { measureInserts } from './inserts'
import { measureNear } from './near'
import type { Job } from '../harness/side-by-side'
import { measureText } from './text'

serveJob(async ({ engine, name, options }: Job) => {
  const isBare = engine === 'bare'
  if (name === 'insert') return isBare ? [] : measureInserts(options)
  return (name === 'text' ? measureText : measureNear)(isBare, options)
})
