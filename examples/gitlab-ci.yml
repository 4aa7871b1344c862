# For .gitlab-ci.yml. container-advisor has to be among the project's devDependencies.
default:
  image: node:22
  before_script:
    - npm ci

# Fails a merge request that makes the code slower, and lists each comparison among its tests.
advisor-check:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: "0"
  script:
    # A merged-results pipeline tests a merge with the target branch's tip, which is then the base. Any other pipeline
    # leaves that variable empty, and tests the branch alone, against the commit that it started from.
    - node_modules/.bin/container-advisor check --against "${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}" --out check.json
  after_script:
    - node_modules/.bin/container-advisor report check.json --format junit > check.xml
    - node_modules/.bin/container-advisor report check.json --format html > check.html
  artifacts:
    when: always
    paths: [check.json, check.html]
    reports:
      junit: check.xml

# On the default branch: measures on four machines, and merges the shards.
advisor-measure:
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  parallel: 4
  script:
    - node_modules/.bin/container-advisor run --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX.json"
  artifacts:
    when: always
    paths: [shards]

advisor-report:
  needs: [advisor-measure]
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
      when: always
  script:
    - node_modules/.bin/container-advisor report shards --out merged.json --format html > merged.html
  artifacts:
    when: always
    paths: [merged.json, merged.html]
