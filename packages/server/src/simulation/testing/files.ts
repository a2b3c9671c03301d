import type { Page } from './page'
import { copyEntries, type Storage } from './storage'

/** A folder of files that are each replaced atomically, as those of the fs and OPFS adapters are. */
export function createFiles(): Storage {
  const files = new Map<string, Uint8Array>()
  const watchers = new Set<{ page: Page; name: string; listener(): void }>()
  const read = (name: string) => files.get(name) ?? new Uint8Array()

  function open(page: Page, name: string) {
    const { world } = page
    // A page can hear of an outcome well after others have.
    const call = async <R>(work: () => R) => {
      const result = await page.later(world.latency(4), work)
      return page.later(world.latency(1), () => result)
    }
    return {
      read: () => call(() => read(name)),
      update: (change) =>
        call(() => {
          const replacement = change(read(name))
          if (!replacement || !page.maySave()) return
          files.set(name, replacement.bytes)
          for (const other of watchers) if (other.name === name) other.page.after(world.latency(15), other.listener)
        }),
      watch(listener: () => void) {
        const watcher = { page, name, listener }
        const stop = () => void watchers.delete(watcher)
        watchers.add(watcher)
        page.onEnd.push(stop)
        return stop
      },
    }
  }

  return {
    attach: (page) => (name) => page.require('@eddydb/text-adapter').createFileAdapter(name, open(page, name)),
    copy: () => copyEntries(files),
  }
}
