# Runs for forks and for Dependabot cannot write, so this publishes their reports. It checks out nothing.
name: Driftgate forks

on:
  workflow_run:
    workflows: [Driftgate]
    types: [completed]

permissions: {}

jobs:
  report:
    if: >-
      github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.conclusion != 'cancelled' &&
      (github.event.workflow_run.head_repository.id != github.event.repository.id ||
      github.event.workflow_run.actor.login == 'dependabot[bot]')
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
          path: ${{ runner.temp }}/report
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - uses: put.owner.here/driftgate@v0
        with:
          mode: report
          reports: ${{ runner.temp }}/report
          config: driftgate.json
