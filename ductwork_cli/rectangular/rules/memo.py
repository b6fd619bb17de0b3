"""A memory of one answer, for work that the checks of one ring ask for many times over."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Generic, TypeVar

Question = TypeVar("Question")
Answer = TypeVar("Answer")


class LastAnswer(Generic[Question, Answer]):
    """Keeps the answer to the last question, until a different one is asked.

    `functools.lru_cache` cannot serve, because a ring holds arrays and so has no hash. `same` says
    whether two questions are the same; by default they must be one object.
    """

    def __init__(self, same: Callable[[Question, Question], bool] = operator.is_) -> None:
        self._same = same
        self._last: tuple[Question, Answer] | None = None

    def to(self, question: Question, work_out: Callable[[Question], Answer]) -> Answer:
        """The kept answer if the question is the same as the last, or else `work_out(question)`."""
        if self._last is not None:
            last_question, last_answer = self._last
            if self._same(last_question, question):
                return last_answer
        answer = work_out(question)
        self._last = (question, answer)
        return answer
