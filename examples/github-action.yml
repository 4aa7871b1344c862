# The check through the Action, from a copy of its repository at tools/container-advisor, such as a submodule.
name: container-advisor

on: pull_request

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 2
          submodules: true
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm ci
      - id: advisor
        uses: ./tools/container-advisor
        with:
          scenarios: scenarios
          arguments: |
            --threshold
            10%
      - if: ${{ !cancelled() && steps.advisor.outputs.html != '' }}
        uses: actions/upload-artifact@v4
        with:
          name: container-advisor
          path: ${{ steps.advisor.outputs.html }}
