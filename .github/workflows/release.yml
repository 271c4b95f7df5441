name: Release
on:
  push:
    branches: [main]
concurrency: release
permissions:
  contents: write
  pull-requests: write
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
      # Given a command to publish, the action would run it on every push that leaves no changeset.
      - id: version
        env:
          BEFORE: ${{ github.event.before }}
        run: |
          if git diff "$BEFORE" HEAD -- packages/core/package.json | grep -q '^+  "version"'; then
            echo 'publish=npx changeset publish' >> "$GITHUB_OUTPUT"
          fi
      - uses: changesets/action@v1
        with:
          version: node scripts/version.js
          publish: ${{ steps.version.outputs.publish }}
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
