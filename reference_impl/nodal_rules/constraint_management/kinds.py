"""The kinds of plan, and which of them Section 3.10.7.4 covers."""

from typing import Literal

from nodal_rules.rulebook import Rulebook

CMPKind = Literal["amp", "eap", "mitigation_plan", "pcap", "rap", "toap"]
PlanKind = Literal[CMPKind, "ras"]


def in_the_model_process(kind: PlanKind, rules: Rulebook) -> bool:
    """3.10.7.4: RASs, AMPs and RAPs, and under NPRR1198 EAPs."""
    return rules.has("NPRR1198") if kind == "eap" else kind in ("ras", "amp", "rap")
