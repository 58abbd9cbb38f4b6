packages:
  - packages/*
  - apps/*
  - docs
  - scripts

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msgpackr-extract
