"""What may stand for a command."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from ecoplatoon._commands import CommandError, as_commands


class Tensor:
    """Like PyTorch's, it offers an array, and is no sequence of Python numbers."""

    def __init__(self, values):
        self._array = np.array(values)

    def __array__(self, dtype=None, copy=None):
        return self._array.astype(dtype or self._array.dtype)

    def __float__(self):
        return float(self._array)


@pytest.mark.parametrize(
    "given",
    [
        [1, 2.0],
        range(1, 3),
        (np.float32(1), np.int8(2)),
        np.array([[1], [2]], dtype=np.uint8),
        np.array([1, 2.0], dtype=object),
        [np.array([1.0]), np.array([2.0])],
        [Decimal(1), Fraction(2)],
        Tensor([[1.0, 2.0]]),
        [Tensor(1.0), Tensor(2.0)],
    ],
)
def test_real_numbers_pass_in_any_container(given):
    assert as_commands(given, 2).tolist() == [1, 2]


@pytest.mark.parametrize(
    "given",
    [
        ["1", "2"],
        [1.0, "2"],
        "12",
        np.array(["1", "2"]),
        np.array([1.0, "2"], dtype=object),
        [b"1", b"2"],
        bytearray(b"12"),
        [True, 0.5],
        np.array([True, False]),
        Tensor([True, False]),
        [1.0, None],
        None,
        [1, 2j],
        np.array([1, 2], dtype=complex),
        {0: 1.0, 1: 2.0},
        {1.0, 2.0},
        (each for each in (1.0, 2.0)),
        np.ma.array([1.0, 2.0], mask=[False, True]),
        np.array([1, 2], dtype="m8[s]"),
        [1.0, [2.0]],
        [1, 10**400],
        [1.0],
        [1.0, np.inf],
    ],
)
def test_anything_else_is_refused(given):
    with pytest.raises(CommandError):
        as_commands(given, 2)


def test_a_matrix_is_no_list_of_commands():
    with pytest.raises(CommandError):
        as_commands(np.zeros((2, 2)), 4)
