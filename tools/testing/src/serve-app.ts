import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, mergeConfig, preview } from 'vite'
import type { InlineConfig, Plugin } from 'vite'

export interface ServedApp {
  /** Ends with a slash. */
  url: string
  close(): Promise<void>
}

/** A full Chromium asks for this icon when a tab names none, as a bare image does, and logs a 404 as an error. */
const emptyIcon: Plugin = {
  name: 'empty-icon',
  configurePreviewServer({ middlewares }) {
    middlewares.use('/favicon.ico', (_, response) => response.writeHead(204).end())
  },
}

/**
 * Makes a production build of the Vite app in `root` and serves it on a free loopback port. `config` is merged over
 * the app's own; response headers go in `preview.headers`.
 */
export async function serveApp(root: string, config: InlineConfig = {}): Promise<ServedApp> {
  const outDir = await mkdtemp(join(tmpdir(), 'eddydb-app-'))
  const removeBuild = () => rm(outDir, { recursive: true, force: true })
  const settings = mergeConfig(
    {
      root,
      logLevel: 'warn',
      plugins: [emptyIcon],
      build: { outDir, emptyOutDir: true },
      preview: { host: '127.0.0.1', port: 0 },
    },
    config,
  )

  // Vitest sets NODE_ENV to "test", under which Vite would bundle the development builds of frameworks.
  const environment = process.env.NODE_ENV
  process.env.NODE_ENV = 'production'
  try {
    await build(settings)
    const server = await preview(settings)
    return { url: server.resolvedUrls!.local[0]!, close: () => server.close().finally(removeBuild) }
  } catch (error) {
    await removeBuild()
    throw error
  } finally {
    if (environment === undefined) delete process.env.NODE_ENV
    else process.env.NODE_ENV = environment
  }
}
