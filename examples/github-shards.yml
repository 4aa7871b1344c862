# Measures the scenarios on four machines, and merges the shards into one report.
# container-advisor has to be among the project's devDependencies.
name: container-advisor shards

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  measure:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: npm ci
      - run: node_modules/.bin/container-advisor run --shard "$SHARD"
        env:
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: results/*-run.json
          overwrite: true

  report:
    needs: measure
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: npm ci
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: shards
      - run: node_modules/.bin/container-advisor report shards --out merged.json
      - if: ${{ !cancelled() && hashFiles('merged.json') != '' }}
        run: node_modules/.bin/container-advisor report merged.json --format html > merged.html
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: container-advisor
          path: merged.*
          overwrite: true
