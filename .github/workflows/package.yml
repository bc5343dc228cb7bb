name: Package

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, macos-latest, windows-2022]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Build the archive and the installer
        run: scripts/package --installer
      - name: Try the archive
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb libgtk-3-0 libxtst6
          scripts/test-package target/package/*.tar.gz
      - name: Try the command line
        if: runner.os != 'Linux'
        env:
          SOBA: ${{ runner.os == 'macOS' && 'Soba.app/Contents/app/bin/soba' || 'Soba/app/bin/soba.cmd' }}
        run: |
          "target/package/$SOBA" new target/trial --template todo
          "target/package/$SOBA" export target/trial --target extension --out target/trial.zip
      - uses: actions/upload-artifact@v4
        with:
          name: soba-${{ runner.os }}
          path: target/package/soba-*
          if-no-files-found: error
          compression-level: 0
