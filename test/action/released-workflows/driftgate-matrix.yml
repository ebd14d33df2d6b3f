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

  shard:
    needs: plan
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # Install what your model needs here.
      - uses: put.owner.here/driftgate@v0
        continue-on-error: true # the last job gives the verdict
        with:
          shard: ${{ matrix.shard }}
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        with:
          name: driftgate-shard-${{ strategy.job-index }}
          path: driftgate-report
          overwrite: true

  check:
    needs: shard
    if: always() # a skipped job would count as passed
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      statuses: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: driftgate-shard-*
          path: ${{ runner.temp }}/shards
      - uses: put.owner.here/driftgate@v0
        with:
          mode: report
          reports: ${{ runner.temp }}/shards
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: driftgate-report
          path: driftgate-report
          overwrite: true
