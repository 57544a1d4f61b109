name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
      # For trusted publishing: the registry takes this run's identity in place of a token.
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          # With the tags, to see whether the umbrella's version has one.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs npm 11.5.1 or later, which comes with this Node.
          node-version: 24
          package-manager-cache: false
      # Opens a pull request while there are changesets. Once that is merged it publishes, if publishing is switched on.
      # v1 is the current line for Changesets 2. v2 needs Changesets 3, which does not run on Node 20.
      - id: changesets
        uses: changesets/action@v1
        with:
          title: Version the packages
          commit: Version the packages
          version: npm run release:version
          publish: ${{ vars.TRUSTED_PUBLISHING == 'true' && 'npm run release:publish' || '' }}
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      - name: Push the umbrella's tag, and those of a publish that partly failed
        if: ${{ !cancelled() && steps.changesets.outputs.published == 'true' }}
        run: git push origin --tags
