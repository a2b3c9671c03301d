import { createReactivityAdapter, watch } from '../index'

export function watched(query) {
  const seen: any[] = []
  watch(query, (value) => seen.push(value))
  return seen
}

/** The least that a framework is: effects that rerun when notified, with or without a dispose hook. */
export function framework(hasHook) {
  let running
  const adapter = createReactivityAdapter({
    create() {
      let [owner, run] = [] as any[]
      return {
        depend: () => void ([owner, run] = [running, running.runs]),
        notify: () => owner.runs === run && owner.rerun(),
      }
    },
    isInScope: () => !!running,
    ...(hasHook && { onDispose: (callback) => running.cleanups.push(callback) }),
  })
  const effect = (body) => {
    const self = {
      runs: 0,
      cleanups: [] as any[],
      stop() {
        self.runs++
        for (const cleanup of self.cleanups.splice(0)) cleanup()
      },
      rerun() {
        self.stop()
        running = self
        body()
        running = undefined
      },
    }
    self.rerun()
    return self
  }
  return { adapter, effect }
}
