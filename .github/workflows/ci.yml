# Runs the same checks as .ci/run does anywhere else.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    container:
      image: debian:12
      # Browsers need more shared memory than a container's 64 MB.
      options: --shm-size=2g --init
    steps:
      # Without git the checkout is only an archive, and tests/package clones it.
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends git ca-certificates
      - uses: actions/checkout@v7
      # The workspace and the home folder belong to the runner's user, and the steps run as root.
      - run: git config --system --add safe.directory '*'
      - run: HOME=/root .ci/run
