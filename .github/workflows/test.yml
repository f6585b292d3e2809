# Tests on Linux, macOS and Windows, and leaves the site and the packages as artifacts.
name: Test

on:
  pull_request:
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-latest
    # The oldest system that is supported, so that its package installs on the newer ones too.
    container:
      image: debian:12
      options: --init --shm-size=2g
    timeout-minutes: 90
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: git config --global safe.directory '*'
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: tools/setup web
      - name: Check that the pinned Emscripten is used
        run: cmake -P cmake/ChooseEmscripten.cmake 2>&1 | grep "^$(cat emsdk-version.txt) "
      - run: .ci/run
      - run: cpack --config build/native/CPackConfig.cmake
      - run: mkdir packages && cp build/web/*.zip build/windows/*.zip build/native/*.deb packages
      - uses: actions/upload-artifact@v4
        with:
          name: packages-linux
          path: packages
          if-no-files-found: error

  windows:
    needs: linux
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          name: packages-linux
      - run: 7z x turtle-playground-*-windows.zip && mv turtle-playground-*-windows unpacked
      - run: unpacked/turtle-playground.exe --version | grep turtle-playground
      - run: node --test tests/cli/*.test.mjs
        env:
          TURTLE_BIN: unpacked

  macos:
    needs: linux
    runs-on: macos-latest
    timeout-minutes: 60
    env:
      MACOSX_DEPLOYMENT_TARGET: "12.0"
    steps:
      - uses: actions/checkout@v4
      - run: tools/test
      - uses: actions/download-artifact@v4
        with:
          name: packages-linux
      - name: Put the site of the pinned Emscripten in the bundle
        run: rm -r build/web/site && unzip -q turtle-playground-site.zip -d build/web/site
      - run: cpack --config build/native/CPackConfig.cmake
      - uses: actions/upload-artifact@v4
        with:
          name: packages-macos
          path: build/native/*.tar.gz
          if-no-files-found: error
