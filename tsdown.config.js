import { defineConfig } from 'tsdown'

// Shared by every package, each of which runs tsdown in its own folder.
export default defineConfig({
  cwd: process.cwd(),
  entry: 'src/index.ts',
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  outputOptions: { exports: 'named' },
})
