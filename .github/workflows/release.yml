# For a tag such as v0.1.0: builds the binaries and epure.html, attaches them to a release, and
# publishes epure.html as the project's page.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        include:
          # Linked statically, it runs whatever the age of a system's C library.
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl }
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
      - uses: actions/checkout@v6
      - run: rustup update --no-self-update stable && rustup target add ${{ matrix.target }}
      - if: runner.os == 'Linux'
        run: sudo apt-get update -qq && sudo apt-get install -y -qq musl-tools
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
      - uses: actions/upload-artifact@v7
        with:
          name: epure-${{ matrix.target }}
          path: packed/*

  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: rustup update --no-self-update stable && web/build
      - uses: actions/upload-artifact@v7
        with:
          name: epure-page
          path: out/epure.html
      - run: mkdir site && cp out/epure.html site/index.html && cp out/epure.html site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  publish:
    needs: [build, page]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: epure-*
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes epure-* epure.html
        env:
          GH_TOKEN: ${{ github.token }}

  site:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
