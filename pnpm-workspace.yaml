packages:
  - packages/*
  - examples/*
  - bench
  - testing
saveExact: true
updateNotifier: false
onlyBuiltDependencies:
  - esbuild
