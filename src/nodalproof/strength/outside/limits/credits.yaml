- operations: [rec_allocation, rec_report_figures]
  places: [entities, requirements]
  rows: 200
  why: ERCOT's news release of May 14, 2010 counts 150 competitive retailers. We allow for 200 Retail Entities.
- operations: [rec_retail_load]
  places: [loads]
  rows: 280
  why: Each of 200 Retail Entities has a row. We allow 80 more, for opt-outs and Load outside ERCOT.
- operations: [rec_report_figures]
  places: [retirements]
  rows: 360
  why: A participant has a row for each credit and reason. We estimate nearly two for each of 200.
- operations: [rec_sales_posting]
  places: [sales]
  rows: 2400
  why: Twelve months of 200 Retail Entities.
- operations: [rec_capacity_target, rec_report_figures]
  places: [facilities]
  rows: 600
  why: Any renewable plant of the state may take part. We estimate that there are several hundred.
- operations: [capacity_conversion_factor]
  places: [facilities]
  rows: 120
  why: We estimate that this many solar plants had a year's data when the last CCF was set.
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
- operations: [rec_deadline, protected_information]
  places: [christmas_holidays]
  rules_out: [kept]
  why: Where none are given a correct system may use the real designation, so no case can forbid the last one given.
- operations: [rec_yearly_duties]
  places: [offset_generators]
  rows: 40
  why: Offsets come only from plants older than September 1999, of 880 MW in all. Their number is our estimate.
- operations: [rec_yearly_duties]
  places: [settlements, offset_generators.audits]
  rows: 24
  why: One in each year from 2002 to 2025.
- operations: [governing_edition]
  places: [editions]
  rows: 240
  why: We allow for an edition each month since December 2010, and four more in each year.
- operations: [document_precedence]
  places: [provisions]
  rows: 10
  why: We expect most conflicts to be between two provisions. Ten give each kind of document more than once.
- operations: [market_restart]
  places: [segment_directors]
  rows: 9
  why: The Bylaws are not at hand. We estimate at most nine seats for the Market Segments.
- operations: [tdsp_application]
  places: [affiliates]
  rows: 40
  why: The form sets no limit. We estimate a few dozen companies in a large utility's group.
- operations: [tdsp_application]
  places: [officers]
  rows: 25
  why: The form sets no limit. We estimate two dozen officers for a large utility.
- operations: [protected_information]
  places: [classes]
  rows: 12
  why: We expect a file to hold a few classes. One on an Outage, with offers and instructions, can hold twelve.
- operations: [protected_information]
  places: [circumstances]
  rows: 10
  why: A file of many classes can have them all. The eleventh, an exclusion, makes the others idle.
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
  rules_out: [cut, newest]
  why: One kind of participation is enough, so the others change nothing.
- operations: [rec_deadline]
  rules_out: [first rules]
  why: No revision moves a deadline. NPRR1250 ends some duties, and no paragraph demands that they be refused.
