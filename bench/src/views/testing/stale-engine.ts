import type { Load } from '../engine'
import { load as loadPipeline } from '../engines/pipeline'
import type { ViewRow } from '../views'

/** Tells its reader of each write, but always with the first rows. */
export const load: Load<ViewRow> = async (tables) => {
  const engine = await loadPipeline(tables)
  return {
    ...engine,
    open(view, show) {
      let first: readonly ViewRow[] | undefined
      return engine.open(view, (rows) => show((first ??= rows)))
    },
  }
}
