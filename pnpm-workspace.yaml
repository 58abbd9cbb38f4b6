packages:
  - packages/*
  - apps/*
  - docs

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msgpackr-extract
