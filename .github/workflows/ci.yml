name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run

  action:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: The example farm passes
        uses: ./
        with:
          working-directory: fixtures/example-farm
      - name: Change a feed analysis
        run: node scripts/demo.mjs --change-only fixtures/example-farm
      - name: The changed farm fails
        id: driftgate
        uses: ./
        continue-on-error: true
        with:
          working-directory: fixtures/example-farm
      - if: steps.driftgate.outputs.status != 'changed'
        run: exit 1
