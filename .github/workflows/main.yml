# Tests each change. On main it also deploys the site, and turns changesets into a pull request
# of new versions, whose merge publishes them.
# scripts/README.md lists the settings that the repository and the packages need. npm trusts this
# file by its name, so renaming it stops publishing.
name: Test and release

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # The oldest Node that the packages support. .ci/run installs Debian's packages and the newest.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v7
        with:
          # A test installs from this clone.
          fetch-depth: 0
          persist-credentials: false
      - uses: mamba-org/setup-micromamba@v3
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
          generate-run-shell: false
          post-cleanup: none
      # The checkout belongs to the runner's user, and the container runs as root.
      - run: git config --system --add safe.directory '*'
      - run: bash .ci/run

  publish:
    if: github.event_name == 'push'
    needs: test
    # Trusted publishing works only on GitHub's own runners.
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # npm trades this job's identity for a short-lived token, and adds provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      # Changesets publishes through pnpm, which packs each package and hands it to `npm publish`.
      - uses: pnpm/action-setup@v6
      # Trusted publishing needs npm 11.5.1 or later, which comes with Node 24.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm run setup
      # Version 2 of this action needs Changesets 3, which does not run on Node 20.
      - uses: changesets/action@v1
        id: changesets
        with:
          version: npm run release:version
          publish: npm run release:publish
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      - name: Add the Python wheel to the release
        if: steps.changesets.outputs.published == 'true'
        run: |
          python3 -m pip wheel --no-deps --wheel-dir "$RUNNER_TEMP/wheel" ./apps/python
          version=$(node --print 'require("./apps/cli/package.json").version')
          gh release upload "spikehedron@$version" "$RUNNER_TEMP"/wheel/*.whl
        env:
          GH_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  site:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/configure-pages@v6
        id: pages
      - run: npm run site:build -- --base "$BASE/"
        env:
          BASE: ${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: apps/site/.vitepress/dist
      - uses: actions/deploy-pages@v5
        id: deploy
