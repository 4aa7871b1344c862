packages:
  - packages/*
# With the default linker, a later `npm install` in this folder hangs.
nodeLinker: hoisted
allowBuilds:
  esbuild: false
