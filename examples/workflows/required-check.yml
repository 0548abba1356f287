name: Localization
# No `paths` filter: a workflow that is skipped leaves its required check pending.
on: [pull_request, merge_group]
permissions:
  contents: read
  pull-requests: write
jobs:
  stringward:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/stringward@v1
        with:
          min-coverage: 95
