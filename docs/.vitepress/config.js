import { readdirSync } from 'node:fs'
import { defineConfig } from 'vitepress'
import { sidebar } from './sidebar.js'

const packages = readdirSync(new URL('../../packages', import.meta.url))
const reference = ['core', ...packages.filter((name) => name !== 'core')]

export default defineConfig({
  title: 'EddyDB',
  description: 'A reactive database for front-end state',
  // A generated signature is one line, however long.
  head: [['style', {}, '.reference .vp-doc pre code { white-space: pre-wrap !important; width: auto !important }']],
  // The search index is over Vite's limit, but loads only when someone searches.
  vite: { build: { chunkSizeWarningLimit: 1500 } },
  themeConfig: {
    nav: [
      { text: 'Guide', link: '/getting-started', activeMatch: '^/(?!api/|benchmarks)' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Benchmarks', link: '/benchmarks' },
    ],
    sidebar: {
      '/api/': [
        {
          text: 'API reference',
          link: '/api/',
          items: [
            ...reference.map((name) => ({ text: name, link: `/api/${name}` })),
            { text: 'core/extend', link: '/api/core-extend' },
          ],
        },
      ],
      '/': sidebar,
    },
    search: { provider: 'local' },
  },
})
