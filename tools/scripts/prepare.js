// npm runs this when it installs `eddydb` from a git URL. pnpm also runs it after each install in a checkout, where
// nothing uses the umbrella's build; when pnpm does need one, it runs `prepack`.
import { existsSync } from 'node:fs'
import { basename } from 'node:path'

// npm prepares its temporary clone twice: after installing the devDependencies there, and before packing it.
const isBuiltClone = basename(process.cwd()).startsWith('git-clone') && existsSync('dist')

if (!existsSync('node_modules/.pnpm') && !isBuiltClone) {
  const { build } = await import('tsdown')
  await build({ config: 'tsdown.umbrella.config.js' })
}
