section: 10.3.2
title: ERCOT-Polled Settlement Meters
wordings:
  - name: baseline
    source: NPRR1212 Board Report, shown in force from the day of that report, and the Nodal Protocols of April 2025
    since: 2024-06-18
    clauses:
      - id: 10.3.2(1)
        kind: attested
        summary: Each TSP and DSP gives ERCOT an approved connection to its EPS Meters.
        reason: It asks for equipment in the field, built to the Settlement Metering Operating Guide. No calculation shows it.
  - name: pre-NPRR1212
    source: NPRR1212 Board Report, baseline text, shown in force from the day of that report
    since: 2024-06-18
    unless: [NPRR1212]
    clauses:
      - id: 10.3.2
        kind: executable
        summary: The section as a whole lets a Resource site energize whether or not it has an ESI ID.
      - id: 10.3.2(2)
        kind: attested
        summary: &polling ERCOT polls meter data automatically through MDAS, and may also ask for it at any time.
        reason: &polled It says how readings travel from a meter to ERCOT. A reading looks the same however it was fetched.
  - name: NPRR1212
    source: Nodal Protocols, April 2025
    requires: [NPRR1212]
    clauses:
      - id: 10.3.2(2)
        kind: executable
        summary: The items apply to a site with Load other than WSL, unless it is behind a NOIE tie meter.
      - id: 10.3.2(2)(a)
        kind: executable
        summary: The site stays unenergized until ERCOT has its ESI IDs and can settle their Load to the right QSE.
      - {id: 10.3.2(2)(b), kind: executable, summary: The Resource Entity asks each serving DSP for ESI IDs.}
      - {id: 10.3.2(2)(c), kind: executable, summary: Each serving DSP sends them to both ERCOT and the Resource Entity.}
      - {id: 10.3.2(2)(d), kind: executable, summary: "The Resource Entity enters them in RIOO, or the application that replaces it."}
      - {id: 10.3.2(3), kind: attested, summary: *polling, reason: *polled}
