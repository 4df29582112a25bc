"""Exact in the SI since 2019."""

R = 8.31446261815324  # J/(mol K), which is also MPa cm³/(mol K)
AVOGADRO = 6.02214076e23  # 1/mol

TABLE_NAME = "name in the table"  # among a named fluid's constants, where no user can type it
