# Builds the binaries and epure.html for a tag such as v0.1.0 and attaches them to a release.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  build:
    strategy:
      matrix:
        include:
          # An older image gives a binary that runs on older systems too.
          - { os: ubuntu-22.04, target: x86_64-unknown-linux-gnu }
          - { os: windows-latest, target: x86_64-pc-windows-msvc, flags: -C target-feature=+crt-static }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin, foreign: true }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      NAME: epure-${{ github.ref_name }}-${{ matrix.target }}
      RUSTFLAGS: ${{ matrix.flags }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup update --no-self-update stable && rustup target add ${{ matrix.target }}
      - run: cargo install --locked --path . --target ${{ matrix.target }} --root installed
      - name: Render a starter in an empty folder
        if: ${{ !matrix.foreign }}
        run: |
          mkdir trial && cd trial
          ../installed/bin/epure new table-5-1
          ../installed/bin/epure render table-5-1.yaml
          test -s out/table-5-1-0-solution.pdf
      - name: Pack
        run: |
          mkdir "$NAME" packed
          cp -r installed/bin/* README.md LICENSE-* NOTICE docs "$NAME"
          if [ "$RUNNER_OS" = Windows ]; then 7z a "packed/$NAME.zip" "$NAME"; else tar czf "packed/$NAME.tar.gz" "$NAME"; fi
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: packed/*

  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup update --no-self-update stable && web/build
      - uses: actions/upload-artifact@v4
        with:
          name: page
          path: out/epure.html

  publish:
    needs: [build, page]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes epure-* epure.html
        env:
          GH_TOKEN: ${{ github.token }}
