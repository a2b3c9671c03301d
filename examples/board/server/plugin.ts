import { join } from 'node:path'
import { createSyncServer } from '@eddydb/server'
import { getRequestListener } from '@hono/node-server'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { canWrite } from './rules.ts'
import { seed } from './seed.ts'

/** Serves the sync server under /sync, from the same origin as the page. */
export function boardServer(): Plugin {
  async function mount(host: ViteDevServer | PreviewServer): Promise<void> {
    const server = createSyncServer({
      database: process.env.BOARD_DATABASE || join(host.config.root, 'eddydb-data'),
      basePath: '/sync',
      // There is no login: everybody is one user. A real app would read its session from the request here.
      authorize: (_, { collection }) => collection === 'cards' && { user: 'guest', canWrite },
    })
    await server.ready()
    await seed(server)

    const serve = getRequestListener(server.fetch, { overrideGlobalObjects: false })
    host.middlewares.use((request, response, next) =>
      request.url?.startsWith('/sync/') ? void serve(request, response) : next(),
    )

    // Vite closes its server on SIGTERM, but not on Ctrl+C.
    const interrupt = (): void => void host.close().finally(() => process.exit(0))
    process.on('SIGINT', interrupt)
    const close = host.close.bind(host)
    host.close = async () => {
      await server.close()
      await close()
      process.off('SIGINT', interrupt)
    }
  }
  return { name: 'board-server', configureServer: mount, configurePreviewServer: mount }
}
