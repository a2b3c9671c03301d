import { copyEntries, type Storage } from './storage'

/** An adapter as SignalDB's manual has one written: JSON of the whole list, with no versions and no word of others. */
export function createWholeLists(): Storage {
  const texts = new Map<string, string>()
  return {
    attach: (page) => (name) => ({
      register: async () => {},
      load: () => page.later(page.world.latency(4), () => ({ items: JSON.parse(texts.get(name) ?? '[]') })),
      save(items: unknown[]) {
        const text = JSON.stringify(items)
        return page.later(page.world.latency(4), () => void (page.maySave() && texts.set(name, text)))
      },
    }),
    copy: () => copyEntries(texts),
  }
}
