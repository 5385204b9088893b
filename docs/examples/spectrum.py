"""Transforms a NumPy array through the shared library: python3 spectrum.py [PATH OF librankfft.so]"""
import ctypes
import sys
from ctypes import POINTER, byref, c_char_p, c_size_t, c_void_p

import numpy as np

library = ctypes.CDLL(sys.argv[1] if len(sys.argv) > 1 else "librankfft.so.0")
vector = np.ctypeslib.ndpointer(np.float64, ndim=1, flags="C_CONTIGUOUS")
library.rankfft_last_error.restype = c_char_p
library.rankfft_space_parse_shape.argtypes = [POINTER(c_void_p), c_char_p]
library.rankfft_space_destroy.argtypes = [c_void_p]
library.rankfft_plan_create.argtypes = [POINTER(c_void_p), c_void_p, c_void_p]
library.rankfft_plan_destroy.argtypes = [c_void_p]
library.rankfft_plan_size.argtypes = [c_void_p]
library.rankfft_plan_size.restype = c_size_t
library.rankfft_plan_forward.argtypes = [vector, c_void_p, vector, c_void_p]


def check(status: int) -> None:
    if status != 0:
        raise RuntimeError(library.rankfft_last_error().decode())


def transform(shape: str, values: np.ndarray) -> np.ndarray:
    """For many vectors of one shape, keep the plan instead."""
    space, plan = c_void_p(), c_void_p()
    try:
        check(library.rankfft_space_parse_shape(byref(space), shape.encode()))
        check(library.rankfft_plan_create(byref(plan), space, None))
        size = library.rankfft_plan_size(plan)
        if values.shape != (size,):
            raise ValueError(f"the shape {shape} has {size} points")
        spectrum = np.empty(size)
        check(library.rankfft_plan_forward(spectrum, plan, np.ascontiguousarray(values, np.float64), None))
        return spectrum
    finally:
        library.rankfft_plan_destroy(plan)
        library.rankfft_space_destroy(space)


if __name__ == "__main__":
    print(transform("2,1", np.array([1, 2, 4])))
