# Moves the major tag (v1) to a release (v1.2.3). CONTRIBUTING.md says how to make one.
name: Release

on:
  release:
    types: [released]

permissions: {}

jobs:
  major-tag:
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Check that the commit is stamped and built for this release
        run: |
          npm ci --ignore-scripts
          npm run release -- "$GITHUB_REPOSITORY" "$TAG"
          npm run bundle -- --check
          git diff --exit-code
      - name: Move the major tag
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          major=${TAG%%.*}
          if gh api --silent "repos/$GITHUB_REPOSITORY/git/ref/tags/$major"; then
            gh api --method PATCH "repos/$GITHUB_REPOSITORY/git/refs/tags/$major" -f sha="$GITHUB_SHA" -F force=true
          else
            gh api "repos/$GITHUB_REPOSITORY/git/refs" -f ref="refs/tags/$major" -f sha="$GITHUB_SHA"
          fi
