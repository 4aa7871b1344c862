name: container-advisor
description: Fails a build when containers or functions get slower, comments on the pull request, and keeps a history.

inputs:
  command:
    description: check, bench, run or complexity.
    default: check
  against:
    description: For check, the git ref to compare with. In a pull request, HEAD^1 is the base branch.
    default: HEAD^1
  scenarios:
    description: Scenarios, benchmark files or their folders, or subjects for complexity, one a line.
    default: ""
  prepare:
    description: For check, the command that readies the other revision, such as "npm ci && npm run build".
    default: ""
  budget:
    description: The time for each scenario, such as 30s.
    default: ""
  shard:
    description: One part of the work, such as 2/4.
    default: ""
  arguments:
    description: More arguments, one a line. No shell reads them, so they need no quotes.
    default: ""
  working-directory:
    description: The project's folder.
    default: .
  comment:
    description: "Whether to keep one comment on the pull request up to date. It needs pull-requests: write."
    default: "true"
  comment-id:
    description: Tells apart the comments of one job, such as those of a matrix.
    default: ""
  history-branch:
    description: "For bench, run and complexity outside a pull request, the branch that keeps their history. It needs contents: write."
    default: ""
  history-folder:
    description: The folder on that branch.
    default: container-advisor
  token:
    description: The token for the comment and the branch. The measured code is not given it.
    default: ${{ github.token }}

outputs:
  json:
    description: The path of the JSON document.
    value: ${{ steps.measure.outputs.json }}
  html:
    description: The path of the HTML page.
    value: ${{ steps.measure.outputs.html }}
  markdown:
    description: The path of the Markdown, which fits a pull request comment.
    value: ${{ steps.measure.outputs.markdown }}
  exit-code:
    description: 0 done, 1 a regression or a broken expectation, 2 bad input, 3 nothing could be measured.
    value: ${{ steps.measure.outputs.exit-code }}

runs:
  using: composite
  steps:
    - id: measure
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs go through the environment, and never into the script's text, so that they stay data.
      env:
        ADVISOR_COMMAND: ${{ inputs.command }}
        ADVISOR_AGAINST: ${{ inputs.against }}
        ADVISOR_SCENARIOS: ${{ inputs.scenarios }}
        ADVISOR_PREPARE: ${{ inputs.prepare }}
        ADVISOR_BUDGET: ${{ inputs.budget }}
        ADVISOR_SHARD: ${{ inputs.shard }}
        ADVISOR_ARGUMENTS: ${{ inputs.arguments }}
      run: |
        case "$ADVISOR_COMMAND" in
          check | bench | run | complexity) args=("$ADVISOR_COMMAND") ;;
          *)
            echo 'The input "command" takes check, bench, run or complexity.' >&2
            echo 'exit-code=2' >>"$GITHUB_OUTPUT"
            exit 2
            ;;
        esac
        while IFS= read -r line; do
          case "$line" in
            '') ;;
            -*) args+=("./$line") ;;
            *) args+=("$line") ;;
          esac
        done <<<"${ADVISOR_SCENARIOS//$'\r'/}"
        if [[ "$ADVISOR_COMMAND" == check ]]; then args+=(--against "$ADVISOR_AGAINST"); fi
        if [[ -n "$ADVISOR_PREPARE" ]]; then args+=(--prepare "$ADVISOR_PREPARE"); fi
        if [[ -n "$ADVISOR_BUDGET" ]]; then args+=(--budget "$ADVISOR_BUDGET"); fi
        if [[ -n "$ADVISOR_SHARD" ]]; then args+=(--shard "$ADVISOR_SHARD"); fi
        # From a line "--" on, the words are a command to measure, and no flag of ours may follow them.
        program=()
        while IFS= read -r line; do
          if [[ -z "$line" ]]; then continue; fi
          if [[ "$line" == -- || ${#program[@]} -gt 0 ]]; then program+=("$line"); else args+=("$line"); fi
        done <<<"${ADVISOR_ARGUMENTS//$'\r'/}"

        # The project's own copy if it installed one, or else the checkout that this action came from.
        advisor=(node_modules/.bin/container-advisor)
        if [[ ! -x "${advisor[0]}" ]]; then
          node "$GITHUB_ACTION_PATH/scripts/setup.mjs"
          advisor=(node "$GITHUB_ACTION_PATH/packages/runner/bin/container-advisor.js")
        fi

        folder="$(mktemp -d "$RUNNER_TEMP/container-advisor.XXXXXX")"
        code=0
        "${advisor[@]}" "${args[@]}" --out "$folder/report.json" "${program[@]}" || code=$?
        printf '%s\n' "exit-code=$code" "folder=$folder" >>"$GITHUB_OUTPUT"
        if [[ -f "$folder/report.json" ]]; then
          export GITHUB_STEP_SUMMARY=''
          "${advisor[@]}" report "$folder/report.json" --format html >"$folder/report.html"
          "${advisor[@]}" report "$folder/report.json" --format markdown >"$folder/report.md"
          printf '%s\n' "json=$folder/report.json" "html=$folder/report.html" "markdown=$folder/report.md" >>"$GITHUB_OUTPUT"
        fi
        exit "$code"

    # A step of its own, so that the measured code never has the token in its environment.
    - id: publish
      if: ${{ !cancelled() && steps.measure.outputs.folder != '' }}
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        GITHUB_TOKEN: ${{ inputs.token }}
        ADVISOR_FOLDER: ${{ steps.measure.outputs.folder }}
        ADVISOR_COMMAND: ${{ inputs.command }}
        ADVISOR_COMMENT: ${{ inputs.comment }}
        ADVISOR_COMMENT_ID: ${{ inputs.command }} ${{ inputs.working-directory }} ${{ inputs.shard }} ${{ inputs.comment-id }}
        ADVISOR_BRANCH: ${{ inputs.history-branch }}
        ADVISOR_BRANCH_FOLDER: ${{ inputs.history-folder }}
      run: |
        advisor=(node_modules/.bin/container-advisor)
        if [[ ! -x "${advisor[0]}" ]]; then advisor=(node "$GITHUB_ACTION_PATH/packages/runner/bin/container-advisor.js"); fi
        report="$ADVISOR_FOLDER/report.json"

        # The verdict does not depend on whether GitHub took the comment.
        if [[ "$ADVISOR_COMMENT" == true && "$GITHUB_EVENT_NAME" == pull_request* ]]; then
          "${advisor[@]}" publish "$report" --comment "--comment-id=$ADVISOR_COMMENT_ID" ||
            echo '::warning::container-advisor could not write its comment. The log of this step says why.'
        fi
        if [[ -n "$ADVISOR_BRANCH" && "$ADVISOR_COMMAND" != check && -f "$report" ]]; then
          "${advisor[@]}" publish "$report" "--history=$ADVISOR_BRANCH" "--history-folder=${ADVISOR_BRANCH_FOLDER:-container-advisor}"
        fi
