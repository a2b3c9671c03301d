import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineProject } from 'vitest/config'

export default defineProject({ plugins: [svelte({ configFile: false })], resolve: { conditions: ['browser'] } })
