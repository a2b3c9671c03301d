// Starts turbo with its telemetry off. A variable set in a package script would need a POSIX shell.
process.env.TURBO_TELEMETRY_DISABLED = '1'
process.env.TURBO_NO_UPDATE_NOTIFIER = '1'
await import('turbo/bin/turbo')
