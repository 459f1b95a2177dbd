packages:
  - packages/*
  - apps/*
  - clients/*
  - benchmarks
  - releases

catalog:
  rxjs: ^7.8.2
  zod: ^4.6.7

# Their binaries arrive as optional dependencies, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract

updateNotifier: false
# `npm start` has no terminal to ask on when node_modules came from another package manager.
confirmModulesPurge: false
