section: 14.12
title: Public information on the REC Trading Program
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.12(1)
        kind: attested
        summary: ERCOT keeps a public directory of all participants, with set details for each.
        reason: Only ERCOT's website can show the list, and nothing in it is computed.
      - id: 14.12(1)(a)
        kind: attested
        summary: An entry gives the account holder's name.
        reason: The directory repeats what the holder gave, which only ERCOT's website can show.
      - id: 14.12(1)(b)
        kind: attested
        summary: An entry names the Designated Representative.
        reason: The directory repeats what the holder gave, which only ERCOT's website can show.
      - id: 14.12(1)(c)
        kind: attested
        summary: An entry gives a street address or a post office box.
        reason: The directory repeats what the holder gave, which only ERCOT's website can show.
      - id: 14.12(1)(d)
        kind: attested
        summary: An entry gives city, state or province, and postal code.
        reason: The directory repeats what the holder gave, which only ERCOT's website can show.
      - id: 14.12(1)(e)
        kind: executable
        summary: An entry outside the United States gives its country.
        not_tested: The cases show when the country is needed, and not the directory on ERCOT's website.
      - id: 14.12(1)(f)
        kind: attested
        summary: An entry gives a telephone number.
        reason: The directory repeats what the holder gave, which only ERCOT's website can show.
      - id: 14.12(1)(g)
        kind: executable
        summary: An entry gives a fax number. The item was gone by August 2026, on a day that is not known.
        not_tested: The cases show until when the number is needed, and not the directory on ERCOT's website.
        until: 2026-07-31
      - id: 14.12(1)(h)
        kind: attested
        summary: An entry gives an email address.
        reason: The directory repeats what the holder gave, which only ERCOT's website can show.
        until: 2026-07-31
      - id: 14.12(1)(i)
        kind: attested
        summary: An entry gives a website.
        reason: The directory repeats what the holder gave, which only ERCOT's website can show.
        until: 2026-07-31
      - id: 14.12(2)
        kind: executable
        summary: A holder picks at least one of seven kinds of participation.
        not_tested: The cases show how many kinds an entry needs, and not the directory on ERCOT's website.
      - id: 14.12(3)
        kind: attested
        summary: Holders tell ERCOT when their details change.
        reason: No deadline is set, and only the holder knows of a change.
      - id: 14.12(4)
        kind: attested
        summary: The directory shows, in bold capitals, that ERCOT vouches for no holder's credit or reputation.
        reason: It concerns how a web page looks.
      - id: 14.12(5)
        kind: attested
        summary: ERCOT links to the PUCT's pages on the program, and may post more.
        reason: It is shown by looking at ERCOT's website, and nothing is computed.
      - id: 14.12(6)
        kind: executable
        summary: Each month ERCOT posts total retail sales for the month before and for the year so far.
        not_tested: The cases show the two totals, and not that they are posted each month.
      - id: 14.12(7)
        kind: attested
        summary: ERCOT posts each facility's number, name, place and type.
        reason: Only ERCOT's website can show the list, and nothing in it is computed.
  - name: August-2026
    source: Nodal Protocols, Section 14 of August 2026
    since: 2026-08-01
    clauses:
      - id: 14.12(1)(g)
        kind: attested
        summary: An entry gives an email address.
        reason: The directory repeats what the holder gave, which only ERCOT's website can show.
      - id: 14.12(1)(h)
        kind: attested
        summary: An entry gives a website.
        reason: The directory repeats what the holder gave, which only ERCOT's website can show.
interpretations:
  - id: rec-sales-in-january
    title: Which year does January's posting add up?
    clauses: ["14.12(6)"]
    readings:
      - The year of the month reported, which is the whole of the last one.
      - The new year, which has no sales yet.
    taken: The year of the month reported.
    why: Otherwise no posting would ever give a full year.
