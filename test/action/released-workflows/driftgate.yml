name: Driftgate

on:
  pull_request:
  merge_group:

permissions:
  contents: write # to store the charts on a branch of their own
  pull-requests: write # to comment
  statuses: write

concurrency:
  group: driftgate-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # Install what your model needs here.
      - uses: put.owner.here/driftgate@v0
        with:
          config: driftgate.json
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: driftgate-report
          path: driftgate-report
