- operations: [rec_allocation, rec_retail_load, rec_report_figures]
  places: [entities, loads, requirements, retirements]
  rows: 160
  why: Texas has had about 150 Retail Entities, each with at least one row.
- operations: [rec_sales_posting]
  places: [sales]
  rows: 1920
  why: Twelve months of 160 Retail Entities.
- operations: [rec_capacity_target, rec_report_figures]
  places: [facilities]
  rows: 400
  why: The program takes in every renewable plant of the state, which are several hundred.
- operations: [capacity_conversion_factor]
  places: [facilities]
  rows: 120
  why: About as many solar plants had a year's data when the last CCF was set.
- operations: [capacity_conversion_factor]
  places: [performance]
  rows: 240
  why: ERCOT keeps yearly totals (14.9.2(3)), so each of 120 facilities has two rows.
- operations: [rec_allocation]
  places: [retired_premiums]
  rows: 7
  why: Wind, the eighth technology, earns no Compliance Premiums.
- operations: [rec_deadline, protected_information]
  places: [christmas_holidays]
  rows: 2
  why: The ERCOT CEO designates two days, and ten Business Days reach no second Christmas.
- operations: [rec_yearly_duties]
  places: [offset_generators]
  rows: 40
  why: Offsets come only from plants older than September 1999, of 880 MW in all.
- operations: [rec_yearly_duties]
  places: [settlements, offset_generators.audits]
  rows: 24
  why: One in each year from 2002 to 2025.
- operations: [governing_edition]
  places: [editions]
  rows: 181
  why: The Nodal Protocols have had about one edition a month since December 2010.
- operations: [document_precedence]
  places: [provisions]
  rows: 10
  why: A conflict is nearly always between two provisions. Ten give each kind of document more than once.
- operations: [market_restart]
  places: [segment_directors]
  rows: 9
  why: The Board had about nine seats for the Market Segments.
- operations: [tdsp_application]
  places: [affiliates]
  rows: 40
  why: The form sets no limit, and a large utility's group has a few dozen companies.
- operations: [tdsp_application]
  places: [officers]
  rows: 25
  why: A large utility has some two dozen officers.
- operations: [protected_information]
  places: [classes]
  rows: 12
  why: A file holds a few classes. One on an Outage, with the Resource's offers and instructions, holds twelve.
- operations: [protected_information]
  places: [circumstances]
  rows: 4
  why: Each circumstance belongs to a few classes, so no real information has more than four.
- operations: [tdsp_application]
  places: [legal_structures]
  rows: 2
  why: One box is to be ticked. A second is the fault, and a third changes nothing.
- operations: [tdsp_application]
  places: [payment.amount]
  rules_out: [float32]
  why: The fee is $500, and a 32-bit float keeps the cents of any amount near it.
- operations: [rec_directory_entry]
  places: [participation]
  rules_out: [cut]
  why: One kind of participation is enough, so those after it change nothing.
- operations: [rec_deadline]
  places: [puct_date]
  rules_out: [early, late]
  why: The answer only repeats this date, so the duties that use it are attested.
- operations: [rec_deadline]
  rules_out: [first rules]
  why: No revision moves a deadline. NPRR1250 ends some duties, and no paragraph demands that they be refused.
