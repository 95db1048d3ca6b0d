name: ESP32

on:
  push:
    branches: [main]
  pull_request:
    paths: [firmware/**, "**/chips.py", tests/esphome_port/every_board.yaml, .github/workflows/esp32.yaml]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # Not a part of .ci/run, since ESPHome downloads Espressif's toolchain for it.
  compile:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        board: [esp32, esp32s3, esp32c3]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: pip install esphome==2026.10.0
      - run: esphome -s board ${{ matrix.board }} compile tests/esphome_port/every_board.yaml
