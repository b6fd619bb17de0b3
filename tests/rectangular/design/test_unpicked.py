"""A session whose named members are left to be selected again."""

from tests.builders.helpers import NAMED, example


def test_the_depth_comes_from_the_members_that_were_named():
    session = example(**NAMED, stiffeners__depth=None).unpicked()
    assert session.stiffeners.sections is None
    assert session.series("stiffeners") == ("WT", 6)


def test_a_misspelt_member_leaves_the_depth_missing():
    misspelt = example().with_answers({"stiffeners.sections": "zz", "stiffeners.depth": None})
    assert [problem.field for problem in misspelt.unpicked().faults()] == ["stiffeners.depth"]
