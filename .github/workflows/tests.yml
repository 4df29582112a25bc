name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"

      - name: The manual, as a site
        if: runner.os == 'Linux'
        run: python scripts/build_site.py

      - name: All checks, and LibreOffice
        if: runner.os == 'Linux'
        run: python tests/run.py

      - name: The commands, and the add-in through xlwings' DLL and COM
        if: runner.os == 'Windows'
        run: python tests/windows/run.py

      - name: The reference rows, and a workbook
        if: runner.os == 'macOS'
        run: |
          python -m pip install --constraint tests/constraints.txt . pytest
          python -m pytest --quiet tests/test_reference.py
          eosheet doctor
          eosheet recalc workbooks/preos.xlsx --show roots
