import { batch } from '@eddydb/core'
import { PLACE_COUNT, places } from './places'

const TICK_MILLISECONDS = 50
const BUDGET_MILLISECONDS = 25
const MIN_BATCH = 50
const MAX_BATCH = 250

/** Moves a population by up to half a percent. Large places are picked more often, so that the edits can be seen. */
function editOne(): number {
  const { id, population } = places.findOne(Math.floor(PLACE_COUNT * Math.random() ** 3))!
  const step = Math.ceil((Math.random() * (population + 1)) / 200)
  const change = Math.random() < 0.5 && step <= population ? -step : step
  return places.updateOne({ id }, { $inc: { population: change } })
}

/** Streams edits until the returned function is called, and reports the rate that it measures each second. */
export function streamEdits(onRate: (editsPerSecond: number) => void): () => void {
  let size = MAX_BATCH
  let edits = 0
  let since = performance.now()

  const timer = setInterval(() => {
    const start = performance.now()
    // One batch is one commit: live queries are patched, and React renders, once for all of its edits.
    batch(() => {
      for (let i = 0; i < size; i++) edits += editOne()
    })
    const now = performance.now()
    // When edits are dear, the rate gives way and the page does not.
    size = Math.max(MIN_BATCH, Math.min(MAX_BATCH, (size * BUDGET_MILLISECONDS) / (now - start)))
    if (now - since < 1000) return
    onRate((edits * 1000) / (now - since))
    edits = 0
    since = now
  }, TICK_MILLISECONDS)
  return () => clearInterval(timer)
}
