name: Move the major tag
on:
  release:
    # Not for a pre-release.
    types: [released]
permissions:
  contents: write
concurrency: release
jobs:
  tag:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Point the major tag at its newest release
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          major=${TAG%%.*}
          newest=$(git tag --list --sort=-version:refname "$major.*" | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | head -n 1)
          if [ "$TAG" != "$newest" ]; then
            echo "$TAG is not the newest release of $major, so that tag stays."
            exit 0
          fi
          git push --force origin "$TAG^{commit}:refs/tags/$major"
