name: CI
on:
  pull_request:
  merge_group:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          # The oldest that is supported. The script runs the bundles on Node 24 too.
          node-version: 20
          cache: npm
      - run: sh .ci/run

  fixtures:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: demo
        name: Run the Action on the demo's pull request
        uses: ./
        with:
          paths: fixtures/demo/pull-request
          scope: all
          comment: false
          fail-on: never
          provider: pseudo
          deliver: files
      - name: It finds the two planted errors
        shell: bash
        env:
          ERRORS: ${{ steps.demo.outputs.errors }}
        run: test "$ERRORS" = 2
