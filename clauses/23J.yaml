section: 23J
title: 'Form J: TDSP Application for Registration'
wordings:
  - name: baseline
    source: NPRR1223 Board Report, baseline text
    clauses:
      - id: 23J-Fee
        kind: executable
        summary: >-
          The completed application comes as an emailed PDF, with $500 by wire or ACH that cites the applicant's name
          and DUNS Number.
      - id: 23J-Signer
        kind: executable
        summary: The Authorized Representative, the backup or an officer signs it.
      - id: 23J-I
        kind: executable
        summary: >-
          The applicant gives its legal name, address and DUNS Number, and says whether it is a TSP, a DSP or
          both.
      - id: 23J-I.1
        kind: attested
        summary: It names an Authorized Representative, with telephone and email.
        reason: The item asks only that its boxes be filled in, which the filed application shows.
      - id: 23J-I.2
        kind: executable
        summary: It may name a backup, who can sign in the representative's place.
      - id: 23J-I.3
        kind: executable
        summary: >-
          It picks one legal structure and, unless it is an individual, gives the state and date of its
          organization.
      - id: 23J-I.4
        kind: executable
        summary: It names a User Security Administrator.
      - id: 23J-I.4a
        kind: executable
        summary: It may ask to do without one, if it can affirm the items below.
      - id: 23J-I.4a(a)
        kind: executable
        summary: It is an MOU or Electric Cooperative, and registers as a DSP or LSE.
      - id: 23J-I.4a(b)
        kind: executable
        summary: It is not and will not be a Transmission Operator.
      - id: 23J-I.4a(c)
        kind: informative
        summary: It understands that it loses the parts of the MIS that need a Digital Certificate.
      - id: 23J-I.4a(d)
        kind: informative
        summary: It understands that Form E can undo the choice.
      - id: 23J-I.4a(e)
        kind: executable
        summary: If ERCOT finds it ineligible, it must name an administrator after all.
        not_tested: No case shows that the applicant then gets Digital Certificates and follows 16.12.
      - id: 23J-I.5
        kind: executable
        summary: It may name a backup administrator.
      - id: 23J-I.6
        kind: attested
        summary: It names a contact for Cybersecurity Incidents.
        reason: The item asks only that its boxes be filled in, which the filed application shows.
      - id: 23J-I.7
        kind: executable
        summary: A TSP gives the desk, address and contact details of its round-the-clock control center.
        not_tested: No case shows that the control center has the authority to bind the TSP.
      - id: 23J-I.8
        kind: attested
        summary: It names a contact for compliance.
        reason: The item asks only that its boxes be filled in, which the filed application shows.
      - id: 23J-II.1
        kind: attested
        summary: It attaches the form that registers its metering points.
        reason: The attachment is another form, which only the filed application can show.
      - id: 23J-II.2
        kind: executable
        summary: An MOU or Electric Cooperative says whether it offers Customer Choice.
      - id: 23J-III.1
        kind: executable
        summary: Officers are those whom the Secretary of State lists, or whose authority other documents prove.
        not_tested: The officers are given, so no case shows that ERCOT gets them from the Secretary of State.
      - id: 23J-III.2
        kind: attested
        summary: Each affiliate or other registration is listed with its name, legal structure and relationship.
        reason: The item asks only that its boxes be filled in, which the filed application shows.
      - id: 23J-IV
        kind: executable
        summary: The signer affirms the application with signature, printed name and date.
        not_tested: No case shows that what the signer affirms is true, or that later changes are reported.
  - name: NPRR1223
    source: NPRR1223 Board Report
    requires: [NPRR1223]
    clauses:
      - id: 23J-I.9
        kind: executable
        summary: >-
          It names business, regulatory and technical contacts for Mass Transitions and acquisitions, each with
          title and address.
        not_tested: The cases show from which day these boxes are required, and not what the contacts do.
interpretations:
  - id: form-j-fax
    title: Must a contact give a fax number?
    clauses: ["23J-I.7", "23J-I.9"]
    readings:
      - No.
      - 'Yes: the form has a box for it, and does not call it optional.'
    taken: No.
    why: Not everyone has one, and the form's other contacts do without.
  - id: form-j-overpayment
    title: Is a payment above the fee a fault?
    clauses: ["23J-Fee"]
    readings:
      - 'Yes: the form names one amount.'
      - 'No: the fee has been received.'
    taken: Yes.
    why: It needs correcting, like any other wrong entry.
  - id: form-j-control-center
    title: Must an applicant that is only a DSP name a control center?
    clauses: ["23J-I.7"]
    readings:
      - No.
      - 'Yes: the item is not marked optional.'
    taken: No.
    why: The item is headed for TSPs, and speaks of binding the TSP. No other answer passes.
