import solid from 'vite-plugin-solid'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [solid()],
  build: { rolldownOptions: { checks: { pluginTimings: false } } },
  // Stored data belongs to an origin, so on another port the posts would seem to be lost.
  preview: { host: '127.0.0.1', port: 4175 },
})
