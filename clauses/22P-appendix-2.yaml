section: 22P-Appendix-2
title: Day-Ahead Market Optimization Control Parameters
wordings:
  - name: "2010"
    source: Business Practice on Shadow Price caps, 2010
    until: 2010-12-01
    unless: [RTC+B]
    clauses:
      - id: 22P-Appendix-2
        kind: executable
        summary: &purpose The DAM's objective carries penalties that rank its constraints and bound what they can cost.
        not_tested: No case has a CRR offer, or shows who may change a penalty factor.
      - id: 22P-Appendix-2-Table-2-1
        kind: executable
        summary: Penalties of $5 million on power balance, $1 to $3 million on Ancillary Services, and $0.3 to $1.05 million on the network by voltage.
      - {id: 22P-Appendix-2.1, kind: executable, summary: &balance "Power balance gives way last, and by as few MW as it can."}
      - id: 22P-Appendix-2.2
        kind: executable
        summary: &services Regulation is bought before RRS, and RRS before Non-Spin. A need that cannot be met is cut and the DAM rerun, so that the last MW sets the MCPC.
      - id: 22P-Appendix-2.3
        kind: executable
        summary: &network Lower voltages give way first, and contingencies before the base case. A generic constraint ranks with a 345 kV contingency.
        not_tested: No case can show that the engine alternates a security analysis with its commitment.
  # The editions between 2010 and April 2025 are not at hand. NPRR1268 prints this appendix and marks no change in it.
  - name: pre-RTC
    source: Board Report of NPRR1268, April 2025, baseline text
    since: 2025-04-01
    unless: [RTC+B]
    clauses:
      - id: 22P-Appendix-2
        kind: executable
        summary: *purpose
        not_tested: No case has a CRR offer, or shows who may change a penalty factor.
      - id: 22P-Appendix-2-Table-2-1
        kind: executable
        summary: Penalties of $5 million on power balance, SWCAP or a few cents less on Ancillary Services, and $0.3 to $1.05 million on the network by voltage.
      - {id: 22P-Appendix-2.1, kind: executable, summary: *balance}
      - id: 22P-Appendix-2.2
        kind: executable
        summary: *services
        not_tested: No case clears a Supplemental Ancillary Services Market, which uses the same penalties.
      - id: 22P-Appendix-2.3
        kind: executable
        summary: *network
        not_tested: No case can show that the engine alternates a security analysis with its commitment.
  # RTC+B deleted the first appendix, and this one took its number. The filing prints the grey boxes
  # under the old numbers, and heads the new table 1 - 2.
  - name: RTC+B
    source: Attachment P of December 2025
    requires: [RTC+B]
    revisions: [NPRR1246]
    clauses:
      - id: 22P-Appendix-1
        kind: executable
        labels: {22P-Appendix-2: &filing Board Report on NPRR1268}
        summary: The DAM's objective carries the Ancillary Service Demand Curves, and penalties that rank its constraints and bound what they can cost.
        not_tested: No case has a CRR offer, or shows who may change a penalty factor.
      - id: 22P-Appendix-1-Table-1-1
        kind: executable
        labels: {22P-Appendix-2-Table-1-2: *filing}
        summary: Penalties of $5 million on power balance and $0.3 to $1.05 million on the network by voltage. Ancillary Services have none.
      - {id: 22P-Appendix-1.1, kind: executable, summary: *balance, labels: {22P-Appendix-2.1: *filing}}
      - id: 22P-Appendix-1.2
        kind: executable
        summary: *network
        labels: {22P-Appendix-2.3: *filing}
        not_tested: No case can show that the engine alternates a security analysis with its commitment.
interpretations:
  - id: dam-ecrs-penalty
    title: The DAM penalty factor of ECRS, which the table leaves out
    clauses: ["22P-Appendix-2-Table-2-1[pre-RTC]", "22P-Appendix-2.2[pre-RTC]"]
    readings: [It lies between those of RRS and Non-Spin., ECRS has no penalty and must be met.]
    taken: The penalty of ECRS is half way between those of RRS and Non-Spin.
    why: 4.5.2 ranks ECRS there when offers fall short. No shipped case depends on the amount.
