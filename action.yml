name: container-advisor
description: Fails a build when containers or functions get slower, and writes the result to the job summary.

inputs:
  command:
    description: check, run or complexity.
    default: check
  against:
    description: For check, the git ref to compare with. In a pull request, HEAD^1 is the base branch.
    default: HEAD^1
  scenarios:
    description: Scenarios, or subjects for complexity, one a line.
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
          check | run | complexity) args=("$ADVISOR_COMMAND") ;;
          *)
            echo 'The input "command" takes check, run or complexity.' >&2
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
        while IFS= read -r line; do
          if [[ -n "$line" ]]; then args+=("$line"); fi
        done <<<"${ADVISOR_ARGUMENTS//$'\r'/}"

        # The project's own copy if it installed one, or else the checkout that this action came from.
        advisor=(node_modules/.bin/container-advisor)
        if [[ ! -x "${advisor[0]}" ]]; then
          node "$GITHUB_ACTION_PATH/scripts/setup.mjs"
          advisor=(node "$GITHUB_ACTION_PATH/packages/runner/bin/container-advisor.js")
        fi

        folder="$(mktemp -d "$RUNNER_TEMP/container-advisor.XXXXXX")"
        code=0
        "${advisor[@]}" "${args[@]}" --out "$folder/report.json" || code=$?
        echo "exit-code=$code" >>"$GITHUB_OUTPUT"
        if [[ -f "$folder/report.json" ]]; then
          export GITHUB_STEP_SUMMARY=''
          "${advisor[@]}" report "$folder/report.json" --format html >"$folder/report.html"
          "${advisor[@]}" report "$folder/report.json" --format markdown >"$folder/report.md"
          printf '%s\n' "json=$folder/report.json" "html=$folder/report.html" "markdown=$folder/report.md" >>"$GITHUB_OUTPUT"
        fi
        exit "$code"
