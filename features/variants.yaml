# Cases that are asked a second time, with a change that cannot change the answer. See docs/scenarios.md.

# With the rows of these lists in the opposite order, so that the first row decides as the last one did.
reversed:
  features/1.1/precedence/the-governing-edition-is-found-among-those-of-fifteen-years-in-any-order/the-first-day-of-the-last: [editions]
  features/1.3.1.1/exclusions/in-a-file-of-many-classes-the-last-one-protects-longest-and-the-last-circumstance-decides: [classes]
  features/1.3.1.1/exclusions/of-ten-circumstances-in-one-file-the-last-decides: [circumstances]
  features/10.3.2/energization/the-last-of-six-dsps-holds-the-site-back: [dsps]
  features/14/yearly-duties/the-audits-of-forty-offset-generators: [offset_generators]
  features/14/yearly-duties/the-last-audit-of-a-generator-s-whole-history-is-the-year-s: [offset_generators.audits]
  features/14/yearly-duties/the-last-settlement-on-record-decides-and-those-of-other-years-do-not/on-the-year-s-first-day: [settlements]
  features/14/yearly-duties/under-nprr1250-the-program-is-still-settled-every-year/a-year-apart: [settlements]
  features/2.1/constraint_management_plans/each-forbidden-action-is-found-among-all-five: [actions]
  features/23J/transition-contacts/a-large-company-s-application-is-accepted-only-if-it-is-completed-and-signed-to-its-last-line/an-unnamed-affiliate: [affiliates]
  features/23J/transition-contacts/a-large-company-s-application-is-accepted-only-if-it-is-completed-and-signed-to-its-last-line/the-last-officer-signs: [officers]
  features/25.3/restart/an-officer-approves-only-when-the-board-cannot-and-never-in-place-of-tac/everyone-and-tac-last: [approved_by]
  features/25.3/restart/before-nprr1220-the-last-of-nine-seats-decides-for-a-designated-general-counsel-too/five-of-nine: [segment_directors]
  features/25.3/restart/before-nprr1220-the-officer-needs-a-majority-of-the-market-segment-directors/a-tie: [segment_directors]
  features/25.3/restart/the-dam-restarts-after-the-rtm-with-a-model-submissions-approval-and-a-market-notice/the-rtm-s-systems-listed-too: [ready]
  features/25.3/restart/the-officer-needs-a-chair-of-the-board-and-a-chair-of-a-committee/all-four-the-board-chair-last: [agreed_in_writing]
  features/3.16/methodology/a-methodology-with-every-topic-all-reviewed-lacks-nothing: [contents, reviewed]
  features/3.16/postings/a-whole-year-of-postings: [months]
  features/6.5.1.1/procurement/the-next-meeting-is-found-among-two-years-of-them: [board_meetings, designated_protected]
  features/6.6.6.10/recharge_blocks/two-blocks-that-pass-midnight-are-four-rows-in-any-order: [contracted_blocks]
  golden/day-ahead-prices/after-25-hours: [preceding_day_results]
  golden/day-ahead-prices/dead-buses: [buses]
  golden/emergency_pricing/autumn: [alerts]
  golden/irresolvable_constraints/caps-year: [resources, year_end_resources]
  golden/irresolvable_constraints/margin-23-hours: [intervals.prices]
  golden/irresolvable_constraints/margin-year: [resources]
  golden/mra-whole-days/recharge-25-hours: [charging]
  golden/opt-out-hours/adder-extended: [qse_committed]
  golden/opt-out-hours/curve-long-lists: [opt_out_snapshot]
  golden/opt-out-hours/opt-out-extended: [qse_committed]
  golden/opt-out-real-time/move-extended: [qse_committed]
  golden/opt-out-real-time/qsgr-25-hours: [commitments]
  golden/opt-out-real-time/regulation-extended: [resources.qse_committed]
  golden/opt-out-settlement/imbalance-extended: [generators.qse_committed]
  golden/opt-out-settlement/swgr-extended: [qse_committed]
  golden/peaker_net_margin/hubs: [intervals]
  golden/price_adders/repeated-hour: [sced_runs]
  golden/ruc-offers/five-steps-of-each: [service_offers]
  golden/shadow_price_caps/irol-whole-market: [resources]
  golden/shadow_price_caps/irresolvable-whole-market: [resources]
  golden/split-resources/resource-ids: [registered]

# With names that differ only at their end.
long_names:
  - features/1.1/precedence/of-ten-provisions-that-conflict-the-last-can-prevail/approved
  - features/10.3.2/energization/two-dsps-whose-steps-all-come-a-day-later-each-have-every-duty-open
  - features/10.3.2/signals/a-qse-no-longer-sees-a-part-that-has-moved-to-another
  - features/14/yearly-duties/a-record-may-give-its-latest-day-first-or-be-empty/latest-first
  - features/2.1/opt_out_snapshot/each-block-has-its-own-snapshot-in-which-any-configuration-may-opt-out/under-rtc-b
  - features/22P/irresolvable-caps/each-cap-comes-from-the-resources-of-its-own-request-in-any-order/first
  - features/25.3/restart/only-the-seats-that-are-listed-vote
  - features/3.10.7.4/notices/each-proposal-goes-by-its-own-owners-and-its-own-designated-days
  - features/5.5.2/instructions/a-change-is-posted-by-the-next-calendar-day-even-when-it-is-the-last-of-the-recommendations/a-friday
  - features/5.5.2/instructions/a-qse-owes-only-the-services-that-it-had-or-that-ruc-commits
  - golden/opt-out-hours/adder-repeated-hour
  - golden/opt-out-real-time/move-repeated-hour
  - golden/opt-out-settlement/swgr-repeated-hour
