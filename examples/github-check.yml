# Fails a pull request that makes the code slower. The result is in the job's summary.
# container-advisor has to be among the project's devDependencies.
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
          # This checks out the pull request's merge commit, whose first parent is the base branch.
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm ci
      # If the measured code is compiled, build it here, and add: --prepare "npm ci && npm run build"
      - run: node_modules/.bin/container-advisor check --against HEAD^1 --out results/check.json
      - if: ${{ !cancelled() && hashFiles('results/check.json') != '' }}
        run: node_modules/.bin/container-advisor report results/check.json --format html > results/check.html
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: container-advisor
          path: results/check.*
