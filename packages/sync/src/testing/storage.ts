import { parse, stringify } from '@eddydb/codec'

/**
 * A disk of whole-list files with no transaction between them. `hold` keeps the saves of some files from ever
 * landing, as a crash would, and `restart` forgets every adapter that was made before.
 */
export function createDisk() {
  const files = new Map<string, string>()
  let life = 0
  let held: RegExp | undefined
  const disk = {
    files,
    /** Awaited before each load and each save. It may reject. */
    beforeLoad: async (_name: string): Promise<unknown> => _name,
    beforeSave: async (_name: string): Promise<unknown> => _name,
    read: (name: string) => parse(files.get(name) ?? '[]') as any[],
    write: (name: string, items: unknown[]) => void files.set(name, stringify(items)),
    hold: (names: RegExp) => void (held = names),
    restart() {
      life++
      held = undefined
    },
    adapter(name: string) {
      const born = life
      return {
        async register() {},
        async load() {
          await disk.beforeLoad(name)
          return { items: disk.read(name) }
        },
        async save(items: unknown[]) {
          await disk.beforeSave(name)
          if (born !== life || held?.test(name)) await new Promise(() => {})
          disk.write(name, items)
        },
      }
    },
  }
  return disk
}

export type Disk = ReturnType<typeof createDisk>

/** Lets everything run that waits on no timer. */
export const settle = () => new Promise((resolve) => setImmediate(resolve))
