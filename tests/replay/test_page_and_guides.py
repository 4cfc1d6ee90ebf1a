import pytest

from tests.guides import follow_guide


@pytest.mark.parametrize(("page", "commands"), [("docs/replay.md", 2), ("docs/input-files.md", 1)])
def test_the_commands_of_the_guides_give_what_they_show(tmp_path, page, commands):
    assert len(follow_guide(page, tmp_path)) == commands


def test_the_page_charts_each_day_and_shows_names_as_text(cli, table, resource, open_page, tmp_path):
    name = "<IMG SRC=X>'\""
    rows = [resource(sced_timestamp_utc=f"2025-06-{day} 12:00:12") for day in (10, 11, 15)]
    rows.append(rows[1] | {"resource_name": name, "sced1_offer_curve": [[20, -245], [120, 30]]})
    assert cli("replay", table("run.csv", rows)).code == 1
    page = open_page(tmp_path / "reports/replay.html")
    assert page.text_content("#verdict") == "failed"
    assert page.locator(".charts figure").first.locator("circle title").all_text_contents() == [
        "Match rate: 2025-06-10, 100",
        "Match rate: 2025-06-11, 50",
        "Match rate: 2025-06-15, 100",
    ]
    assert page.locator(".mismatches td").nth(1).text_content() == name
    page.click("text=The two curves")
    assert page.locator(".mismatches svg").is_visible()
