name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  executable:
    strategy:
      matrix:
        include:
          - { os: ubuntu-22.04, runtime: linux-x64, file: wnconvert }
          - { os: macos-latest, runtime: osx-arm64, file: wnconvert }
          - { os: windows-latest, runtime: win-x64, file: wnconvert.exe }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      RUNTIME: ${{ matrix.runtime }}
      FILE: ${{ matrix.file }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Build
        run: dotnet publish src/Cli -c Release -r "$RUNTIME" -o publish -p:Version="${GITHUB_REF_NAME#v}"
      - name: Try it
        run: |
          "publish/$FILE" samples/dict -o sample.xml --validate
      - name: Pack
        run: |
          cp LICENSE README.md publish
          tar -czf "wnconvert-$RUNTIME.tar.gz" -C publish "$FILE" LICENSE README.md
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runtime }}
          path: wnconvert-*.tar.gz

  release:
    needs: executable
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Pack the tool and the libraries
        run: dotnet pack -c Release -o dist -p:Version="${GITHUB_REF_NAME#v}"
      - uses: actions/download-artifact@v5
        with:
          path: dist
          merge-multiple: true
      - name: Publish
        run: gh release create "$GITHUB_REF_NAME" dist/* --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
