// npm runs this when it installs `eddydb` from a git URL. pnpm also runs it after each install in a checkout, where
// nothing uses the umbrella's build; when pnpm does need one, it runs `prepack`.
import { existsSync } from 'node:fs'

if (!existsSync('node_modules/.pnpm')) {
  const { build } = await import('tsdown')
  await build({ config: 'tsdown.umbrella.config.js' })
}
