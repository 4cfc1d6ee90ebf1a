from tests.guides import follow_guide


def test_the_commands_of_the_guide_give_what_it_shows(tmp_path):
    assert len(follow_guide("docs/reserves-and-caps.md", tmp_path)) == 2
