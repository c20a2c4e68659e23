# A GitHub Actions workflow that spreads a suite over four machines and merges their results.
name: Tests
on: [push, pull_request]

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - run: npx tapstack --shard ${{ matrix.shard }}/4 --reporter json=shards/${{ matrix.shard }}.json
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with: { name: "shard-${{ matrix.shard }}", path: shards }

  # Fails if a test failed, and also if a shard is missing or was cut short.
  merge:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - uses: actions/download-artifact@v4
        with: { pattern: "shard-*", path: shards, merge-multiple: true }
      - run: npx tapstack merge shards/*.json --reporter junit=reports/junit.xml --reporter html=reports/index.html
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with: { name: reports, path: reports }
