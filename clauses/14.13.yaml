section: 14.13
title: Annual report to the PUCT
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.13(1)(a)
        kind: executable
        summary: Existing renewable MW in Texas, by technology.
      - id: 14.13(1)(b)
        kind: executable
        summary: New renewable MW in Texas, by technology.
      - id: 14.13(1)(c)
        kind: executable
        summary: Participating capacity outside Texas, by technology.
      - id: 14.13(1)(d)
        kind: attested
        summary: What aggregators did.
        reason: The item copies ERCOT's records, so only the filed report can show it.
      - id: 14.13(1)(e)
        kind: attested
        summary: Who owns or runs each facility.
        reason: The item copies ERCOT's records, so only the filed report can show it.
      - id: 14.13(1)(f)
        kind: attested
        summary: When each new facility first produced.
        reason: The item copies ERCOT's records, so only the filed report can show it.
      - id: 14.13(1)(g)
        kind: executable
        summary: Renewable MWh generated.
      - id: 14.13(1)(h)
        kind: attested
        summary: Units that retired.
        reason: The item copies ERCOT's records, so only the filed report can show it.
      - id: 14.13(1)(i)
        kind: attested
        summary: The Retail Entities that took part.
        reason: The item copies ERCOT's records, so only the filed report can show it.
      - id: 14.13(1)(k)
        kind: attested
        summary: The offsets that each Retail Entity used.
        reason: The item copies ERCOT's records, so only the filed report can show it.
        unless: [NPRR1250]
      - id: 14.13(1)(l)
        kind: attested
        summary: Each offset generator, with its offsets and its year's production.
        reason: The item copies ERCOT's records, so only the filed report can show it.
        unless: [NPRR1250]
      - id: 14.13(1)(m)
        kind: executable
        summary: 'Each participant''s retired RECs: mandatory, voluntary, expired and in total.'
        unless: [NPRR1250]
      - id: 14.13(1)(n)
        kind: executable
        summary: 'Each participant''s retired Compliance Premiums: mandatory, expired and in total.'
        unless: [NPRR1250]
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 14.13(1)
        kind: attested
        summary: >-
          By the date in the PUCT's rule, ERCOT reports on the last Compliance Period. The report holds every item
          below.
        reason: Only the filing can show it, and its date is in the PUCT's rule.
      - id: 14.13(1)(j)
        kind: attested
        summary: Each Retail Entity's final RPS requirement.
        reason: The item copies ERCOT's records, so only the filed report can show it.
      - id: 14.13(1)(o)
        kind: executable
        summary: The Retail Entities that met the RPS.
      - id: 14.13(1)(p)
        kind: executable
        summary: The Retail Entities that missed the RPS, and by how many RECs.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 14.13(1)
        kind: attested
        summary: >-
          By the date in the PUCT's rule, ERCOT reports on the last Compliance Period. The report holds every item
          below.
        reason: Only the filing can show it, and its date is in the PUCT's rule.
        unless: [NPRR1250]
      - id: 14.13(1)(j)
        kind: attested
        summary: Each Retail Entity's FSRR.
        reason: The item copies ERCOT's records, so only the filed report can show it.
        unless: [NPRR1250]
      - id: 14.13(1)(o)
        kind: executable
        summary: The Retail Entities that met the solar standard.
        unless: [NPRR1250]
      - id: 14.13(1)(p)
        kind: executable
        summary: The Retail Entities that missed the solar standard, and by how many RECs.
        unless: [NPRR1250]
  - name: NPRR1250
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1250]
    clauses:
      - id: 14.13(1)
        kind: attested
        summary: >-
          By the date in the PUCT's rule, ERCOT reports on the last Compliance Period. The report holds every item
          below.
        reason: Only the filing can show it, and its date is in the PUCT's rule.
      - id: 14.13(1)(j)
        kind: attested
        labels: {"14.13(1)(k)": Board Report on NPRR1218}
        summary: The offsets that each Retail Entity used.
        reason: The item copies ERCOT's records, so only the filed report can show it.
      - id: 14.13(1)(k)
        kind: attested
        labels: {"14.13(1)(l)": Board Report on NPRR1218}
        summary: Each offset generator, with its offsets and its year's production.
        reason: The item copies ERCOT's records, so only the filed report can show it.
      - id: 14.13(1)(l)
        kind: executable
        labels: {"14.13(1)(m)": Board Report on NPRR1218}
        summary: 'Each participant''s retired RECs: mandatory, voluntary, expired and in total.'
      - id: 14.13(1)(m)
        kind: executable
        labels: {"14.13(1)(n)": Board Report on NPRR1218}
        summary: 'Each participant''s retired Compliance Premiums: mandatory, expired and in total.'
