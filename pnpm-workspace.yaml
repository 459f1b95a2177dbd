packages:
  - packages/*
  - apps/*
  - benchmarks

catalog:
  rxjs: ^7.8.2
  zod: ^4.6.7

# Its binary arrives as an optional dependency, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild

updateNotifier: false
# `npm start` has no terminal to ask on when node_modules came from another package manager.
confirmModulesPurge: false
