# Tests every pull request and every commit on main, and publishes the tested dist/ of main to
# GitHub Pages. In the repository's settings, set Pages → Source to "GitHub Actions".
name: CI

on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    # Named, because the packages that scripts/test installs differ between releases.
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - uses: actions/cache@v6
        with:
          path: |
            ~/.cache/omegalab
            ~/.cargo/registry
            target
          key: test-${{ hashFiles('**/Cargo.lock', 'tests/requirements.txt') }}
          restore-keys: test-
      - run: scripts/test
      - if: github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  semver:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: obi1kenobi/cargo-semver-checks-action@v2
        with:
          package: omegalab
          # The first release.
          baseline-rev: bcba09090e36e76c0423ed365ecf0f6c17acdb83
          feature-group: all-features
          # Below 1.0, a new minor version would otherwise excuse any break.
          release-type: minor

  deploy:
    if: github.ref == 'refs/heads/main'
    needs: [test, semver]
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
