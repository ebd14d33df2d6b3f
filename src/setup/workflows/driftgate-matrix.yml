# Takes the place of driftgate.yml, and runs each scenario on a machine of its own.
name: Driftgate

on:
  pull_request:
  merge_group:

permissions:
  contents: read

concurrency:
  group: driftgate-${{ github.ref }}
  cancel-in-progress: true

jobs:
  plan:
    name: Plan the shards
    runs-on: ubuntu-latest
    outputs:
      matrix: ${{ steps.driftgate.outputs.matrix }}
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
    name: Run the model (${{ matrix.shard }})
    needs: plan
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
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
          shard: ${{ matrix.shard }}
          publish: false
          blame-minutes: 10 # if the results changed, search this long for the edit that moved them
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() && steps.driftgate.outputs.report-dir }} # and not a report that the checkout came with
        with:
          name: driftgate-shard-${{ strategy.job-index }}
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
          path: ${{ runner.temp }}/report
      - uses: put.owner.here/driftgate@v0
        with:
          mode: report
          reports: ${{ runner.temp }}/report
          publish: ${{ !github.event.pull_request || github.event.pull_request.head.repo.id == github.event.repository.id }}
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: driftgate-report
          path: driftgate-report
          overwrite: true
