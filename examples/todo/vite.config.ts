import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [vue()],
  build: { rolldownOptions: { checks: { pluginTimings: false } } },
  // Stored data belongs to an origin, so on another port the list would seem to be lost.
  preview: { host: '127.0.0.1', port: 4174 },
})
