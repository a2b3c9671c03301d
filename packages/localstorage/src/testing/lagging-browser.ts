const QUOTA = 5 * 2 ** 20

/**
 * localStorage as Chromium has it: one order of writes, and a copy in each tab that hears of them late. A tab sees its
 * own writes at once, and ignores news of a key while it has a write to that key under way.
 */
export function laggingBrowser(delay: () => number = () => 0, initial: Record<string, string> = {}) {
  const truth = new Map(Object.entries(initial))
  const tabs: any[] = []
  const put = (map, key, value) => (value === null ? map.delete(key) : map.set(key, value))

  function channel() {
    const queue: (() => void)[] = []
    return (message) => {
      queue.push(message)
      setTimeout(() => queue.shift()!(), delay())
    }
  }

  function openTab() {
    const copy = new Map(truth)
    const underWay: string[] = []
    const events = new EventTarget()
    const [send, receive] = [channel(), channel()]
    const hear = (key, value, isOwn) =>
      receive(() => {
        if (isOwn) return underWay.shift()
        if (underWay.includes(key)) return
        put(copy, key, value)
        events.dispatchEvent(Object.assign(new Event('storage'), { key }))
      })
    const write = (key, value) => {
      put(copy, key, value)
      underWay.push(key)
      send(() => {
        put(truth, key, value)
        for (const other of tabs) other(key, value, other === hear)
      })
    }
    tabs.push(hear)
    const localStorage = {
      get length() {
        return copy.size
      },
      key: (index) => [...copy.keys()][index],
      getItem: (key) => copy.get(key) ?? null,
      setItem(key, value) {
        const used = [...new Map(copy).set(key, value)].reduce((sum, [key, text]) => sum + key.length + text.length, 0)
        if (used > QUOTA && value.length > (copy.get(key)?.length ?? 0))
          throw new DOMException('', 'QuotaExceededError')
        write(key, value)
      },
      removeItem: (key) => write(key, null),
    }
    return { localStorage, addEventListener: events.addEventListener.bind(events) }
  }

  return { truth, openTab }
}
