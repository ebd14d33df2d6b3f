# Updates, approves and checks on request: from a comment, a label or a manual run.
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
      command: ${{ steps.driftgate.outputs.command }}
      sha: ${{ steps.driftgate.outputs.sha }}
      request: ${{ steps.driftgate.outputs.request }}
    steps:
      - uses: put.owner.here/driftgate@v0
        id: driftgate
        with:
          mode: authorise
          domains: ${{ inputs.domains }}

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
          ref: ${{ needs.authorise.outputs.sha }}
          persist-credentials: false
          lfs: true
      - uses: put.owner.here/driftgate@v0
        with:
          mode: merge
          request: ${{ needs.authorise.outputs.request }}
          config: driftgate.json
      - uses: ./.github/actions/install-model
      - uses: put.owner.here/driftgate@v0
        with:
          mode: update
          request: ${{ needs.authorise.outputs.request }}
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: driftgate-update
          path: driftgate-report

  commit:
    name: Commit the expected results
    needs: [authorise, update]
    if: ${{ !cancelled() && needs.authorise.outputs.command != '' }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      sha: ${{ steps.driftgate.outputs.sha }}
      request: ${{ steps.driftgate.outputs.request }}
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ needs.authorise.outputs.sha }}
          persist-credentials: false
          lfs: true
      - uses: actions/download-artifact@v7
        if: needs.authorise.outputs.command == 'update'
        continue-on-error: true # the next step answers that the update failed
        with:
          name: driftgate-update
          path: ${{ runner.temp }}/update
      - uses: put.owner.here/driftgate@v0
        id: driftgate
        with:
          mode: commit
          request: ${{ needs.authorise.outputs.request }}
          reports: ${{ runner.temp }}/update
          config: driftgate.json

  # The ordinary run of a commit by the workflow's own token waits for approval, so the commit is checked here.
  recheck:
    name: Check the new commit
    needs: commit
    if: ${{ !cancelled() && needs.commit.outputs.sha != '' }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ needs.commit.outputs.sha }}
          persist-credentials: false
          lfs: true
      - uses: put.owner.here/driftgate@v0
        with:
          mode: merge
          request: ${{ needs.commit.outputs.request }}
          config: driftgate.json
      - uses: ./.github/actions/install-model
      - uses: put.owner.here/driftgate@v0
        continue-on-error: true # the verdict goes into the commit status
        with:
          mode: check
          blame-minutes: 10 # if the results changed, search this long for the edit that moved them
          request: ${{ needs.commit.outputs.request }}
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: driftgate-report
          path: driftgate-report

  report:
    name: Publish the verdict on the new commit
    needs: [commit, recheck]
    if: ${{ !cancelled() && needs.commit.outputs.sha != '' }}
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
          path: ${{ runner.temp }}/report
      - uses: put.owner.here/driftgate@v0
        continue-on-error: true # the verdict goes into the commit status
        with:
          mode: report
          request: ${{ needs.commit.outputs.request }}
          reports: ${{ runner.temp }}/report
          config: driftgate.json
