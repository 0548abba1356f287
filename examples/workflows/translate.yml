name: Localization
on: [pull_request, merge_group]
permissions:
  contents: write
  pull-requests: write
  statuses: write
# One run at a time, so that two pushes do not pay for the same strings. Cancelling a run would lose what it paid for.
concurrency: localization-${{ github.ref }}
jobs:
  stringward:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/stringward@v1
        with:
          provider: deepl
          provider-key: ${{ secrets.DEEPL_KEY }}
