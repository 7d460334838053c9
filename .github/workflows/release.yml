# Builds the npm package with six prebuilt addons, the WASM and the extension, and tries the package
# on each of those platforms. For a tag it then drafts a release. It publishes to no registry.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Check that the tag names the package's version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(jq --raw-output .version package.json)"
      - run: npm ci
      - run: npm run build:vscode
      - run: bash .ci/addons .
      - name: Gather the files
        run: |
          mkdir release
          npm pack --ignore-scripts --pack-destination release
          cp tree-sitter-powershell.wasm editors/vscode/tree-sitter-posh.vsix release
      - uses: actions/upload-artifact@v6
        with:
          name: release
          path: release
          if-no-files-found: error

  try:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        system:
          - ubuntu-24.04
          - ubuntu-24.04-arm
          - windows-2025
          - windows-11-arm
          - macos-15-intel
          - macos-15
    runs-on: ${{ matrix.system }}
    timeout-minutes: 20
    defaults:
      run:
        shell: bash
    env:
      POSH_PREBUILT: 1
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/download-artifact@v7
        with:
          name: release
          path: release
      - run: node test/platforms/install.js "$RUNNER_TEMP/installed" release/*.tgz
      - name: Test on WASM
        run: POSH_BACKEND=wasm node --test
        working-directory: ${{ runner.temp }}/installed
      - name: Test on the prebuilt addon
        run: |
          npm install tree-sitter@0.25
          POSH_BACKEND=native node --test
        working-directory: ${{ runner.temp }}/installed

  draft:
    if: github.ref_type == 'tag'
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: release
          path: release
      - run: gh release create "$GITHUB_REF_NAME" release/* --draft --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
