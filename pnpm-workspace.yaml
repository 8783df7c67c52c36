packages:
  - packages/*
  - apps/*

# esbuild's binary comes in a platform package, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
