name: Localization
on: pull_request
permissions:
  contents: read
  pull-requests: write
jobs:
  stringward:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/stringward@v1
