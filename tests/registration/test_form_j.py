"""Every empty box of an application is listed, and none hides another."""

from typing import get_args

from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rulebook
from nodal_rules.operation import all_operations
from nodal_rules.registration.form_j import Item, Role

PLACE = {"address": "1 Example Street", "city": "Austin", "state": "TX", "zip": "78701"}
CONTACT = {
    "name": "Example Contact",
    "title": "Manager",
    "telephone": "512-555-0100",
    "email": "a@example.com",
    **PLACE,
}
FORM = {
    "emailed_as_pdf": True,
    "payment": {"amount": 500, "method": "ach", "remarks": "Example Wires LLC 123456789"},
    "legal_name": "Example Wires LLC",
    "duns": "123456789",
    "provider_type": "tsp",
    "legal_structures": ["llc"],
    "organized_in": "Texas",
    "organized_on": "2010-03-01",
    "metering_form": True,
    "officers": ["Company President"],
    "signed": True,
    "printed_name": "Company President",
    "signed_on": "2025-06-02",
    **PLACE,
}
REQUIRED = [
    *(
        (role, box)
        for role in ("ar", "usa", "cybersecurity", "compliance")
        for box in ("name", "telephone", "email")
    ),
    *(("control_center", box) for box in CONTACT if box != "title"),
    *((role, box) for role in ("tab", "tar", "tat") for box in CONTACT),
]


@given(st.sets(st.sampled_from(REQUIRED)), st.sampled_from(["", "  ", "\t"]))
def test_the_faults_are_exactly_the_boxes_left_empty(empty, blank):
    contacts = [
        {"role": role, **{box: blank if (role, box) in empty else text for box, text in CONTACT.items()}}
        for role in get_args(Role)
    ]
    review = all_operations()["tdsp_application"]({**FORM, "contacts": contacts}, Rulebook("2025-06-10"))
    assert {(item, fault) for item, faults in review.faults.items() for fault in faults} == empty
    assert review.complete == (not empty)
    assert review.faults.keys() == set(get_args(Item))
