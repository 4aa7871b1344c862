# Fails a pull request that makes the code slower, and says so in a comment and in the job's summary.
# To accept a slowdown, end a commit's message with the line "Accept-Regression: <the benchmark's name>".
# Each commit of the default branch is measured too, and its history kept on the branch container-advisor-history.

name: container-advisor

on:
  pull_request:
  push:
    branches:
      - main

jobs:
  check:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version-file: .nvmrc
      - run: npm ci
      - name: Compare with the base branch
        run: node_modules/.bin/container-advisor check --against HEAD^1 --out "$RUNNER_TEMP/container-advisor/check.json"
      - name: Comment on the pull request
        if: ${{ !cancelled() }}
        continue-on-error: true
        run: node_modules/.bin/container-advisor publish "$RUNNER_TEMP/container-advisor/check.json" --comment
        env:
          GITHUB_TOKEN: ${{ github.token }}
      - name: Draw the page
        if: ${{ !cancelled() }}
        run: |
          if [ -f "$RUNNER_TEMP/container-advisor/check.json" ]; then
            node_modules/.bin/container-advisor report "$RUNNER_TEMP/container-advisor/check.json" --format html > "$RUNNER_TEMP/container-advisor/check.html"
          fi
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: container-advisor
          path: ${{ runner.temp }}/container-advisor
          overwrite: true

  history:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version-file: .nvmrc
      - run: npm ci
      - run: node_modules/.bin/container-advisor bench --out "$RUNNER_TEMP/container-advisor/bench.json"
      - if: ${{ !cancelled() }}
        run: node_modules/.bin/container-advisor publish "$RUNNER_TEMP/container-advisor/bench.json" --history container-advisor-history
        env:
          GITHUB_TOKEN: ${{ github.token }}
