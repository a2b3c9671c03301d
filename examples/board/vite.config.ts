import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { boardServer } from './server/plugin.ts'

export default defineConfig({
  plugins: [react(), boardServer()],
  // The service worker reads the manifest. An inlined font would be a data: URL, which the policy below forbids.
  build: { manifest: 'files.json', assetsInlineLimit: 0, rolldownOptions: { checks: { pluginTimings: false } } },
  server: { host: '127.0.0.1', cors: false, watch: { ignored: ['**/eddydb-data/**'] } },
  preview: {
    // A port of its own, since the browser keeps the board's data and its service worker by origin.
    port: 4180,
    headers: {
      'Content-Security-Policy': "default-src 'self'; base-uri 'none'; form-action 'none'; object-src 'none'",
    },
  },
})
