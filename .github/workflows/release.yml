name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/ci.yml
    with:
      long: true

  release:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
      NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}

    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - shell: pwsh
        run: ./Build/pack.ps1 -Folder packages -Platforms linux-x64, linux-arm64, osx-x64, osx-arm64, win-x64, win-arm64

      - run: gh release create "$GITHUB_REF_NAME" packages/* --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
      - if: env.NUGET_API_KEY != ''
        run: dotnet nuget push 'packages/*.nupkg' --source nuget.org --api-key "$NUGET_API_KEY" --skip-duplicate
      # The launcher comes last, since it depends on the others. A version with a hyphen is a pre-release.
      - if: env.NODE_AUTH_TOKEN != ''
        run: |
          npm config set "$(npm config get registry | cut -d: -f2-):_authToken" "$NODE_AUTH_TOKEN"
          tag=latest
          if [[ $GITHUB_REF_NAME == *-* ]]; then tag=next; fi
          for package in ./packages/fakecast-[a-z]*.tgz ./packages/fakecast-[0-9]*.tgz; do npm publish "$package" --tag "$tag"; done
