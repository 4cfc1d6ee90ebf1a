from tests.guides import follow_guide
from tests.word_files import cover, proxy_section, write_word


def test_the_reviewers_guide(tmp_path):
    # Stands in for ERCOT's file, which the reader downloads.
    write_word(tmp_path / "1092NPRR-01.docx", cover(1092), proxy_section())
    follow_guide("docs/reviewer-guide.md", tmp_path)
