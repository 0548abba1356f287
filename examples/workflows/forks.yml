name: Localization
on: pull_request_target
permissions:
  contents: read
  pull-requests: write
jobs:
  stringward:
    runs-on: ubuntu-latest
    steps:
      # The default branch. Never check the pull request out under this event.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/stringward@v1
