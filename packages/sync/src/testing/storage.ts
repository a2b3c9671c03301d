import { parse, stringify } from '@eddydb/codec'

/**
 * A disk of whole-list files with no transaction between them. `hold` keeps the saves of some files from ever
 * landing, as a crash would, and `restart` forgets every adapter that was made before.
 */
export function createDisk() {
  const files = new Map<string, string>()
  const versions = new Map<string, number>()
  let life = 0
  let held: RegExp | undefined
  const disk = {
    files,
    /** How many characters have been written. */
    written: 0,
    /** Awaited before each load and each save. It may reject. */
    beforeLoad: async (_name: string): Promise<unknown> => _name,
    beforeSave: async (_name: string): Promise<unknown> => _name,
    read: (name: string) => parse(files.get(name) ?? '[]') as any[],
    write(name: string, items: unknown[]) {
      files.set(name, stringify(items))
      disk.written += files.get(name)!.length
    },
    hold: (names: RegExp) => void (held = names),
    restart() {
      life++
      held = undefined
    },
    adapter(name: string) {
      const born = life
      let context
      return {
        versioned: true,
        register: async (_onChange?, given?) => void (context = given),
        async load() {
          await disk.beforeLoad(name)
          const version = versions.get(name) ?? 1
          if (version < context?.version) disk.write(name, context.migrate(disk.read(name), version))
          versions.set(name, context?.version ?? 1)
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
