import { isAbsolute, join } from 'node:path'
import { build, type Rolldown } from 'vite'
import { root } from '../workspace'

interface Options {
  minify?: boolean
  /** Leaves out other packages than EddyDB's, and looks at the code whatever `sideEffects` in a manifest says. */
  ownCode?: boolean
}

/** All the chunks of a build, taken together. */
interface Bundle {
  code: string
  imports: string[]
  modules: Rolldown.OutputChunk['modules']
}

/** Bundles a program as a Vite app would, with the packages as they are built. */
export async function bundle(code: string, { minify = false, ownCode = false }: Options = {}): Promise<Bundle> {
  const entry = join(root, 'tools/checks/entry.js')
  const isForeign = (id: string) => !id.startsWith('.') && !id.startsWith('@eddydb/') && !isAbsolute(id)
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'program',
        enforce: 'pre',
        resolveId(id) {
          if (id === entry) return id
          return ownCode && isForeign(id) ? { id, external: true, moduleSideEffects: false } : undefined
        },
        load: (id) => (id === entry ? code : undefined),
        transform: (source) => (ownCode ? { code: source, moduleSideEffects: true } : undefined),
      },
    ],
    build: {
      write: false,
      minify,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' },
    },
  })) as Rolldown.RolldownOutput
  const chunks = output.filter((file) => file.type === 'chunk')
  return {
    code: chunks.map((chunk) => chunk.code).join(''),
    imports: chunks.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]),
    modules: Object.assign({}, ...chunks.map((chunk) => chunk.modules)),
  }
}
