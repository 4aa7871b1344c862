# The Action, from a copy of its repository at tools/container-advisor, such as a submodule.
name: container-advisor

on:
  pull_request:
  push:
    branches: [main]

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
          submodules: true
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - id: advisor
        uses: ./tools/container-advisor
        with:
          scenarios: bench
          arguments: |
            --threshold
            10%
      - if: ${{ !cancelled() && steps.advisor.outputs.html != '' }}
        uses: actions/upload-artifact@v7
        with:
          name: container-advisor
          path: ${{ steps.advisor.outputs.html }}

  history:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          submodules: true
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - uses: ./tools/container-advisor
        with:
          command: bench
          scenarios: bench
          history-branch: container-advisor-history
