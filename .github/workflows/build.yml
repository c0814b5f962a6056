name: build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Each binary is built on its own platform, and then tested there.
  prebuild:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: linux-x64, runner: ubuntu-24.04, image: "quay.io/pypa/manylinux_2_28_x86_64" }
          - { name: linux-arm64, runner: ubuntu-24.04-arm, image: "quay.io/pypa/manylinux_2_28_aarch64" }
          - { name: linux-x64-musl, runner: ubuntu-24.04, image: "node:20-alpine" }
          - { name: darwin-x64, runner: macos-15-intel }
          - { name: darwin-arm64, runner: macos-15 }
          - { name: win32-x64, runner: windows-2022 }
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.image }}
    steps:
      - if: matrix.name == 'linux-x64-musl'
        run: apk add --no-cache g++ make python3 git
      - uses: actions/checkout@v6
      - if: matrix.name != 'linux-x64-musl'
        uses: actions/setup-node@v6
        with: { node-version: 20 }
      - if: startsWith(matrix.image, 'quay.io')
        run: echo 'npm_config_python=/opt/python/cp312-cp312/bin/python' >> "$GITHUB_ENV"
      - run: npm ci --ignore-scripts
      - run: npm run prebuilds -- host
      - run: npx tsc
      # The public data sets, Redis and Chromium are not here; without CI set, their tests skip.
      - run: npx vitest run
        env: { CI: "" }
      - uses: actions/upload-artifact@v6
        with: { name: "prebuild-${{ matrix.name }}", path: prebuilds }

  wasm:
    runs-on: ubuntu-24.04
    container: emscripten/emsdk:4.0.9
    steps:
      - uses: actions/checkout@v6
      - run: npm ci --ignore-scripts
      - run: npm run prebuilds -- wasm32
      - uses: actions/upload-artifact@v6
        with: { name: prebuild-wasm32, path: prebuilds }

  tarball:
    needs: [prebuild, wasm]
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 20 }
      - uses: actions/download-artifact@v7
        with: { pattern: "prebuild-*", path: prebuilds, merge-multiple: true }
      - run: sudo apt-get update && sudo apt-get install -y qemu-user
      - run: npm ci --ignore-scripts
      - run: npm run test:package
      - run: npm pack
      - uses: actions/upload-artifact@v6
        with: { name: tarball, path: "blockfit-*.tgz" }
