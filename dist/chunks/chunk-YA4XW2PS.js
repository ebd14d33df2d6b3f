import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
var driftgate_commands_default=`# Updates, approves and checks on request: from a comment, a label or a manual run.
# The jobs that run the model cannot write, and the jobs that can write run none of the pull request's code.
name: Driftgate commands

on:
  issue_comment:
    types: [created]
  pull_request:
    types: [labeled]
  workflow_dispatch:
    inputs:
      domains:
        description: The domains to update, or nothing for all
        required: false

permissions: {}

jobs:
  authorise:
    name: Authorise the command
    if: >-
      github.event_name == 'workflow_dispatch' || github.event.label.name == 'driftgate:update' ||
      (github.event.issue.pull_request && contains(github.event.comment.body, '/driftgate'))
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    outputs:
      command: \${{ steps.driftgate.outputs.command }}
      sha: \${{ steps.driftgate.outputs.sha }}
      request: \${{ steps.driftgate.outputs.request }}
    steps:
      - uses: put.owner.here/driftgate@v0
        id: driftgate
        with:
          mode: authorise
          domains: \${{ inputs.domains }}

  update:
    name: Record the results
    needs: authorise
    if: needs.authorise.outputs.command == 'update'
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          ref: \${{ needs.authorise.outputs.sha }}
          persist-credentials: false
          lfs: true
      - uses: put.owner.here/driftgate@v0
        with:
          mode: merge
          request: \${{ needs.authorise.outputs.request }}
          config: driftgate.json
      - uses: ./.github/actions/install-model
      - uses: put.owner.here/driftgate@v0
        with:
          mode: update
          request: \${{ needs.authorise.outputs.request }}
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: \${{ !cancelled() }}
        with:
          name: driftgate-update
          path: driftgate-report

  commit:
    name: Commit the expected results
    needs: [authorise, update]
    if: \${{ !cancelled() && needs.authorise.outputs.command != '' }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      sha: \${{ steps.driftgate.outputs.sha }}
      request: \${{ steps.driftgate.outputs.request }}
    steps:
      - uses: actions/checkout@v7
        with:
          ref: \${{ needs.authorise.outputs.sha }}
          persist-credentials: false
          lfs: true
      - uses: actions/download-artifact@v7
        if: needs.authorise.outputs.command == 'update'
        continue-on-error: true # the next step answers that the update failed
        with:
          name: driftgate-update
          path: \${{ runner.temp }}/update
      - uses: put.owner.here/driftgate@v0
        id: driftgate
        with:
          mode: commit
          request: \${{ needs.authorise.outputs.request }}
          reports: \${{ runner.temp }}/update
          config: driftgate.json

  # The ordinary run of a commit by the workflow's own token waits for approval, so the commit is checked here.
  recheck:
    name: Check the new commit
    needs: commit
    if: \${{ !cancelled() && needs.commit.outputs.sha != '' }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          ref: \${{ needs.commit.outputs.sha }}
          persist-credentials: false
          lfs: true
      - uses: put.owner.here/driftgate@v0
        with:
          mode: merge
          request: \${{ needs.commit.outputs.request }}
          config: driftgate.json
      - uses: ./.github/actions/install-model
      - uses: put.owner.here/driftgate@v0
        continue-on-error: true # the verdict goes into the commit status
        with:
          mode: check
          blame-minutes: 10 # if the results changed, search this long for the edit that moved them
          request: \${{ needs.commit.outputs.request }}
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: \${{ !cancelled() }}
        with:
          name: driftgate-report
          path: driftgate-report

  report:
    name: Publish the verdict on the new commit
    needs: [commit, recheck]
    if: \${{ !cancelled() && needs.commit.outputs.sha != '' }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      statuses: write
    steps:
      - uses: actions/download-artifact@v7
        continue-on-error: true # the next step reports that there is no verdict
        with:
          name: driftgate-report
          path: \${{ runner.temp }}/report
      - uses: put.owner.here/driftgate@v0
        continue-on-error: true # the verdict goes into the commit status
        with:
          mode: report
          request: \${{ needs.commit.outputs.request }}
          reports: \${{ runner.temp }}/report
          config: driftgate.json
`;var driftgate_forks_default=`# Runs for forks cannot write, so this publishes their reports. It checks out nothing.
name: Driftgate forks

on:
  workflow_run:
    workflows: [Driftgate]
    types: [completed]

permissions: {}

jobs:
  report:
    name: Publish the verdict on a fork
    if: >-
      github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.conclusion != 'cancelled' &&
      github.event.workflow_run.head_repository.id != github.event.repository.id
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      actions: read
      contents: write
      pull-requests: write
      statuses: write
    steps:
      - uses: actions/download-artifact@v7
        continue-on-error: true # the next step reports that there is no verdict
        with:
          name: driftgate-report
          path: \${{ runner.temp }}/report
          run-id: \${{ github.event.workflow_run.id }}
          github-token: \${{ github.token }}
      - uses: put.owner.here/driftgate@v0
        with:
          mode: report
          reports: \${{ runner.temp }}/report
          config: driftgate.json
`;var driftgate_matrix_default=`# Takes the place of driftgate.yml, and runs each scenario on a machine of its own.
name: Driftgate

on:
  pull_request:
  merge_group:

permissions:
  contents: read

concurrency:
  group: driftgate-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  plan:
    name: Plan the shards
    runs-on: ubuntu-latest
    outputs:
      matrix: \${{ steps.driftgate.outputs.matrix }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: put.owner.here/driftgate@v0
        id: driftgate
        with:
          mode: plan
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: failure() # the last job says why
        with:
          name: driftgate-shard-plan
          path: driftgate-report
          overwrite: true

  shard:
    name: Run the model (\${{ matrix.shard }})
    needs: plan
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: \${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          lfs: true
      - uses: ./.github/actions/install-model
      - uses: put.owner.here/driftgate@v0
        id: driftgate
        continue-on-error: true # the last job gives the verdict
        with:
          shard: \${{ matrix.shard }}
          publish: false
          blame-minutes: 10 # if the results changed, search this long for the edit that moved them
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: \${{ !cancelled() && steps.driftgate.outputs.report-dir }} # and not a report that the checkout came with
        with:
          name: driftgate-shard-\${{ strategy.job-index }}
          path: driftgate-report
          overwrite: true

  # This job can write, and runs none of the pull request's code. A fork's token cannot, so driftgate-forks.yml does.
  publish:
    name: Publish the verdict
    needs: shard
    if: always() # a skipped job would count as passed
    runs-on: ubuntu-latest
    permissions:
      contents: write # to store the charts on a branch of their own
      pull-requests: write # to comment
      statuses: write
    steps:
      - uses: actions/download-artifact@v7
        continue-on-error: true # the next step reports that there is no verdict
        with:
          pattern: driftgate-shard-*
          path: \${{ runner.temp }}/report
      - uses: put.owner.here/driftgate@v0
        with:
          mode: report
          reports: \${{ runner.temp }}/report
          publish: \${{ !github.event.pull_request || github.event.pull_request.head.repo.id == github.event.repository.id }}
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: \${{ !cancelled() }}
        with:
          name: driftgate-report
          path: driftgate-report
          overwrite: true
`;var driftgate_prune_default=`# Drops the charts of closed pull requests, so that their branch does not grow for ever.
name: Driftgate prune

on:
  schedule:
    - cron: '17 3 1 * *'
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: read

jobs:
  prune:
    name: Drop old charts
    runs-on: ubuntu-latest
    steps:
      - uses: put.owner.here/driftgate@v0
        with:
          mode: prune
`;var driftgate_default=`name: Driftgate

on:
  pull_request:
  merge_group:

permissions:
  contents: read

concurrency:
  group: driftgate-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  compare:
    name: Run the model
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          lfs: true
      - uses: ./.github/actions/install-model
      - uses: put.owner.here/driftgate@v0
        id: driftgate
        with:
          publish: false
          blame-minutes: 10 # if the results changed, search this long for the edit that moved them
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: \${{ !cancelled() && steps.driftgate.outputs.report-dir }} # and not a report that the checkout came with
        with:
          name: driftgate-report
          path: driftgate-report
          overwrite: true

  # This job can write, and runs none of the pull request's code. A fork's token cannot, so driftgate-forks.yml does.
  publish:
    name: Publish the verdict
    needs: compare
    if: always() # a skipped job would count as passed
    runs-on: ubuntu-latest
    permissions:
      contents: write # to store the charts on a branch of their own
      pull-requests: write # to comment
      statuses: write
    steps:
      - uses: actions/download-artifact@v7
        continue-on-error: true # the next step reports that there is no verdict
        with:
          name: driftgate-report
          path: \${{ runner.temp }}/report
      - uses: put.owner.here/driftgate@v0
        with:
          mode: report
          reports: \${{ runner.temp }}/report
          publish: \${{ !github.event.pull_request || github.event.pull_request.head.repo.id == github.event.repository.id }}
          config: driftgate.json
`;var install_model_default=`# Written once, for every job that runs the model. Only jobs with a read-only token call it.
name: Install the model
description: Installs and builds what the model needs, before Driftgate runs it.

runs:
  using: composite
  steps:
    # Put your own steps here. Each \`run\` step needs a \`shell\`.
    - run: echo "The model needs nothing installed."
      shell: bash
`;var PLACEHOLDER_ACTION="put.owner.here/driftgate@v0",INSTALL_ACTION="actions/install-model/action.yml",CONFIG_LINE=`          config: driftgate.json
`,scalar=text=>/^[a-z][\w./-]*$/i.test(text)?text:JSON.stringify(text.replaceAll("${{",()=>"${{ '${{' }}"));function workflowsFor(settings){let fitted=template=>template.replaceAll(PLACEHOLDER_ACTION,
()=>settings.action??PLACEHOLDER_ACTION).split(/(?=^ {2}[\w-]+:$)/m).map(job=>fittedJob(job,settings)).join("");return{"workflows/driftgate.yml":fitted(settings.matrix?driftgate_matrix_default:driftgate_default),
"workflows/driftgate-commands.yml":fitted(driftgate_commands_default),"workflows/driftgate-forks.yml":fitted(driftgate_forks_default),"workflows/driftgate-prune.yml":fitted(driftgate_prune_default),[INSTALL_ACTION]:installAction(
settings)}}function fittedJob(job,{inputs,folder}){let inFolder=job.includes("actions/checkout")?folder:void 0,lines=Object.entries({...inputs,"working-directory":inFolder}).flatMap(([name,value])=>value?
`          ${name}: ${scalar(value)}
`:[]),withInputs=job.replaceAll(CONFIG_LINE,()=>lines.join(""));return inFolder?withInputs.replace("path: driftgate-report",()=>`path: ${scalar(`${inFolder}/driftgate-report`)}`):withInputs}function installAction({
pythonInstall,folder}){if(pythonInstall===void 0)return install_model_default;let steps=["- uses: actions/setup-python@v6","  with:","    python-version: '3.12'",...pythonInstall?[`- run: ${pythonInstall}`,
"  shell: bash"]:[],...pythonInstall&&folder?[`  working-directory: ${scalar(folder)}`]:[]];return install_model_default.replace(/^ {4}- run:[^]*/m,()=>steps.map(line=>`    ${line}
`).join(""))}export{PLACEHOLDER_ACTION,INSTALL_ACTION,workflowsFor};
