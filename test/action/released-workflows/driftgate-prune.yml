# Drops the charts of closed pull requests, so that their branch does not grow for ever.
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
    runs-on: ubuntu-latest
    steps:
      - uses: put.owner.here/driftgate@v0
        with:
          mode: prune
