"""The memory of one answer."""

from operator import eq

from ductwork_cli.rectangular.rules.memo import LastAnswer


def worked_out(memo, questions):
    """The questions that reach the work. Every answer must be right."""
    reached = []

    def work_out(question):
        reached.append(question)
        return sum(question)

    assert [memo.to(question, work_out) for question in questions] == list(map(sum, questions))
    return reached


def test_only_the_last_object_is_remembered():
    first = [1, 2]
    assert worked_out(LastAnswer(), [first, first, [1, 2], [5], first]) == [
        first,
        first,
        [5],
        first,
    ]


def test_equal_questions_may_count_as_the_same():
    assert worked_out(LastAnswer(same=eq), [[1, 2], [1, 2], [5]]) == [[1, 2], [5]]
