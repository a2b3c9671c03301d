import type { Page } from './page'
import { copyEntries, type Storage } from './storage'

/** One origin's localStorage. Other pages can read a write at once, but are told of it later. */
export function createLocalStorage(): Storage {
  const texts = new Map<string, string>()
  const pages = new Set<Page>()

  function write(page: Page, key: string, text?: string) {
    if (!page.maySave()) return
    if (text === undefined) texts.delete(key)
    else texts.set(key, text)
    for (const other of pages) {
      const announce = () => other.events.dispatchEvent(Object.assign(new Event('storage'), { key }))
      if (other !== page) other.after(page.world.latency(5), announce)
    }
  }

  return {
    attach(page) {
      pages.add(page)
      page.onEnd.push(() => pages.delete(page))
      page.globals.localStorage = {
        get length() {
          return texts.size
        },
        key: (index: number) => [...texts.keys()][index] ?? null,
        getItem: (key: string) => texts.get(key) ?? null,
        setItem: (key: string, text: string) => write(page, key, text),
        removeItem: (key: string) => write(page, key),
      }
      return (name) => page.require('@eddydb/localstorage').createLocalStorageAdapter(name)
    },
    copy: () => copyEntries(texts),
  }
}
