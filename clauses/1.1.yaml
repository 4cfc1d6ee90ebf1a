section: 1.1
title: Summary of the ERCOT Protocols Document
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 1.1(2)
        kind: executable
        summary: >-
          Policies, guides, procedures and forms from ERCOT or its committees are Other Binding Documents, but
          ERCOT's internal ones are not.
      - id: 1.1(3)
        kind: executable
        summary: ERCOT posts these documents and their list, which a subcommittee reviews at least every four years.
        not_tested: No case shows that the documents are posted, or that TAC considers changes to the list.
      - id: 1.1(4)
        kind: executable
        summary: Such a document is revised by its own process or, if it has none, by that of Section 21.
      - id: 1.1(5)
        kind: executable
        summary: It binds only where it conflicts with neither the Protocols nor a party's Agreement.
        not_tested: The cases show which document binds, and not that the parties abide by it.
      - id: 1.1(6)
        kind: executable
        summary: >-
          Sections 1 to 21 and 24 to 27 prevail over attachments and Other Binding Documents. An Agreement
          prevails over the Protocols once the Board approves the deviation, and must say where it leaves the
          standard form.
        not_tested: No case shows that the Board had good cause to approve a deviation.
      - id: 1.1(7)
        kind: informative
        summary: The Protocols do not govern dealings between Market Participants, unless they say so.
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 1.1(1)
        kind: executable
        summary: >-
          An action is judged by the Protocols in effect when it was done or left undone. ERCOT's REC duties are
          cited to subsection (g) of the PUCT's rule.
        not_tested: >-
          The cases show which edition governs, and not the citation of the PUCT's rule or that anyone abides by it.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 1.1(1)
        kind: executable
        summary: >-
          An action is judged by the Protocols in effect when it was done or left undone. ERCOT's REC duties are
          cited to subsection (h) of the PUCT's rule.
        not_tested: >-
          The cases show which edition governs, and not the citation of the PUCT's rule or that anyone abides by it.
interpretations:
  - id: precedence-of-forms
    title: Where do the forms of Section 23 rank?
    clauses: ["1.1(6)"]
    readings:
      - With the attachments of Section 22.
      - 'Nowhere: the paragraph does not name them.'
    taken: With the attachments.
    why: The Sections that prevail skip both 22 and 23.
  - id: precedence-of-attachments
    title: Does an attachment prevail over an Other Binding Document?
    clauses: ["1.1(5)", "1.1(6)"]
    readings:
      - 'Yes: attachments are part of the Protocols.'
      - 'Neither prevails: paragraph (6) names them side by side.'
    taken: Yes.
    why: >-
      Paragraph (1) counts attachments as Protocols, and under (5) a document that conflicts with the Protocols
      does not bind.
  - id: unstated-deviation
    title: Is an Agreement's provision void if it does not say that it leaves the standard form?
    clauses: ["1.1(6)"]
    readings:
      - 'No: it is at fault, but stands.'
      - Yes.
    taken: It is reported, and keeps its rank.
    why: >-
      The paragraph makes only the Board's approval a condition of taking effect. No case tests the rank of such a
      provision.
